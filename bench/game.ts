import { createPlayer, type Host, type Player } from "../games/index.js";
import type { Item } from "../games/scpsl/items/model.js";
import { Vector3 } from "../runtime/values/vector.js";
import { seededRandom } from "../sim/random.js";

const ITEMS = ["Medkit", "Coin", "GunAK", "Radio", "Painkillers"] as const;
const MORE_ROLES = ["Scp173", "ClassD", "Spectator"] as const;
const ROLES = ["ClassD", "Scientist", "NtfPrivate", "ChaosRifleman"] as const;

/** The host of every contestant. It does as little as it can, and sums up its calls so that they can be compared. */
export class Game {
  readonly players: Player[];
  private printed = "";
  private checksum = 0;
  private draws = 0;

  readonly host = {
    players: (): Player[] => this.players,
    print: (text: string): void => void (this.printed += text),
    heal: (player: Player, amount: number): void => this.note(player.playerId + amount),
    hint: (to: readonly Player[], ms: number, text: string): void => this.note(to[0].playerId + ms + text.length),
    broadcast: (to: readonly Player[], ms: number, text: string): void => this.note(to.length + ms + text.length),
    reply: (_: unknown, text: string): void => this.note(text.length),
    message: (_: unknown, text: string): void => this.note(text.length),
    consoleCommand: (command: string): void => this.note(command.length),
    sound: (_: unknown, name: string, volume: number, pitch: number): void =>
      this.note(name.length + volume + Math.round(pitch * 4)),
    random: (): number => (this.draws++ & 1) / 2,
    report({ text }): never {
      console.error(text);
      process.exit(1);
    },
  } satisfies Partial<Host>;

  constructor(count = 40) {
    this.players = Array.from({ length: count }, (_, index) =>
      createPlayer(`Player${index % 10}`, {
        playerId: index + 1,
        role: ROLES[index % ROLES.length],
        health: 20 + ((index * 7) % 80),
      }),
    );
  }

  /** A round under way: players of every side, with the 32-bit floats that the game has for places and health. */
  static midRound(): Game {
    const game = new Game(0);
    const random = seededRandom(1);
    const float = (most: number): number => Math.fround(random() * most);
    const roles = [...ROLES, ...MORE_ROLES];
    for (let index = 0; index < 40; index++) {
      const inventory = ITEMS.slice(index % 4).map((type) => ({ kind: "Item", type }) as Item);
      const position = new Vector3(float(80), float(6), float(80));
      const role = roles[index % roles.length];
      const health = index % 3 === 0 ? 20 + index : Math.fround(1 + float(99));
      game.players.push(
        createPlayer(`Player${index}`, {
          playerId: index + 1,
          role,
          health,
          maxHealth: 100 + (index % 3) * 25,
          position,
          inventory,
        }),
      );
    }
    return game;
  }

  private note(number: number): void {
    this.checksum = (this.checksum * 3 + number) & 0xfffffff;
  }

  /** All that has happened since the last call. */
  takeAnswer(): string {
    const answer = `${this.printed}/${this.checksum}`;
    [this.printed, this.checksum, this.draws] = ["", 0, 0];
    return answer;
  }
}
