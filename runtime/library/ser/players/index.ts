import type { Declarations } from "../../../declare/index.js";
import { health } from "./health.js";
import { playerProperties } from "./properties.js";

export const playerDeclarations: readonly Declarations[] = [health, playerProperties];
