import type { Enum } from "../../../enums.js";
import type { Decontamination, RespawnWave, TeslaRule, Warhead } from "../../model/facility-systems.js";

export interface SystemHost {
  /** Its switches and its time are changed with `set`. */
  warhead(): Warhead;
  /** Starts the countdown, locked or not. */
  startWarhead(): void;
  /** Stops the countdown, unless the warhead is locked or it is too late. */
  stopWarhead(): void;
  /** Sets it off now. */
  detonateWarhead(): void;
  /** Shakes every screen as the detonation does. */
  shakeScreens(): void;
  /** Its status and text are changed with `set`. */
  decontamination(): Decontamination;
  /** Its time, tokens and influence are changed with `set`. */
  wave(name: Enum<"Wave">): RespawnWave;
  /** Brings spectators back with this wave: now, or when its vehicle has arrived. */
  spawnWave(wave: RespawnWave, withAnimation: boolean): void;
  /** Shows the wave's vehicle arriving, with nobody in it. */
  playWaveEffect(wave: RespawnWave): void;
  /** The rules in force. They end with the round. */
  teslaRules(): readonly TeslaRule[];
  /** Several rules may have one id. */
  addTeslaRule(rule: TeslaRule): void;
  /** Removes the rules with this id, or all of them. */
  removeTeslaRules(id?: string): void;
}
