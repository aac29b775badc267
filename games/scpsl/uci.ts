import type { Declarations } from "../../runtime/declare/index.js";
import { collections } from "./uci/collections.js";
import { language } from "./uci/language.js";
import { gameDeclarations } from "./unsorted/uci/index.js";

export const uciDeclarations: readonly Declarations[] = [language, collections, ...gameDeclarations];
