import type { Enum } from "../../../runtime/game/enums.js";
import type { Player } from "../../../runtime/game/player.js";
import { createPlayer } from "../../../runtime/game/create-player.js";
import type { World } from "../world.js";

export interface JoinOptions {
  /** They have it from the start, and keep it when the round begins. Without one, the round's start gives them one. */
  readonly role?: Enum<"RoleTypeId">;
  readonly health?: number;
  readonly items?: readonly Enum<"ItemType">[];
  readonly rank?: string;
  readonly permissions?: readonly string[];
}

export class Roster {
  constructor(private readonly world: World) {}

  join(name: string, { role = "None", health = 100, rank = "", permissions = [] }: JoinOptions): Player {
    const playerId = this.world.players.length + 2;
    const player = createPlayer(name, { playerId, role, health, groupName: rank, permissions });
    this.world.players = [...this.world.players, player];
    this.world.emit("Joined", { player });
    return player;
  }

  leave(player: Player): void {
    this.world.players = this.world.players.filter((each) => each !== player);
  }
}
