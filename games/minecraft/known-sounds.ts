import type { Declarations } from "../../runtime/declare/library.js";
import { soundAction } from "./actions.js";
import { soundNames } from "./sounds.js";

/** The list is long, and a running script only needs it to draw a random sound. */
export const knownSounds: Declarations = {
  group: "ChatGames actions",
  refinesArguments: true,
  methods: [soundAction(soundNames)],
};
