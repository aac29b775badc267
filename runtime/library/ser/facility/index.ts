import type { Declarations } from "../../../declare/index.js";

export const facilityDeclarations: readonly Declarations[] = [];
