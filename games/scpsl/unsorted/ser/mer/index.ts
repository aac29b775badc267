import type { Declarations } from "../../../../../runtime/declare/index.js";
import { maps } from "./maps.js";
import { objects } from "./objects.js";
import { schematics } from "./schematics.js";

export const merDeclarations: readonly Declarations[] = [maps, objects, schematics];
