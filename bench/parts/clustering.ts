import KDBush from "kdbush";
import { clusterPoints, optimisePrimitives, type Clusters } from "../../games/index.js";
import type { Figure } from "../figure.js";
import { bytesHeldBy, race, requireSame } from "../measure.js";
import { asLists, plainClusters, type Search } from "../plain-clusters.js";
import { sampleMap } from "../sample-map.js";

const [REACH, CAP] = [2.5, 100];

/** kdbush is flat, so it holds x and z. The map is low, which suits it. */
const onKdbush: Search = (ranked) => {
  const index = new KDBush(ranked.length / 3, 16, Float32Array);
  for (let at = 0; at < ranked.length; at += 3) index.add(ranked[at], ranked[at + 2]);
  index.finish();
  return (anchor) => index.within(ranked[anchor * 3], ranked[anchor * 3 + 2], REACH * 1.001);
};

export function clustering(): Figure[] {
  const [{ positions }, million] = [sampleMap(100_000), sampleMap(1_000_000)];
  const serc = (): Clusters => clusterPoints(positions, REACH, CAP);
  const kdbush = (): number[][] => plainClusters(positions, REACH, CAP, onKdbush);
  const times = race({ serc, kdbush, million: () => clusterPoints(million.positions, REACH, CAP) }, 300, 9);
  // One run of this takes many seconds, and the one on kdbush has warmed it up.
  const start = performance.now();
  const plain = plainClusters(positions, REACH, CAP);
  const quadratic = performance.now() - start;
  requireSame("Clusters", { serc: asLists(serc()).join(" "), kdbush: kdbush().join(" "), plain: plain.join(" ") });
  const bytes = bytesHeldBy(() => optimisePrimitives("map", sampleMap(1_000_000)));
  return [
    { what: "Clustering 100,000 primitives", value: times.serc, unit: "ms" },
    { what: "… speed against the quadratic way", value: quadratic / times.serc, unit: "times", atLeast: 50 },
    { what: "… speed against the same on kdbush", value: times.kdbush / times.serc, unit: "times", atLeast: 1 },
    { what: "A million: time against 100,000", value: times.million / times.serc, unit: "times", atMost: 15 },
    { what: "… memory kept for each, with its transform and colour", value: bytes / 1e6, unit: "bytes", atMost: 200 },
  ];
}
