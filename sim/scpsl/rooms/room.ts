import type { Enum } from "../../../games/scpsl/enums.js";
import type { Camera, Room } from "../../../games/scpsl/rooms/model.js";
import { Quaternion, type Vector3 } from "../../../runtime/values/vector.js";
import type { World } from "../../world/world.js";
import type { SimDoor } from "../doors/door.js";
import { SimLights } from "../lights/lights.js";

const SHAPES = ["Undefined", "Endroom", "Straight", "TShape", "XShape"] as const;

export class SimRoom implements Room {
  readonly kind = "Room";
  readonly rotation = Quaternion.none;
  readonly doors: SimDoor[] = [];
  readonly adjacentRooms: SimRoom[] = [];
  readonly cameras: (Camera & { label: string })[] = [];
  readonly lights: SimLights;

  constructor(
    world: World,
    readonly label: string,
    readonly name: Enum<"RoomName">,
    readonly zone: Enum<"FacilityZone">,
    readonly position: Vector3,
  ) {
    this.lights = new SimLights(world, this);
  }

  get shape(): Room["shape"] {
    return SHAPES[this.adjacentRooms.filter(({ position }) => position.y === this.position.y).length];
  }
}
