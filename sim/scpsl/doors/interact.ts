import type { Door } from "../../../games/scpsl/doors/model.js";
import { isKind } from "../../../runtime/declare/arg.js";
import type { Player } from "../../../runtime/values/value.js";
import { World } from "../../world/world.js";
import { hasBody } from "../players/life.js";

export function hasKeycardFor({ inventory, team, isBypassEnabled }: Player, permissions: Door["permissions"]): boolean {
  const needed = permissions.filter((each) => each !== "ScpOverride");
  if (isBypassEnabled || (team === "SCPs" && needed.length < permissions.length)) return true;
  return (
    needed.length === 0 ||
    inventory.some((item) => isKind(item, "KeycardItem") && needed.every((each) => item.permissions.includes(each)))
  );
}

/** The player presses the door's button, which opens or closes it if they may. */
export function interactWithDoor(world: World, player: Player, door: Door): void {
  if (!hasBody(player)) return;
  const isLocked = door.lockReasons.length > 0 && !player.isBypassEnabled;
  const event = { player, door, canOpen: !isLocked && hasKeycardFor(player, door.permissions) };
  if (!world.emit("InteractingDoor", event)) return;
  if (event.canOpen) world.host.moveDoors([door], !door.isOpened);
  world.emit("InteractedDoor", event);
}
