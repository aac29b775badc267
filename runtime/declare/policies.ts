import type { ClusterConfig } from "../cluster/config.js";
import type { Sight } from "../cluster/view.js";
import type { CommandCall } from "../engine/commands.js";
import { CustomCommand } from "../engine/commands.js";
import type { Env } from "../engine/env.js";
import type { Player, Reference } from "../values/value.js";
import type { Point } from "../values/vector.js";

/** Who may use a script's command, and how often. */
export interface CommandPolicy {
  /** The answer to a caller who may not use it now. */
  refusal(command: CustomCommand, call: CommandCall, env: Env): string | undefined;
  /** The command is about to run. */
  spend(command: CustomCommand, call: CommandCall, env: Env): void;
}

/** Which of a player's items the handlers and actions of custom items are about. */
export interface ItemPolicy {
  heldBy(player: Player): Reference | null;
  /** Their custom item with this id, if it is the one that reacts to their events. */
  reacting(player: Player, customId: number): Reference | undefined;
}

/** What the clustering engine sends to whom. */
export interface SightPolicy {
  /** `undefined` for a player with no screen. */
  sightOf(player: Player, config: ClusterConfig): Sight | undefined;
  /** `showAll` lasts until this changes. */
  roleOf(player: Player): string;
}

/** The decisions that the engine leaves to a game. */
export interface Policies {
  commands: CommandPolicy;
  items: ItemPolicy;
  sight: SightPolicy;
}

export const DEFAULT_POLICIES: Readonly<Policies> = {
  commands: { refusal: () => undefined, spend: () => undefined },
  items: { heldBy: () => null, reacting: () => undefined },
  sight: { sightOf: (player) => (player as { position?: Point }).position ?? "everything", roleOf: () => "" },
};
