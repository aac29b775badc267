import type { MapHost } from "../../../games/scpsl/map/host.js";
import type { World } from "../../world/world.js";
import { FacilityMap } from "./facility-map.js";

/** Events carry these, but nothing of them is simulated. */
const OPAQUE_KINDS = ["BreakableWindow", "Locker", "LockerChamber", "PocketTeleport"];

export function mapHost(world: World): MapHost {
  const map = world.part(FacilityMap);
  for (const kind of OPAQUE_KINDS) world.samples.set(kind, () => ({ kind }));
  return {
    mapSeed: () => world.options.seed ?? 1,
    spawnPoint: (role) => map.spawnPoint(role),
    pocketExits: () => map.pocketExits(),
  };
}
