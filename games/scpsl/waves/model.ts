import type { Duration } from "../../../runtime/values/value.js";
import { ENUMS, type Enum } from "../enums.js";

export interface RespawnWave {
  readonly kind: "RespawnWave";
  readonly name: Enum<"Wave">;
  readonly faction: Enum<"Faction">;
  /** Shared by the waves of one faction. */
  readonly influence: number;
  readonly respawnTokens: number;
  readonly maxWaveSize: number;
  readonly timeLeft: Duration;
  /** The seconds that its timer has run. */
  readonly timePassed: number;
  /** The seconds for which its timer is still held. */
  readonly pausedTime: number;
  /** How much later it comes the next time, for each player that it brings. */
  readonly additionalSecondsPerSpawn: number;
  readonly isForcefullyPaused: boolean;
  /** The seconds that its vehicle takes to arrive. */
  readonly animationTime: number;
}

export interface WaveEntities {
  RespawnWave: RespawnWave;
}

const EARLIER_NAMES: Readonly<Record<Enum<"Wave">, readonly string[]>> = {
  mtfWave: ["ntf", "primaryMtfWave", "ntfSpawnWave"],
  chaosWave: ["ci", "primaryChaosWave", "chaosSpawnWave"],
  miniMtfWave: ["ntfMiniWave"],
  miniChaosWave: ["chaosMiniWave"],
};

const BY_SPELLING = new Map(
  ENUMS.Wave.flatMap((wave) => [wave, ...EARLIER_NAMES[wave]].map((name) => [name.toLowerCase(), wave] as const)),
);

/** Finds a wave by its name of today or an earlier one, in any case. */
export function findWave(spelling: string): Enum<"Wave"> | undefined {
  return BY_SPELLING.get(spelling.toLowerCase());
}
