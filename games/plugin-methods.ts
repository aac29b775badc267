// Methods, commands and actions that other plugins add, declared as plain data.
import { arg, type Method, type Param, type Type } from "../runtime/declare/index.js";
import { typeOf } from "../runtime/declare/types.js";
import type { Language } from "../runtime/engine/module.js";
import { suggest } from "../runtime/nearest.js";
import * as chat from "./minecraft/arguments.js";
import { serLibrary } from "./scpsl/ser.js";
import * as uci from "./scpsl/uci/arguments.js";

export interface PluginMethod {
  readonly name: string;
  /** `ser` by default. */
  readonly language?: Language;
  readonly summary?: string;
  /** Each argument's type by its name, in order. `?` after a type makes it optional; a list gives its choices. */
  readonly arguments?: Readonly<Record<string, string | readonly string[]>>;
  /** What a SER method returns each time. */
  readonly result?: string | number | boolean;
  /** It returns those whom `host.pluginCall` returns, or else the player variable named in `result`, or nobody. */
  readonly returns?: "players";
}

const TYPES: Record<Language, Record<string, (name: string) => Param>> = {
  ser: {
    text: arg.text,
    number: arg.number,
    whole: arg.whole,
    bool: arg.bool,
    duration: arg.duration,
    color: arg.color,
    player: arg.player,
    players: arg.players,
    collection: arg.collection,
    any: arg.value,
  },
  uci: { text: uci.text, number: uci.number, whole: uci.whole, bool: uci.bool, player: uci.text },
  chatgames: { text: chat.string, number: chat.double, whole: chat.integer, bool: chat.boolean, color: chat.color },
};

const SPACES: Record<Language, string> = { ser: "", uci: "uci:", chatgames: "chat:" };
const NAMES: Record<Language, RegExp> = {
  ser: /^\p{L}[\p{L}\p{N}_.]*$/u,
  uci: /^\p{L}[\p{L}\p{N}_]*$/u,
  chatgames: /^[a-z][a-z _-]{0,40}$/i,
};

function paramFor(name: string, type: string | readonly string[], language: Language): Param {
  if (typeof type !== "string") return language === "chatgames" ? chat.constant(name, type) : arg.options(name, type);
  const types = TYPES[language];
  const plain = type.replace(/\?$/, "");
  if (!Object.hasOwn(types, plain))
    throw new TypeError(
      `There is no argument type called '${plain}' in ${language}. ${suggest(plain, Object.keys(types))}`,
    );
  return { ...types[plain](name), optional: plain !== type };
}

/** Each call reaches `host.pluginCall`, which the simulator records. For behaviour of your own, use `defineMethod`. */
export function declareMethod({
  name,
  language = "ser",
  summary = "Declared for another plugin.",
  arguments: types = {},
  result,
  returns: given,
}: PluginMethod): Method {
  if (!Object.hasOwn(NAMES, language))
    throw new TypeError(`There is no language called '${language}'. Use ser, uci or chatgames.`);
  if (!NAMES[language].test(name))
    throw new TypeError(`'${name}' cannot be a name in ${language}. Use letters and digits.`);
  const own = language === "chatgames" ? name.toLowerCase() : name;
  const returns: Type = given ?? (result === undefined ? "none" : typeOf(result));
  const variable = given && serLibrary.method(String(result ?? "@empty"));
  if (given && !variable?.name.startsWith("@"))
    throw new TypeError(`${result} is no player variable. ${suggest(String(result), serLibrary.playerVariables)}`);
  return {
    name: SPACES[language] + own,
    summary,
    style: language === "chatgames" ? "action" : undefined,
    params: Object.entries(types).map(([param, type]) => paramFor(param, type, language)),
    returns,
    needs: ["pluginCall"],
    run(env, ...args) {
      const answer: unknown = env.host.pluginCall(
        own,
        args.slice(0, args.findLastIndex((each) => each !== undefined) + 1),
      );
      if (!variable) return result;
      return Array.isArray(answer) ? answer : variable.run(env);
    },
  };
}
