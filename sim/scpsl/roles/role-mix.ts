import type { RoleType } from "../../../games/scpsl/roles/model.js";

/** The teams that the first twenty players fill, after which it repeats: Class-D, SCP, guard, researcher. */
const QUEUE = "DSGDRGSDGRDSDGRDDSDG";
const HUMANS: Partial<Record<string, RoleType>> = { D: "ClassD", G: "FacilityGuard", R: "Scientist" };
const SCPS: readonly RoleType[] = ["Scp049", "Scp096", "Scp106", "Scp173", "Scp939"];

export function shuffled<T>(items: readonly T[], random: () => number): T[] {
  return items
    .map((item) => ({ item, place: random() }))
    .sort((a, b) => a.place - b.place)
    .map(({ item }) => item);
}

/** Roles for the start of a round, the SCPs first. */
export function roleMix(count: number, random: () => number): RoleType[] {
  const places = Array.from({ length: count }, (_, index) => QUEUE[index % QUEUE.length]);
  const humans = places.flatMap((place) => HUMANS[place] ?? []);
  const scps = shuffled(SCPS, random);
  return [...Array.from({ length: count - humans.length }, (_, index) => scps[index % scps.length]), ...humans];
}
