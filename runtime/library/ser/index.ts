import type { Declarations } from "../../declare/index.js";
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
