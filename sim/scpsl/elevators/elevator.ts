import type { Elevator, ElevatorDoor } from "../../../games/scpsl/elevators/model.js";
import type { Enum } from "../../../games/scpsl/enums.js";
import type { World } from "../../world/world.js";
import { SimDoor, type DoorPlan } from "../doors/door.js";

export class SimElevatorDoor extends SimDoor implements ElevatorDoor {
  readonly kind = "ElevatorDoor";

  constructor(
    world: World,
    plan: DoorPlan,
    readonly elevator: SimElevator,
  ) {
    super(world, plan);
  }
}

export class SimElevator implements Elevator {
  readonly kind = "Elevator";
  readonly doors: SimElevatorDoor[] = [];
  level = 0;
  goingUp = false;
  sequence: Elevator["sequence"] = "Ready";
  dynamicAdminLock = false;

  constructor(public group: Enum<"ElevatorGroup">) {}

  get label(): string {
    return this.group;
  }
}
