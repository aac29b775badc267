import type { Enum } from "../enums.js";
import type { RespawnWave } from "./model.js";

export interface WaveHost {
  /** Its time, tokens and influence are changed with `set`. */
  wave(name: Enum<"Wave">): RespawnWave;
  /** Brings spectators back with this wave: now, or when its vehicle has arrived. */
  spawnWave(wave: RespawnWave, withAnimation: boolean): void;
  /** Shows the wave's vehicle arriving, with nobody in it. */
  playWaveEffect(wave: RespawnWave): void;
}
