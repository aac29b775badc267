import { Library } from "../declare/library.js";
import { serDeclarations } from "./ser/index.js";

let library: Library | undefined;

export function standardLibrary(): Library {
  return (library ??= new Library([...serDeclarations]));
}
