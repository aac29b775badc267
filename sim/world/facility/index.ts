import type { Room } from "../../../runtime/game/facility.js";
import type { FacilityHost } from "../../../runtime/host/facility.js";
import { Vector3 } from "../../../runtime/values/vector.js";
import type { World } from "../world.js";

export function facilityHost(world: World): FacilityHost {
  let rooms: Room[] = [];
  world.on("newMap", () => (rooms = [{ kind: "Room", name: "Outside", zone: "Surface", position: Vector3.zero }]));
  return { rooms: () => rooms, doors: () => [], spawnPoint: () => Vector3.zero, roomAt: () => rooms[0] };
}
