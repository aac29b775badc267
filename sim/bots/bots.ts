import type { Round } from "../../games/scpsl/round/model.js";
import type { Timer } from "../../runtime/engine/clock.js";
import { Dice } from "../../runtime/engine/dice.js";
import type { Player } from "../../runtime/values/value.js";
import { seededRandom } from "../random.js";
import { hasBody } from "../scpsl/players/life.js";
import { Rounds } from "../scpsl/round/host.js";
import { Votes } from "../scpsl/votes/host.js";
import { World } from "../world/world.js";
import { Bot } from "./bot.js";
import { scatterLoot } from "./loot.js";
import { Referee } from "./referee.js";
import type { Vocabulary } from "./typing.js";
import { typeCommand } from "./typing.js";

const SECONDS_BETWEEN_COMMANDS = 25;
const VOTE_CHANCE = 0.08;

/** Lets every player play, and rounds follow each other. Dummies stand still, as in the game. */
export class Bots {
  private readonly dice: Dice;
  private readonly referee: Referee;
  private readonly bots = new WeakMap<Player, Bot>();
  private timer: Timer | undefined;
  private vocabulary: Vocabulary = {};
  private hasLoot = false;

  constructor(private readonly world: World) {
    // They have dice of their own, so that forcing a draw only reaches scripts.
    this.dice = new Dice(seededRandom((world.options.seed ?? 1) + 0xb075));
    this.referee = new Referee(world);
    world.on("newMap", () => {
      this.hasLoot = false;
      if (this.timer) this.schedule();
    });
  }

  start(vocabulary: Vocabulary = {}): void {
    this.vocabulary = vocabulary;
    if (!this.timer) this.schedule();
  }

  stop(): void {
    this.timer?.cancel();
    this.timer = undefined;
  }

  private schedule(): void {
    this.timer = this.world.after(1000, () => this.playSecond());
  }

  private playSecond(): void {
    const { world, dice } = this;
    this.schedule();
    const round = world.host.round();
    if (round.phase === "inProgress") this.playRound(round);
    if (dice.chance(1 / SECONDS_BETWEEN_COMMANDS)) typeCommand(world, dice, this.vocabulary);
    this.vote();
    this.referee.eachSecond();
  }

  private playRound({ isLocked }: Round): void {
    const { world, dice } = this;
    if (!this.hasLoot) scatterLoot(world, dice);
    this.hasLoot = true;
    const isFreeForAll = isLocked && world.host.server().friendlyFire && world.part(Rounds).sides.size <= 1;
    const { players } = world;
    // Who acts first changes, or the same player would win every duel.
    const first = dice.index(players.length);
    for (let turn = 0; turn < players.length; turn++) {
      const player = players[(first + turn) % players.length];
      if (hasBody(player) && !player.isNpc) this.botFor(player).act(isFreeForAll);
    }
    this.containScp079();
  }

  /** It has no body to fight, so the generators deal with it, or it is lost with the last other SCP. */
  private containScp079(): void {
    const { players, host } = this.world;
    const computer = players.find(({ role }) => role === "Scp079");
    if (!computer) return;
    const isAlone = players.every(({ team, role }) => team !== "SCPs" || role === "Scp079");
    if (isAlone || host.generators().every(({ engaged }) => engaged))
      host.kill(computer, "Recontained", "RecontainmentDamageHandler");
  }

  private botFor(player: Player): Bot {
    let bot = this.bots.get(player);
    if (bot?.lifeId !== player.lifeId) this.bots.set(player, (bot = new Bot(this.world, this.dice, player)));
    return bot;
  }

  private vote(): void {
    const { world, dice } = this;
    const votes = world.part(Votes);
    const { options } = votes;
    if (options.length === 0) return;
    // The first option is mostly "yes", and players mostly want it.
    for (const player of world.players) {
      if (!player.isNpc && dice.chance(VOTE_CHANCE))
        votes.cast(player, dice.chance(0.4) ? options[0] : (dice.pick(options) as string));
    }
  }
}
