import type { Declarations } from "../../declare/index.js";
import { collections } from "./collections.js";
import { gameDeclarations } from "./game/index.js";
import { language } from "./language.js";

export const uciDeclarations: readonly Declarations[] = [language, collections, ...gameDeclarations];
