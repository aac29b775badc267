import type { Declarations } from "../declare/library.js";
import { Library } from "../declare/library.js";
import { collections } from "./collections.js";
import { dictionaries } from "./dictionaries.js";
import { eventMethods } from "./events.js";
import { json } from "./json/index.js";
import { numbers } from "./numbers.js";
import { output } from "./output.js";
import { playerData } from "./player-data.js";
import { playerLists } from "./player-lists.js";
import { everyoneAndNobody } from "./player-variables.js";
import { scripts } from "./scripts.js";
import { texts } from "./text.js";
import { time } from "./time.js";
import { values } from "./values.js";

/** The declarations that need no game. Some take a name as an argument, so they must know the game's names. */
export function coreDeclarations(game: readonly Declarations[]): Declarations[] {
  const gameLibrary = new Library(game);
  return [
    output,
    texts,
    numbers,
    time,
    collections,
    dictionaries,
    json,
    values,
    everyoneAndNobody,
    playerLists(gameLibrary),
    playerData,
    scripts,
    eventMethods(gameLibrary),
  ];
}
