import type { Declarations } from "../../../declare/index.js";
import { collections } from "./collections.js";
import { commands } from "./commands.js";
import { dictionaries } from "./dictionaries.js";
import { events } from "./events.js";
import { messages } from "./messages.js";
import { numbers } from "./numbers.js";
import { playerData } from "./player-data.js";
import { playerLists } from "./player-lists.js";
import { playerVariables } from "./player-variables.js";
import { round } from "./round.js";
import { scripts } from "./scripts.js";
import { texts } from "./text.js";
import { time } from "./time.js";
import { values } from "./values.js";

export const languageDeclarations: readonly Declarations[] = [
  messages,
  texts,
  numbers,
  time,
  collections,
  dictionaries,
  values,
  playerVariables,
  playerLists,
  playerData,
  scripts,
  events,
  commands,
  round,
];
