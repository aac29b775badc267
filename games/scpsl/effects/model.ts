import type { Player } from "../../../runtime/values/value.js";
import type { Enum } from "../enums.js";

export interface Effect {
  readonly kind: "Effect";
  readonly name: Enum<"EffectType">;
  readonly refName: string;
  readonly player: Player;
  /** 0 once it is over. */
  readonly intensity: number;
  /** Milliseconds. Both are 0 for an effect without an end. */
  readonly duration: number;
  readonly timeLeft: number;
}

export function findEffect(player: Player, name: Enum<"EffectType">): Effect | undefined {
  return player.effects.find((effect) => effect.name === name);
}

export interface EffectEntities {
  Effect: Effect;
}

/** This feature's part of a player. */
export interface EffectFields {
  /** The active ones. */
  readonly effects: readonly Effect[];
}

export function startingEffectFields(): EffectFields {
  return {
    effects: [],
  };
}
