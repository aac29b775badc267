// The `serc/parts` entry, from which a built library.js imports. These names are part of the module format.
export * from "../runtime/library/parts.js";
export { chatGamesDeclarations } from "./minecraft/actions.js";
export { knownSounds } from "./minecraft/known-sounds.js";
export * from "./scpsl/ser-parts.js";
export * from "./scpsl/uci-parts.js";
