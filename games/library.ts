import { knownSounds } from "./minecraft/known-sounds.js";
import { defineGame } from "../runtime/declare/game.js";
import type { Library } from "../runtime/declare/library.js";
import { libraryOf } from "../runtime/library/index.js";
import { chatGamesDeclarations } from "./minecraft/actions.js";
import { scpslForSer } from "./scpsl/ser.js";
import { uciDeclarations } from "./scpsl/uci.js";

const scpsl = defineGame({ name: scpslForSer.name, parts: [...scpslForSer.parts, ...uciDeclarations] });
const minecraft = defineGame({ name: "Minecraft", parts: [chatGamesDeclarations, knownSounds] });

let library: Library | undefined;

/** Both games, in all three languages. */
export function standardLibrary(): Library {
  return (library ??= libraryOf(scpsl, minecraft));
}
