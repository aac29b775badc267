import type { Elevator } from "../../../games/scpsl/elevators/model.js";
import type { Player } from "../../../runtime/values/value.js";
import { World } from "../../world/world.js";

/** Whether it takes the player. Nobody has to wait for it to come. */
export function callElevator(world: World, player: Player, elevator: Elevator): boolean {
  if (elevator.doors.some(({ lockReasons }) => lockReasons.length > 0)) return false;
  const event = { player, elevator, panel: { kind: "ElevatorPanel" } };
  if (!world.emit("InteractingElevator", { ...event })) return false;
  world.host.sendElevator(elevator);
  world.emit("InteractedElevator", event);
  return true;
}
