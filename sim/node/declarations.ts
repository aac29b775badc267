import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { PathError, statOf } from "../../files/find.js";
import { readSettings } from "../../files/settings.js";
import { choice, entries, Fields, list, scalar, text } from "../../files/yaml-fields.js";
import { YamlError, type YamlNode } from "../../files/yaml.js";
import { declareMethod } from "../../games/plugin-methods.js";
import type { Method } from "../../runtime/declare/method.js";
import { messageOf } from "../../runtime/errors.js";

function declared(node: YamlNode): Method {
  const fields = new Fields(node, "A declaration", ["name", "language", "summary", "arguments", "result"]);
  const types = fields
    .optional("arguments", entries)
    ?.map(({ key, value }) => [
      key.text,
      value.kind === "list" ? value.items.map((item) => text(item, "A choice")) : text(value, "A type"),
    ]);
  const method = {
    name: text(fields.required("name"), "'name'"),
    language: fields.optional("language", (value) => choice(value, "language", ["ser", "uci", "chatgames"] as const)),
    summary: fields.optional("summary", text),
    arguments: Object.fromEntries(types ?? []),
    result: fields.optional("result", scalar)?.value ?? undefined,
  };
  try {
    return declareMethod(method);
  } catch (error) {
    throw new YamlError(messageOf(error), node);
  }
}

async function imported(path: string): Promise<readonly Method[]> {
  statOf(path);
  const { default: methods } = await import(pathToFileURL(resolve(path)).href).catch((error) => {
    throw new PathError(`Cannot load ${path}: ${messageOf(error)}`);
  });
  if (
    Array.isArray(methods) &&
    methods.every((method) => typeof method?.run === "function" && Array.isArray(method.params))
  )
    return methods;
  throw new PathError(`The default export of ${path} must be an array of methods from defineMethod or declareMethod.`);
}

/** From a YAML list of declarations, or a JavaScript module whose default export is an array of methods. */
export async function readDeclarations(paths: readonly string[]): Promise<Method[]> {
  const read = async (path: string): Promise<readonly Method[]> =>
    /\.[cm]?js$/i.test(path) ? imported(path) : readSettings(path, (root) => list(root).map(declared));
  return (await Promise.all(paths.map(read))).flat();
}
