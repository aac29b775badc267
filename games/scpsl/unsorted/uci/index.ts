import type { Declarations } from "../../../../runtime/declare/index.js";
import { commands } from "./commands.js";
import { entities } from "./entities.js";
import { facility } from "./facility.js";
import { geometry } from "./geometry.js";
import { items } from "./items.js";
import { map } from "./map.js";
import { numbers } from "./numbers.js";
import { output } from "./output.js";
import { pickups } from "./pickups.js";
import { plainValues } from "./plain-values.js";
import { player } from "./player.js";
import { serverClasses } from "./server.js";
import { toys } from "./toys.js";

export const gameDeclarations: readonly Declarations[] = [
  commands,
  player,
  entities,
  items,
  pickups,
  facility,
  toys,
  map,
  serverClasses,
  output,
  geometry,
  numbers,
  plainValues,
];
