// What compiled code calls besides its imports. Each name is part of the module format.
// The functions on hot paths are kept tiny, with their failures elsewhere, so that V8 inlines them.
import { ALL } from "../declare/param.js";
import { describeType, heldBy, isA, prefixFor, typeOf } from "../declare/types.js";
import { LimitError, messageOf, ScriptError, SoftError, STOP } from "../errors.js";
import { formatCount, LIMITS } from "../limits.js";
import {
  add,
  addScaled,
  divide,
  multiply,
  multiplyScaled,
  multiplyWhole,
  remainder,
  subtract,
  subtractScaled,
  whole,
} from "../values/decimal.js";
import { asNumber, isClear, isClearOfHalf, isClearOfWhole, isSafe } from "../values/estimate.js";
import { equal, minus, modulo, order, over, plus, text, times, truth } from "../values/operators.js";
import { isAmong, playerGroup } from "../values/player-group.js";
import { describe, show, showNumber } from "../values/show.js";
import type { Player, Players } from "../values/value.js";
import {
  Collection,
  Color,
  Duration,
  isLiteral,
  isPlayers,
  isReference,
  playerList,
  type Value,
} from "../values/value.js";
import type { Env } from "./env.js";
import { listField } from "./events.js";
import { collide, missing, type Cell } from "./globals.js";
import type { LinkedSection } from "./linked-section.js";
import { lineOf, type Input } from "./module.js";
import type { VariableTable } from "./run.js";

function expected(what: string, value: Value, hint = ""): never {
  throw new ScriptError(`${what}, but it is ${describe(value)}.${hint && ` ${hint}`}`);
}

/** Checks a value against the prefix of the variable that is to hold it. */
export function fit(value: Value, name: string): Value {
  return typeof value !== "object" && name[0] === "$" ? value : fitByType(value, name);
}

function fitByType(value: Value, name: string): Value {
  const wanted = heldBy(name);
  if (wanted === "literal" ? isLiteral(value) : wanted === "ref" ? isReference(value) : isA(typeOf(value), wanted)) {
    return value;
  }
  const prefix = prefixFor(typeOf(value));
  return expected(`The value for ${name} must be ${describeType(wanted)}`, value, `Call it ${prefix}${name.slice(1)}.`);
}

function notOnePlayer(value: Value): never {
  if (value === null)
    throw new SoftError(
      "This points at nothing (it is invalid, or null), so it has no properties. Test it first: -> isValid in SER, != null in UCI.",
    );
  throw new SoftError(
    `A property needs exactly one player, but this is ${describe(value)}. Check AmountOf first, or go through them with 'over'.`,
  );
}

/** The owner of a property: a valid reference, or exactly one player. */
export function owner(value: Value): Value {
  if (!Array.isArray(value)) return value ?? notOnePlayer(value);
  return value.length === 1 ? (value[0] as Player) : notOnePlayer(value);
}

const isPresent = (player: Player): boolean => player.isConnected !== false || player.isLeaving === true;

/** The players of a variable without those who have left. */
function present(players: Players): Players {
  if (!Array.isArray(players)) return isPresent(players as Player) ? players : [];
  for (let index = 0; index < players.length; index++) if (!isPresent(players[index])) return players.filter(isPresent);
  return players;
}

function globalValue(cell: Cell): Value {
  const { value } = cell;
  if (value === undefined) missing(cell.name);
  return value;
}

