import type { Player } from "../../../runtime/game/player.js";
import type { ItemHost } from "../../../runtime/host/items.js";
import type { PlayerHost } from "../../../runtime/host/players.js";
import type { Mutable, World } from "../world.js";

export function playerHost(world: World): PlayerHost & ItemHost {
  const heal = (player: Mutable<Player>, amount: number): void => {
    player.health = Math.min(player.maxHealth, player.health + amount);
    world.record("heal", { player: player.name, health: player.health });
  };
  return { heal } as PlayerHost & ItemHost;
}
