// What the compiler calls for UCI's operators and keywords. A second colon keeps these names out of scripts' reach.
import type { NamedValue } from "../../../runtime/declare/arg.js";
import type { EventPayload } from "../../../runtime/declare/event.js";
import { defineMethod, type Declarations, type Method, type Param, type Type } from "../../../runtime/declare/index.js";
import { isA, typeOf } from "../../../runtime/declare/types.js";
import { listField } from "../../../runtime/engine/events.js";
import type { LinkedSection } from "../../../runtime/engine/linked-section.js";
import { ScriptError } from "../../../runtime/errors.js";
import { nearest } from "../../../runtime/nearest.js";
import * as decimal from "../../../runtime/values/decimal.js";
import { text } from "../../../runtime/values/operators.js";
import { describe } from "../../../runtime/values/show.js";
import { Collection, type Value } from "../../../runtime/values/value.js";
import { Vector3 } from "../../../runtime/values/vector.js";
import * as arg from "../arg.js";
import { ENUMS, type EnumName } from "../enums.js";
import * as loose from "./arguments.js";
import { UNSIMULATED_CLASSES } from "./unsimulated.js";
import { holds, looselyEqual, numberIn, print } from "./values.js";

const operands = [arg.value("left"), arg.value("right")] as const;
const event = arg.opaque<EventPayload>("event");

function test(name: string, passes: (left: Value, right: Value) => boolean): Method {
  return defineMethod({
    name: `uci::${name}`,
    summary: "A comparison.",
    params: operands,
    returns: "bool",
    pure: true,
    run: (_, left, right) => passes(left, right),
  });
}

/** False when either side is not a number. */
function difference(left: Value, right: Value): number {
  return typeof left === "number" && typeof right === "number"
    ? left - right
    : (numberIn(left) ?? NaN) - (numberIn(right) ?? NaN);
}

function arithmetic(
  name: string,
  sign: string,
  onNumbers: (a: number, b: number) => number,
  otherwise: (a: Value, b: Value) => Value | undefined,
): Method {
  const slowly = (left: Value, right: Value): Value => {
    const [a, b] = [numberIn(left), numberIn(right)];
    const result = otherwise(left, right) ?? (a === undefined || b === undefined ? undefined : onNumbers(a, b));
    if (result === undefined)
      throw new ScriptError(
        `${sign} cannot work on ${describe(left)} and ${describe(right)}. It needs numbers or vectors.`,
      );
    return result;
  };
  return defineMethod({
    name: `uci::${name}`,
    summary: "Arithmetic on numbers or vectors.",
    params: operands,
    returns: "any",
    pure: true,
    run: (_, left, right) =>
      typeof left === "number" && typeof right === "number" ? onNumbers(left, right) : slowly(left, right),
  });
}

function scaled(vector: Value, factor: Value): Vector3 | undefined {
  return vector instanceof Vector3 && typeof factor === "number" ? vector.times(factor) : undefined;
}

/** Checks a value that is assigned to a field of an event. */
function conversion(type: Type, param: Param): Method {
  return {
    name: `uci::as ${type}`,
    summary: "Converts a value.",
    params: [param],
    returns: type,
    needs: [],
    run: (_, value: Value) => value,
  };
}

