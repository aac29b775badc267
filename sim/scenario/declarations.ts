// Methods of other plugins, declared in YAML.
import { choice, entries, Fields, list, scalar, text } from "../../files/yaml-fields.js";
import type { YamlNode } from "../../files/yaml.js";
import { YamlError } from "../../files/yaml.js";
import { declareMethod } from "../../games/plugin-methods.js";
import type { Method } from "../../runtime/declare/method.js";
import { messageOf } from "../../runtime/errors.js";

function declared(node: YamlNode): Method {
  const fields = new Fields(node, "A declaration", ["name", "language", "summary", "arguments", "result", "returns"]);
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
    returns: fields.optional("returns", (value) => choice(value, "kind of result", ["players"] as const)),
    result: fields.optional("result", scalar)?.value ?? undefined,
  };
  try {
    return declareMethod(method);
  } catch (error) {
    throw new YamlError(messageOf(error), node);
  }
}

export function interpretDeclarations(root: YamlNode): Method[] {
  return list(root).map(declared);
}
