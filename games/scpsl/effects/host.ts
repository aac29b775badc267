import type { Player } from "../../../runtime/values/value.js";
import type { Enum } from "../enums.js";

/** Durations are milliseconds. Nothing is done to a player who has left. */
export interface EffectHost {
  /** 0 ms has no end, and intensity 0 removes it. With `addsTime`, the time that an active one has left is kept. */
  setEffect(player: Player, name: Enum<"EffectType">, intensity: number, ms: number, addsTime: boolean): void;
}
