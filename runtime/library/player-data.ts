import { arg, defineMethod, type Declarations } from "../declare/index.js";
import { roundState } from "../engine/state.js";
import { ScriptError } from "../errors.js";
import { quote } from "../values/show.js";
import type { Player } from "../values/value.js";
import { checkCollectionLength, type Value } from "../values/value.js";

const stored = roundState(() => new Map<Player, Map<string, Value>>());

const player = arg.player("player");
const key = arg.text("key");

function nothingStored({ name }: Player, wanted: string): never {
  throw new ScriptError(
    `${name} has no data under the key ${quote(wanted)}. Give GetPlayerData a default, or test HasPlayerData first.`,
  );
}

export const playerData: Declarations = {
  group: "Player data",
  methods: [
    defineMethod({
      name: "SetPlayerData",
      summary: "Stores a value for a player until the round restarts. Every script sees it.",
      params: [player, key, arg.value("value")],
      onServer: { keeps: 2 },
      run(env, owner, name, value) {
        let data = stored(env).get(owner);
        if (data === undefined) stored(env).set(owner, (data = new Map()));
        checkCollectionLength(data.set(name, value).size);
      },
    }),
    defineMethod({
      name: "GetPlayerData",
      summary: "A value that was stored for a player, or else the default.",
      params: [player, key, arg.value("default", { optional: true })],
      returns: "any",
      run(env, owner, name, fallback) {
        const value = stored(env).get(owner)?.get(name);
        return value !== undefined ? value : fallback !== undefined ? fallback : nothingStored(owner, name);
      },
    }),
    defineMethod({
      name: "HasPlayerData",
      summary: "Whether a value is stored for a player under a key.",
      params: [player, key],
      returns: "bool",
      protects: "GetPlayerData",
      run: (env, owner, name) => stored(env).get(owner)?.has(name) ?? false,
    }),
    defineMethod({
      name: "ClearPlayerData",
      summary: "Removes one stored value from players, or all of them.",
      params: [arg.eachPlayer("players"), arg.text("key", { optional: true })],
      run(env, owner, name) {
        if (name) stored(env).get(owner)?.delete(name);
        else stored(env).delete(owner);
      },
    }),
  ],
};
