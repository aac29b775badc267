/** All that ChatGames needs of a player. */
export interface ChatPlayer {
  readonly name: string;
}

export interface Firework {
  readonly power: number;
  readonly type: string;
  /** `#RRGGBB`, like `fade`. */
  readonly color: string;
  readonly fade: string | null;
  readonly flicker: boolean;
  readonly trail: boolean;
}

/** Each gets the player that the set was started for, if there is one. Text keeps its `&` colour codes. */
export interface ChatGamesHost {
  message(player: ChatPlayer | undefined, text: string): void;
  actionBar(player: ChatPlayer | undefined, text: string): void;
  /** The player says it. */
  chat(player: ChatPlayer | undefined, text: string): void;
  consoleCommand(command: string): void;
  playerCommand(player: ChatPlayer | undefined, command: string): void;
  sound(player: ChatPlayer | undefined, sound: string, volume: number, pitch: number): void;
  firework(player: ChatPlayer | undefined, firework: Firework): void;
}

declare module "../../runtime/host.js" {
  interface Host extends ChatGamesHost {}
}
