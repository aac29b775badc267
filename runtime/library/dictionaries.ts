import { arg, defineMembers, defineMethod, property, type Declarations } from "../declare/index.js";
import type { Param } from "../declare/param.js";
import { ScriptError } from "../errors.js";
import { Dict } from "../values/dict.js";
import { describe } from "../values/show.js";
import { Collection, type Value } from "../values/value.js";

const anyDictionary = arg.reference("dictionary", "Dict");
const dictionary: Param<Dict> = {
  ...anyDictionary,
  // The general test of a reference's kind is shared by every kind, which makes it slow.
  convert: (value, env) => (value instanceof Dict ? value : anyDictionary.convert(value, env)),
};
const key = arg.value("key");

function refuse(problem: string, wanted: Value, hint: string): never {
  throw new ScriptError(`The dictionary ${problem} for ${describe(wanted)}. ${hint}`);
}

export const dictionaries: Declarations = {
  group: "Dictionaries",
  methods: [
    defineMethod({
      name: "Dict.Create",
      summary: "An empty dictionary. Every variable that holds it sees its changes.",
      returns: "ref:Dict",
      run: () => new Dict(),
    }),
    defineMethod({
      name: "Dict.Add",
      summary: "Stores a value under a new key.",
      params: [dictionary, key, arg.value("value")],
      onServer: { keepsKey: 1, keeps: 2 },
      run(_, dict, name, value) {
        const isNew = dict.add(name, value);
        if (!isNew) refuse("already has an entry", name, "Remove it first with Dict.Remove.");
      },
    }),
    defineMethod({
      name: "Dict.Get",
      summary: "The value under a key.",
      params: [dictionary, key],
      returns: "any",
      run(_, dict, name) {
        const value = dict.get(name);
        return value === undefined ? refuse("has no entry", name, "Test Dict.Contains first.") : value;
      },
    }),
    defineMethod({
      name: "Dict.Contains",
      summary: "Whether a key is in use.",
      params: [dictionary, key],
      returns: "bool",
      protects: "Dict.Get",
      run: (_, dict, name) => dict.has(name),
    }),
    defineMethod({
      name: "Dict.Remove",
      summary: "Removes a key, if it is there.",
      params: [dictionary, key],
      run: (_, dict, name) => dict.remove(name),
    }),
  ],
  members: [
    defineMembers<Dict>({
      space: "ser",
      owner: "ref:Dict",
      members: {
        count: property("whole", "The number of entries.", (dict) => dict.size),
        keys: property("collection", "The keys, oldest first.", (dict) => Collection.of(dict.keys())),
        values: property("collection", "The values, oldest first.", (dict) => Collection.of(dict.values())),
      },
      unsimulated: ["comparer"],
    }),
  ],
};
