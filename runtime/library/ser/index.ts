import { Library, type Declarations } from "../../declare/library.js";
import { facilityDeclarations } from "./facility/index.js";
import { languageDeclarations } from "./language/index.js";
import { merDeclarations } from "./mer/index.js";
import { outsideDeclarations } from "./outside/index.js";
import { playerDeclarations } from "./players/index.js";

export const serDeclarations: readonly Declarations[] = [
  ...languageDeclarations,
  ...playerDeclarations,
  ...facilityDeclarations,
  ...outsideDeclarations,
  ...merDeclarations,
];

let library: Library | undefined;

export function serLibrary(): Library {
  return (library ??= new Library(serDeclarations));
}
