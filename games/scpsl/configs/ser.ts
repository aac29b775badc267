import { defineMembers, defineMethod, property, type Declarations } from "../../../runtime/declare/index.js";
import { ScriptError } from "../../../runtime/errors.js";
import { nearest } from "../../../runtime/nearest.js";
import { quote } from "../../../runtime/values/show.js";
import { Collection, type Value } from "../../../runtime/values/value.js";
import * as arg from "../arg.js";
import type { ConfigEntry, ConfigValue } from "./model.js";

function toValue(option: ConfigValue): Value {
  if (option === null || typeof option === "string") return option;
  if (!("get" in option)) return Collection.of(option.map(toValue));
  return Collection.of(
    Array.from(option, ([key, value]): ConfigEntry => ({ kind: "ConfigEntry", key, value: toValue(value) })),
  );
}

export const configs: Declarations = {
  group: "Configs",
  methods: [
    defineMethod({
      name: "Config.Read",
      summary: "Reads a YAML file from the folder Custom Configs. The reference is invalid if there is no such file.",
      params: [arg.text("name")],
      returns: "ref:CustomConfig",
      needs: ["readConfig"],
      run: ({ host }, name) => host.readConfig(name),
    }),
    defineMethod({
      name: "Config.GetOption",
      summary: "The value of a top-level key of a config: text, or a collection for a list or map.",
      params: [arg.reference("config", "CustomConfig"), arg.text("key"), arg.value("default", { optional: true })],
      returns: "any",
      run({ scheduler }, { name, options }, key, fallback) {
        const option = options.get(key) ?? null;
        if (typeof option === "string" && /^-?\d+(,\d{1,2}|[，．]\d+)$/.test(option))
          scheduler.report(
            "warning",
            `${quote(key)} in the config ${quote(name)} is ${option}, which is no fraction. Write ${option.replace(/[,，．]/, ".")}.`,
          );
        if (option !== null) return toValue(option);
        if (fallback !== undefined) return fallback;
        const closest = options.has(key) ? undefined : nearest(key, options.keys());
        const hint = closest
          ? `The closest key is ${closest}.`
          : "Add it to the file, or give a default after the key.";
        throw new ScriptError(`The config ${quote(name)} has no value for ${quote(key)}. ${hint}`);
      },
    }),
  ],
  members: [
    defineMembers<ConfigEntry>({
      space: "ser",
      owner: "ref:ConfigEntry",
      members: {
        key: property("text", "The key in the map.", ({ key }) => key),
        value: property("any", "Text, a collection, or an invalid reference if it is empty.", ({ value }) => value),
      },
    }),
  ],
};