const valueSupport = {
  ALL,
  STOP,
  Color,
  Duration,
  add,
  subtract,
  multiply,
  divide,
  remainder,
  multiplyWhole,
  addScaled,
  subtractScaled,
  multiplyScaled,
  whole,
  asNumber,
  isSafe,
  isClear,
  isClearOfHalf,
  isClearOfWhole,
  abs: Math.abs,
  floor: Math.floor,
  plus,
  minus,
  times,
  over,
  modulo,
  equal,
  order,
  truth,
  text,
  show,
  showNumber,
  fit,
  owner,
  /** The owner of a property, for a value that cannot be players. */
  valid: (value: Value): Value => value ?? notOnePlayer(value),
  itemsOf: (collection: Collection): readonly Value[] => collection.items,
  present,
  playerList,
  playerGroup,
  isAmong,
  listField,
  collide,

  test: (value: Value): boolean =>
    typeof value === "boolean" ? value : expected("A condition must be true or false", value, "Compare it with 'is'."),

  milliseconds: (value: Value): number =>
    value instanceof Duration ? value.ms : expected("The time to wait must be a duration such as 5s", value),

  passes: (value: Value): number =>
    typeof value === "number" && value >= 0
      ? Math.trunc(value)
      : expected("The count for repeat must be 0 or more", value),

  items(value: Value): readonly Value[] {
    if (value instanceof Collection) return value.items;
    return isPlayers(value)
      ? playerList(value)
      : expected("What 'over' goes through must be players or a collection", value);
  },

  divisor: (value: number): number => (value === 0 ? divide(1, 0) : value),

  result(value: Value | undefined, name: string): Value {
    if (value !== undefined) return value;
    throw new ScriptError(`The function ${name} ended without 'return', so it has no result to use.`);
  },

  supplied: (value: Value | undefined, name: string): Value => (value === undefined ? missing(name) : value),
  global: globalValue,
  either: (local: Value | undefined, cell: Cell): Value => (local === undefined ? globalValue(cell) : local),
  exists: (cell: Cell): boolean => cell.value !== undefined || cell.predefined,

  forget(cell: Cell): void {
    cell.value = undefined;
    cell.predefined = false;
  },
};

function runSupport({ scheduler, globals }: Env, sections: readonly LinkedSection[], covered?: Set<number>) {
  const { here } = scheduler;

  function runaway(place: number): never {
    here.at = place;
    here.steps = 0;
    throw new LimitError(
      `This ran more than ${formatCount(scheduler.budget)} loop passes and calls without waiting (the step budget), which would freeze a server. Put a wait in the loop, or check that it can end.`,
    );
  }

  function tooDeep(): never {
    throw new LimitError(
      `Functions called each other deeper than the limit of ${LIMITS.callDepth}. Check that the recursion has a case that stops.`,
    );
  }

  function clash({ name }: Cell, place = here.at): never {
    here.at = place;
    return collide(name);
  }

  /** What a failed part of a text becomes. */
  function soften(error: unknown): string {
    if (!(error instanceof SoftError)) throw error;
    scheduler.report("warning", error.message);
    return "[ERROR]";
  }

  return {
    here,
    soften,
    runaway,
    tooDeep,
    /** A local is about to be created. `place` is given where the statement has not noted its own. */
    claim(cell: Cell, place?: number): void {
      if (cell.value !== undefined) clash(cell, place);
    },
    cell: (name: string): Cell => globals.cell(name),
    section: (index: number): LinkedSection => sections[index],
    cover: (place: number): void => void covered?.add(lineOf(place)),

    /** Back from a call, in the middle of a statement. */
    back<T>(value: T, place: number): T {
      here.at = place;
      return value;
    },

    /** The message, type and place of an error that `attempt` may catch. Any other is thrown on. */
    caught(error: unknown): [string, string, string] {
      if (error === STOP || error instanceof LimitError || error instanceof RangeError) throw error;
      return [messageOf(error), error instanceof Error ? error.name : "Error", `at ${scheduler.source}`];
    },

    showSoftly(value: Value): string {
      try {
        return show(value);
      } catch (error) {
        return soften(error);
      }
    },

    /** Makes the run's variables reachable by name. Those that it was given and never mentions are kept too. */
    expose(table: VariableTable, given: Input = {}): void {
      for (const name of Object.keys(given)) if (!(name in table)) table[name] = given[name] as Value;
      scheduler.run.variables = table;
    },
  };
}

export type Support = typeof valueSupport & ReturnType<typeof runSupport>;

/** `sections` is filled once the module is linked. `covered` gets the lines that run, if it was compiled for coverage. */
export function createSupport(env: Env, sections: readonly LinkedSection[], covered?: Set<number>): Support {
  return Object.assign(runSupport(env, sections, covered), valueSupport);
}
