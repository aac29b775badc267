import type { MovementHost } from "../../../games/scpsl/movement/host.js";
import type { World } from "../../world/world.js";
import { onSetPlayer } from "../players/fields.js";
import { Movement } from "./movement.js";

export function movementHost(world: World): MovementHost {
  const movement = world.part(Movement);
  onSetPlayer(world, "position", (player, position) => world.host.teleport(player, position));

  return {
    teleport: (player, position) => movement.teleport(player, position),
    jump: (player, strength) => movement.jump(player, strength),
  };
}
