import { Library } from "../runtime/declare/library.js";
import { chatGamesDeclarations } from "./minecraft/actions.js";
import { serLibrary } from "./scpsl/ser.js";
import { uciDeclarations } from "./scpsl/uci.js";

let library: Library | undefined;

/** Both games, in all three languages. */
export function standardLibrary(): Library {
  return (library ??= new Library([...serLibrary.groups, ...uciDeclarations, chatGamesDeclarations]));
}