export const language: Declarations = {
  group: "UCI language",
  unsimulatedClasses: UNSIMULATED_CLASSES,
  methods: [
    test("equal", looselyEqual),
    test("unequal", (left, right) => !looselyEqual(left, right)),
    test("less", (left, right) => difference(left, right) < 0),
    test("atMost", (left, right) => difference(left, right) <= 0),
    test("greater", (left, right) => difference(left, right) > 0),
    test("atLeast", (left, right) => difference(left, right) >= 0),
    test("equals", (left, right) => print(left).toLowerCase() === print(right).toLowerCase()),
    test("is", (value, type) => value !== null && isA(typeOf(value), type as Type)),
    test("contains", (whole, part) =>
      whole instanceof Collection
        ? holds(whole, part)
        : whole !== null && print(whole).toLowerCase().includes(print(part).toLowerCase())),
    defineMethod({
      name: "uci::truth",
      summary: "A condition with no operator.",
      params: [arg.value("value")],
      returns: "bool",
      run: (_, value) => (typeof value === "boolean" ? value : !/^(|null|0|false)$/i.test(print(value))),
    }),

    arithmetic("add", "+", decimal.add, (a, b) =>
      typeof a === "string" ? text(a + print(b)) : a instanceof Vector3 && b instanceof Vector3 ? a.plus(b) : undefined,
    ),
    arithmetic("subtract", "-", decimal.subtract, (a, b) =>
      a instanceof Vector3 && b instanceof Vector3 ? a.minus(b) : undefined,
    ),
    arithmetic("multiply", "*", decimal.multiply, (a, b) => scaled(a, b) ?? scaled(b, a)),
    arithmetic("divide", "/", decimal.divide, (a, b) =>
      typeof b === "number" && b !== 0 ? scaled(a, 1 / b) : undefined,
    ),
    arithmetic("remainder", "%", decimal.remainder, () => undefined),
    arithmetic(
      "and",
      "&",
      (a, b) => a & b,
      (a, b) => (typeof a === "boolean" ? a && b === true : undefined),
    ),
    arithmetic(
      "or",
      "|",
      (a, b) => a | b,
      (a, b) => (typeof a === "boolean" ? a || b === true : undefined),
    ),
    arithmetic(
      "xor",
      "^",
      (a, b) => a ^ b,
      (a, b) => (typeof a === "boolean" ? a !== (b === true) : undefined),
    ),

    defineMethod({
      name: "uci::print",
      summary: "A value as text.",
      params: [arg.value("value")],
      returns: "text",
      pure: true,
      run: (_, value) => print(value),
    }),
    defineMethod({
      name: "uci::list",
      summary: "A list field of an event.",
      params: [arg.opaque<unknown>("field")],
      returns: "collection?",
      run: (_, field) => listField(field) ?? null,
    }),
    defineMethod({
      name: "uci::given",
      summary: "A value that whoever started the action supplied.",
      params: [event, arg.text("name")],
      returns: "any",
      run: (_, payload, name) =>
        (Object.entries(payload).find(([key]) => key.toLowerCase() === name)?.[1] as Value | undefined) ?? null,
    }),
    conversion("number", loose.number("value")),
    conversion("bool", loose.bool("value")),
    conversion("text", loose.text("value")),
    conversion("ref:Vector3", arg.reference("value", "Vector3")),
    ...(
      [
        "RoleTypeId",
        "RoleChangeReason",
        "ItemType",
        "CandyKindID",
        "IntercomState",
        "RadioRangeLevel",
      ] satisfies EnumName[]
    ).map((name) => conversion(`enum:${name}`, loose.member("value", name as keyof typeof ENUMS))),
    defineMethod({
      name: "uci::unsimulated",
      summary: "Stands for something that only the real game has.",
      params: [arg.text("name")],
      returns: "any",
      run(_, name) {
        throw new ScriptError(`serc does not simulate ${name}. It may work on a real server.`);
      },
    }),

    defineMethod({
      name: "uci::action",
      summary: "Runs a custom action at once, with the same event.",
      params: [{ ...loose.text("action"), refersTo: "action" }, event, arg.value("item")],
      run({ scripts, scheduler }, name, payload, item) {
        const section = scripts.action(name);
        if (section) return void scheduler.start(section, { event: payload, item }, scheduler.run.origin);
        const closest = nearest(
          name,
          scripts.sections.filter(({ trigger }) => trigger.kind === "action").map((each) => each.name),
        );
        throw new ScriptError(
          `There is no action called ${name}. ${closest ? `The closest one is ${closest}.` : "Load its file too."}`,
        );
      },
    }),
    defineMethod({
      name: "uci::after",
      summary: "Starts a delayed statement as a run of its own.",
      params: [arg.opaque<LinkedSection>("statement"), arg.opaque<NamedValue[]>("variables")],
      run: ({ scheduler }, section, variables) =>
        void scheduler.start(section, Object.fromEntries(variables), scheduler.run.origin),
    }),
  ],
};
