import type { Player } from "../../../runtime/values/value.js";

export interface Announcement {
  readonly text: string;
  readonly subtitles: string;
  /** With the chime before it and the noise behind it. */
  readonly jingle: boolean;
  /** From 0 to 1. */
  readonly glitchScale: number;
  /** Without it, everyone hears. */
  readonly to?: readonly Player[];
}
