import type { Declarations } from "../../../declare/index.js";

export const outsideDeclarations: readonly Declarations[] = [];
