import type { Round, Server } from "./model.js";

export interface RoundHost {
  round(): Round;
  server(): Server;
  startRound(): void;
  endRound(): void;
  /** The host calls `runtime.reset()` when it carries this out, which must not be inside this call. */
  restartRound(): void;
}
