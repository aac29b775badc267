import type { Vector3 } from "../values/vector.js";
import type { Enum } from "./enums.js";
import type { Room } from "./facility.js";
import type { Item } from "./item.js";

/** Scripts read these fields directly, and change them through the host. */
export interface Player {
  readonly kind: "Player";
  readonly name: string;
  readonly userId: string;
  readonly playerId: number;
  readonly ipAddress: string;
  /** False once they have left. */
  readonly isConnected: boolean;
  readonly isNpc: boolean;
  readonly displayName: string;
  readonly groupName: string;
  readonly permissions: readonly string[];
  readonly role: Enum<"RoleTypeId">;
  readonly team: Enum<"Team">;
  readonly health: number;
  readonly maxHealth: number;
  readonly position: Vector3;
  readonly room: Room | null;
  readonly inventory: readonly Item[];
  readonly heldItem: Item | null;
}

export interface PlayerEntities {
  Player: Player;
}
