import type { Player } from "../../../runtime/values/value.js";
import { ENUMS, type Enum } from "../enums.js";

/** Players who are looked up again each time that they are needed. */
export type PlayerSource = () => readonly Player[];

export const NOBODY: readonly Player[] = [];

export function steamId(serial: number): string {
  return `76561198${String(serial).padStart(9, "0")}@steam`;
}

export const HOST_ID = "ID_Dedicated";

export interface PlayerEntities {
  Player: Player;
}

/** Who a player is, and how they look to others. */
export interface IdentityFields {
  readonly userId: string;
  readonly playerId: number;
  readonly ipAddress: string;
  /** False once they have left. */
  readonly isConnected: boolean;
  readonly isLeaving?: boolean;
  readonly isNpc: boolean;
  readonly displayName: string;
  readonly customInfo: string;
  /** What others see when they look at them. */
  readonly shownInfo: readonly Enum<"PlayerInfoArea">[];
  readonly emotion: Enum<"EmotionPresetType">;
}

export function startingIdentityFields(name: string, playerId: number): IdentityFields {
  return {
    userId: steamId(playerId),
    playerId,
    ipAddress: `192.0.2.${playerId % 256}`,
    isConnected: true,
    isLeaving: false,
    isNpc: false,
    displayName: name,
    customInfo: "",
    shownInfo: ENUMS.PlayerInfoArea,
    emotion: "Neutral",
  };
}
