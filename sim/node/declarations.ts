import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { PathError, statOf } from "../../files/find.js";
import { readSettings } from "../../files/settings.js";
import type { Declared } from "../../runtime/declare/game.js";
import { isGame } from "../../runtime/declare/game.js";
import { messageOf } from "../../runtime/errors.js";
import { interpretDeclarations } from "../scenario/declarations.js";

async function imported(path: string): Promise<readonly Declared[]> {
  statOf(path);
  const { default: methods } = await import(pathToFileURL(resolve(path)).href).catch((error) => {
    throw new PathError(`Cannot load ${path}: ${messageOf(error)}`);
  });
  if (isGame(methods)) return [methods];
  if (
    Array.isArray(methods) &&
    methods.every((method) => typeof method?.run === "function" && Array.isArray(method.params))
  )
    return methods;
  throw new PathError(
    `The default export of ${path} must be a game from defineGame, or an array of methods from defineMethod or declareMethod.`,
  );
}

/** From a YAML list of declarations, or a JavaScript module whose default export is a game or an array of methods. */
export async function readDeclarations(paths: readonly string[]): Promise<Declared[]> {
  const read = async (path: string): Promise<readonly Declared[]> =>
    /\.[cm]?js$/i.test(path) ? imported(path) : readSettings(path, interpretDeclarations);
  return (await Promise.all(paths.map(read))).flat();
}
