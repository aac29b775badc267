import { defineMethod, type Declarations, type Param } from "../../../runtime/declare/index.js";
import type { Env } from "../../../runtime/engine/env.js";
import { ScriptError } from "../../../runtime/errors.js";
import { quote } from "../../../runtime/values/show.js";
import { isLiteral, isPlayers, playerList } from "../../../runtime/values/value.js";
import * as arg from "../arg.js";
import type { Database, StoredValue } from "./model.js";

const database = arg.text("database");
const key = arg.text("key");

const storable: Param<StoredValue> = {
  name: "value",
  expects: "a number, text, bool, duration, colour or players",
  accepts: ["literal", "players"],
  convert: (value) => (isLiteral(value) ? value : isPlayers(value) ? playerList(value) : arg.reject(value)),
};

function open({ host }: Env<"openDatabase">, name: string): Database {
  const found = host.openDatabase(name);
  if (!found) throw new ScriptError(`There is no database called ${quote(name)}. Make it first with DB.Create.`);
  return found;
}

export const databases: Declarations = {
  group: "Databases",
  renamed: {
    CreateDB: "DB.Create",
    DBExists: "DB.Exists",
    AppendDB: "DB.Add",
    GetFromDB: "DB.Get",
    DBHasKey: "DB.Contains",
    RemoveDBKey: "DB.Remove",
  },
  methods: [
    defineMethod({
      name: "DB.Create",
      summary: "Makes an empty database, unless there is one of this name. Databases outlast the round.",
      params: [database],
      needs: ["createDatabase"],
      run: ({ host }, name) => host.createDatabase(name),
    }),
    defineMethod({
      name: "DB.Exists",
      summary: "Whether there is a database of this name that can be read.",
      params: [database],
      returns: "bool",
      needs: ["openDatabase"],
      run({ host, scheduler }, name) {
        try {
          return host.openDatabase(name) !== null;
        } catch (error) {
          if (!(error instanceof ScriptError)) throw error;
          scheduler.report("warning", error.message);
          return false;
        }
      },
    }),
    defineMethod({
      name: "DB.Add",
      summary: "Stores a literal or players under a key, in place of what was there, and saves at once.",
      params: [database, key, storable],
      onServer: { saves: 2 },
      needs: ["openDatabase"],
      run: (env, name, key, value) => open(env, name).set(key, value),
    }),
    defineMethod({
      name: "DB.Get",
      summary: "The value under a key. Of stored players, it gives those who are online.",
      params: [database, key],
      returns: "any",
      needs: ["openDatabase"],
      run(env, name, key) {
        const value = open(env, name).get(key);
        if (value !== undefined) return value;
        throw new ScriptError(`The database ${quote(name)} has no key ${quote(key)}. Test DB.Contains first.`);
      },
    }),
    defineMethod({
      name: "DB.Contains",
      summary: "Whether a database has a key.",
      params: [database, key],
      returns: "bool",
      protects: "DB.Get",
      needs: ["openDatabase"],
      run: (env, name, key) => open(env, name).has(key),
    }),
    defineMethod({
      name: "DB.Remove",
      summary: "Removes a key, if it is there, and saves at once.",
      params: [database, key],
      needs: ["openDatabase"],
      run: (env, name, key) => open(env, name).remove(key),
    }),
  ],
};
