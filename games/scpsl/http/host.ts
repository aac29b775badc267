import type { HttpReply, HttpRequest } from "./model.js";

/** A function refuses by throwing a `ScriptError`. */
export interface HttpHost {
  /** Calls `done` once, later: with the reply whatever its status, or with the reason why there is none. */
  request(request: HttpRequest, done: (outcome: HttpReply | Error) => void): void;
}
