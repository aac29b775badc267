// All that scripts can see and do in Coin Rush.
import { arg, defineGame, defineMethod, property, type Player } from "serc/core";

export const METALS = ["Gold", "Silver", "Lead"] as const;

export interface Coin {
  readonly kind: "Coin";
  readonly metal: (typeof METALS)[number];
  readonly x: number;
  readonly y: number;
}

declare module "serc/core" {
  interface Player {
    readonly isBot: boolean;
    score: number;
    speed: number;
    x: number;
    y: number;
  }
  interface Entities {
    Coin: Coin;
  }
  interface Host {
    dropCoin(metal: Coin["metal"]): void;
    announce(text: string): void;
  }
}

export const coinRush = defineGame({
  name: "Coin Rush",
  enums: { Metal: METALS },
  events: {
    Started: { summary: "The game began." },
    CoinTaken: { summary: "A player reached a coin.", variables: { player: "player", coin: "ref:Coin" } },
  },
  things: { Coin: { metal: property("enum:Metal", "What it is made of.", (coin: Coin) => coin.metal) } },
  playerProperties: { score: property("number", "Their points so far.", (player: Player) => player.score) },
  playerVariables: { "@bots": { summary: "The players that the computer moves.", holds: (player) => player.isBot } },
  methods: [
    defineMethod({
      name: "DropCoin",
      summary: "Puts a coin somewhere on the field.",
      params: [arg.enumMember("metal", { name: "Metal", members: METALS })],
      needs: ["dropCoin"],
      run: ({ host }, metal) => host.dropCoin(metal),
    }),
    defineMethod({
      name: "AddScore",
      summary: "Gives players points.",
      params: [arg.eachPlayer("players"), arg.number("points")],
      run: (_, player, points) => void (player.score += points),
    }),
    defineMethod({
      name: "SetSpeed",
      summary: "Sets how many pixels players move in a tick.",
      params: [arg.eachPlayer("players"), arg.number("speed", { min: 0, max: 20 })],
      run: (_, player, speed) => void (player.speed = speed),
    }),
    defineMethod({
      name: "Announce",
      summary: "Shows a line above the field.",
      params: [arg.text("text")],
      needs: ["announce"],
      run: ({ host }, text) => host.announce(text),
    }),
  ],
});
