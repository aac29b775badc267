import { Library } from "../declare/library.js";
import { chatGamesDeclarations } from "./chatgames/index.js";
import { serDeclarations } from "./ser/index.js";
import { uciDeclarations } from "./uci/index.js";

let library: Library | undefined;

export function standardLibrary(): Library {
  return (library ??= new Library([...serDeclarations, ...uciDeclarations, chatGamesDeclarations]));
}
