import { HALF_SIZES } from "../../runtime/cluster/colliders.js";
import type { ClusterConfig } from "../../runtime/cluster/config.js";
import { SERVER_TICK_RATE, spawnRateOf } from "../../runtime/cluster/config.js";
import type { OptimisedSchematic } from "../../runtime/cluster/optimise.js";
import { worstPlace } from "../../runtime/cluster/worst-place.js";
import { jsonForPage } from "../json-for-page.js";
import { PAGE_SCRIPT } from "./page-script.js";

const rounded = (number: number): number => Number(number.toPrecision(6));

/** For each primitive: its cluster or -1, its x and z, and its three half axes as seen from above. */
function footprints({ primitives, clusters }: OptimisedSchematic): number[] {
  const clusterOf = new Int32Array(primitives.length).fill(-1);
  for (let cluster = 0; cluster < clusters.count; cluster++) {
    for (const member of clusters.members.subarray(clusters.starts[cluster], clusters.starts[cluster + 1]))
      clusterOf[member] = cluster;
  }
  return Array.from(clusterOf).flatMap((cluster, index) => {
    const { position, rotation, scale, type } = primitives.get(index);
    const half = HALF_SIZES[type];
    const axes = [
      { x: half.x * scale.x, y: 0, z: 0 },
      { x: 0, y: half.y * scale.y, z: 0 },
      { x: 0, y: 0, z: half.z * scale.z },
    ].map((axis) => rotation.turn(axis));
    return [
      cluster,
      ...[position, ...axes].flatMap(({ x, z }) => [
        rounded(Math.round(x * 1000) / 1000),
        rounded(Math.round(z * 1000) / 1000),
      ]),
    ];
  });
}

const STYLE = `
* { box-sizing: border-box; }
body { margin: 0; height: 100vh; display: flex; background: #14161a; color: #e6e8eb; font: 15px/1.45 system-ui, sans-serif; }
aside { width: 290px; flex: none; padding: 20px; background: #1c1f25; overflow: auto; }
main { flex: 1; min-width: 0; }
canvas { display: block; width: 100%; height: 100%; cursor: crosshair; touch-action: none; }
h1 { margin: 0 0 12px; font-size: 20px; overflow-wrap: anywhere; }
h2 { margin: 22px 0 6px; font-size: 13px; color: #9aa3af; text-transform: uppercase; letter-spacing: 0.06em; }
dl { display: grid; grid-template-columns: 1fr auto; gap: 3px 12px; margin: 0; }
dd { margin: 0; text-align: right; font-variant-numeric: tabular-nums; }
#loaded { font-weight: 700; color: #ffd166; }
label, button { display: block; width: 100%; margin-top: 14px; }
input { width: 100%; }
button { padding: 7px; border: 1px solid #3a404b; border-radius: 6px; background: #272b33; color: inherit; font: inherit; cursor: pointer; }
p { color: #9aa3af; font-size: 13px; }
@media (max-width: 700px) { body { flex-direction: column-reverse; } aside { width: auto; max-height: 45vh; } main { min-height: 0; } }`;

const BODY = `
<aside>
<h1 id="name"></h1>
<dl><dt>Client-side primitives</dt><dd id="total"></dd><dt>Not clustered</dt><dd id="always"></dd><dt>Clusters</dt><dd id="clusters"></dd><dt>Spawn distance</dt><dd id="distance"></dd></dl>
<h2>At the marker</h2>
<dl aria-live="polite"><dt>Position</dt><dd id="position"></dd><dt>Primitives loaded</dt><dd id="loaded"></dd><dt>Clusters loaded</dt><dd id="inside"></dd><dt>Time to load</dt><dd id="time"></dd></dl>
<label>Marker's height <input id="height" type="range" step="any"></label>
<button id="worst">Go to the worst place</button>
<p>Drag on the map, or use the arrow keys, to move the player. The wheel zooms. Each cluster has a colour, and is dim while it is not loaded. Grey outlines are always loaded.</p>
</aside>
<main><canvas id="plan" tabindex="0" aria-label="The schematic from above"></canvas></main>`;

/** One page that needs no other file. The schematic's name only reaches it as data. */
export function reportPage(schematic: OptimisedSchematic, config: ClusterConfig): string {
  const worst = worstPlace(schematic);
  const perSecond = spawnRateOf({ ...config, pacing: "plugin" }) * SERVER_TICK_RATE;
  const { name, spawnDistance, nonClustered, clusters } = schematic;
  const data = {
    name,
    spawnDistance: Math.min(spawnDistance, 1e100),
    perSecond: Math.min(perSecond, 1e100),
    always: nonClustered.length,
    centers: Array.from(clusters.centers),
    starts: Array.from(clusters.starts),
    shapes: footprints(schematic),
    worst: { x: worst.position.x, y: worst.position.y, z: worst.position.z },
  };
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Clusters</title>
<style>${STYLE}
</style>${BODY}
<script id="data" type="application/json">${jsonForPage(data)}</script>
<script>${PAGE_SCRIPT}</script>
</html>
`;
}
