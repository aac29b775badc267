import type { Round } from "../../games/scpsl/round/model.js";
import { Rounds } from "../scpsl/round/host.js";
import { AlphaWarhead } from "../scpsl/warhead/host.js";
import { World } from "../world/world.js";

/** In seconds. The last is serc's own, so that every round ends. */
const LOBBY = 20;
const SHORTEST_ROUND = 15;
const SUMMARY = 10;
const DEADMAN_SWITCH = 25 * 60;

/** Starts, ends and restarts rounds as the game does. */
export class Referee {
  private phase: Round["phase"] = "lobby";
  private seconds = 0;

  constructor(private readonly world: World) {}

  eachSecond(): void {
    const { world } = this;
    const round = world.host.round();
    this.seconds = round.phase === this.phase ? this.seconds + 1 : 0;
    this.phase = round.phase;
    if (round.phase === "inProgress") this.judge(round);
    else if (round.phase === "ended" && this.seconds >= SUMMARY) world.host.restartRound();
    else if (round.phase === "lobby" && this.seconds >= LOBBY && !round.isLobbyLocked && world.players.length > 1)
      world.host.startRound();
  }

  private judge({ isLocked, duration }: Round): void {
    const { world } = this;
    if (isLocked || duration < SHORTEST_ROUND * 1000 || world.players.length < 2) return;
    if (duration >= DEADMAN_SWITCH * 1000) world.part(AlphaWarhead).startDeadmanSequence();
    const check = { canEnd: world.part(Rounds).sides.size <= 1 };
    world.emit("RoundEndingConditionsCheck", check);
    if (check.canEnd) world.host.endRound();
  }
}
