import type { Vote } from "./model.js";

/** A function refuses by throwing a `ScriptError`. */
export interface VoteHost {
  /** When the vote is over, calls `done` with the count for each option, in their order. */
  startVote(vote: Vote, done: (counts: readonly number[]) => void): void;
}
