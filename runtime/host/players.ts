import type { Enum } from "../game/enums.js";
import type { Player } from "../game/player.js";
import type { Vector3 } from "../values/vector.js";

export interface Damage {
  readonly amount: number;
  readonly attacker?: Player;
  readonly reason?: string;
}

export interface PlayerHost {
  heal(player: Player, amount: number): void;
  damage(player: Player, damage: Damage): void;
  kill(player: Player, reason: string): void;
  setRole(
    player: Player,
    role: Enum<"RoleTypeId">,
    reason: Enum<"RoleChangeReason">,
    flags: readonly Enum<"RoleSpawnFlags">[],
  ): void;
  teleport(player: Player, position: Vector3): void;
}
