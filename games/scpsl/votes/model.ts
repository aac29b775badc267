import type { Player } from "../../../runtime/values/value.js";

export interface VoteOption {
  readonly kind: "VoteOption";
  /** What players type, and the result if it wins. */
  readonly option: string;
  readonly displayText: string;
}

export interface Vote {
  readonly question: string;
  /** Absent when the server asks. */
  readonly asker?: Player;
  readonly options: readonly VoteOption[];
}

export interface VoteEntities {
  VoteOption: VoteOption;
}

/** The key of the option with the most votes, `tie`, or `none` if nobody voted. */
export function voteResult({ options }: Vote, counts: readonly number[]): string {
  const most = Math.max(0, ...counts);
  const leaders = options.filter((_, index) => counts[index] === most);
  return most === 0 ? "none" : leaders.length > 1 ? "tie" : leaders[0].option;
}
