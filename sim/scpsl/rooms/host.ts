import type { RoomHost } from "../../../games/scpsl/rooms/host.js";
import type { World } from "../../world/world.js";
import { FacilityMap } from "../map/facility-map.js";
import { ownRoom, samplePlaced } from "../map/samples.js";

export function roomHost(world: World): RoomHost {
  const map = world.part(FacilityMap);
  samplePlaced(
    world,
    "Room",
    () => map.rooms,
    (room) => [room],
  );
  samplePlaced(world, "Camera", () => map.rooms.flatMap(({ cameras }) => cameras), ownRoom);

  return {
    rooms: () => map.rooms,
    roomAt: (position) => map.roomAt(position),
  };
}
