import type { Declarations } from "../../../declare/index.js";

export const gameDeclarations: readonly Declarations[] = [];

/** Real types of LabAPI, Unity and the plugin that a script may name, and that serc does not simulate. */
export const UNSIMULATED_CLASSES: readonly string[] = ["Physics"];
