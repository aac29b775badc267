import type { Declarations } from "../../../declare/index.js";
import { commands } from "./commands.js";
import { player } from "./player.js";

export const gameDeclarations: readonly Declarations[] = [commands, player];

/** Real types of LabAPI, Unity and the plugin that a script may name, and that serc does not simulate. */
export const UNSIMULATED_CLASSES: readonly string[] = ["Physics"];
