import type { Game } from "../declare/game.js";
import { Library, type CorePart } from "../declare/library.js";
import * as part from "./parts.js";

/** The declarations that need no game, in the order of the docs. */
// prettier-ignore
export const CORE_PARTS: readonly CorePart[] = [
  part.output, part.texts, part.numbers, part.time, part.collections, part.dictionaries, part.json, part.values,
  part.everyoneAndNobody, part.playerLists, part.playerData, part.scripts, part.eventMethods, part.playerName,
];

/** Every method that needs no game, and these games. */
export function libraryOf(...games: readonly Game[]): Library {
  return new Library(
    CORE_PARTS,
    games.flatMap(({ parts }) => parts),
  );
}
