import type { VoteHost } from "../../../games/scpsl/votes/host.js";
import { voteResult, type Vote, type VoteOption } from "../../../games/scpsl/votes/model.js";
import { ScriptError } from "../../../runtime/errors.js";
import { suggest } from "../../../runtime/nearest.js";
import { quote } from "../../../runtime/values/show.js";
import type { Player } from "../../../runtime/values/value.js";
import type { World } from "../../world/world.js";

/** The default of the plugin Callvote. */
const VOTE_SECONDS = 30;
const MOST_WAITING = 10;

type Done = (counts: readonly number[]) => void;

/** One vote is open at a time, and later ones wait their turn. */
export class Votes {
  /** The first is the open one. */
  private queue: { vote: Vote; done: Done; ballots: Map<Player, VoteOption> }[] = [];

  constructor(private readonly world: World) {
    world.on("newMap", () => (this.queue = []));
    world.on("leave", (player) => this.queue[0]?.ballots.delete(player));
  }

  /** The options of the vote that is open, if one is. */
  get options(): string[] {
    return this.queue.length === 0 ? [] : keysOf(this.queue[0].vote);
  }

  start(vote: Vote, done: Done): void {
    if (this.queue.length > MOST_WAITING) {
      throw new ScriptError(
        `${MOST_WAITING} votes are waiting their turn already. Use Vote.StartAndWait, or start fewer votes.`,
      );
    }
    this.queue.push({ vote, done, ballots: new Map() });
    if (this.queue.length === 1) this.open(vote);
  }

  /** A later vote of the same player replaces the earlier one. */
  cast(player: Player, key: string): void {
    if (this.queue.length === 0)
      throw new Error(`No vote is open. A script starts one with Vote.Start, and it lasts ${VOTE_SECONDS} seconds.`);
    if (!player.isConnected) throw new Error(`${player.name} has left the server, and cannot vote.`);
    const [{ vote, ballots }] = this.queue;
    const chosen = vote.options.find(({ option }) => option.toLowerCase() === key.toLowerCase());
    if (!chosen)
      throw new Error(`The vote ${quote(vote.question)} has no option ${quote(key)}. ${suggest(key, keysOf(vote))}`);
    ballots.set(player, chosen);
    this.world.record("voteCast", { player: player.name, option: chosen.option });
  }

  private open(vote: Vote): void {
    const asker = vote.asker && { player: vote.asker.name };
    this.world.record("voteStart", { ...asker, text: vote.question, options: keysOf(vote), duration: VOTE_SECONDS });
    this.world.after(VOTE_SECONDS * 1000, () => this.close());
  }

  private close(): void {
    const [{ vote, done, ballots }, ...waiting] = this.queue;
    const counts = vote.options.map((option) => [...ballots.values()].filter((chosen) => chosen === option).length);
    this.queue = waiting;
    this.world.record("voteEnd", { text: vote.question, result: voteResult(vote, counts), counts });
    if (waiting.length > 0) this.open(waiting[0].vote);
    done(counts);
  }
}

function keysOf({ options }: Vote): string[] {
  return options.map(({ option }) => option);
}

export function voteHost(world: World): VoteHost {
  const votes = world.part(Votes);

  return { startVote: (vote, done) => votes.start(vote, done) };
}
