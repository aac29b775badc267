// Unity's Mathf and Random, and MEC's Timing.
import { memberMethod, property, type Declarations, type Member } from "../../../runtime/declare/index.js";
import { ScriptError } from "../../../runtime/errors.js";
import { float } from "../../../runtime/library/values.js";
import { add, multiply, roundHalfEven, subtract } from "../../../runtime/values/decimal.js";
import { showNumber } from "../../../runtime/values/show.js";
import type { Members } from "../properties.js";
import * as param from "./params.js";
import { classTable, words } from "./tables.js";

export function clamp01(number: number): number {
  return Math.min(1, Math.max(0, number));
}

type Formula = readonly [params: string, summary: string, run: (...numbers: number[]) => number, returns?: "whole"];

const FORMULAS: Readonly<Record<string, Formula>> = {
  Abs: ["value", "The number without its sign.", Math.abs],
  Sign: ["value", "-1 for a negative number, or else 1.", (value) => (value < 0 ? -1 : 1), "whole"],
  Min: ["a b", "The smaller number.", Math.min],
  Max: ["a b", "The greater number.", Math.max],
  Clamp: ["value min max", "The number, kept in a range.", (it, min, max) => (it < min ? min : Math.min(it, max))],
  Clamp01: ["value", "The number, kept from 0 to 1.", clamp01],
  Round: ["value", "The nearest whole number. A half goes to the even one.", roundHalfEven, "whole"],
  Floor: ["value", "The number, rounded down.", Math.floor, "whole"],
  Ceil: ["value", "The number, rounded up.", Math.ceil, "whole"],
  RoundToInt: ["value", "The same as Round.", roundHalfEven, "whole"],
  FloorToInt: ["value", "The same as Floor.", Math.floor, "whole"],
  CeilToInt: ["value", "The same as Ceil.", Math.ceil, "whole"],
  Sqrt: ["value", "The square root.", (value) => float(Math.sqrt(value))],
  Pow: ["value power", "The number raised to a power.", (value, power) => float(value ** power)],
  Sin: ["radians", "The sine.", (radians) => float(Math.sin(radians))],
  Cos: ["radians", "The cosine.", (radians) => float(Math.cos(radians))],
  Lerp: [
    "a b t",
    "The number that is the share `t` of the way from one to the other.",
    (a, b, t) => add(a, multiply(subtract(b, a), clamp01(t))),
  ],
};

function formula(name: string, [params, summary, run, returns]: Formula): Member<unknown> {
  return {
    type: returns ?? "number",
    summary,
    params: words(params).map((each) => param.number(each)),
    get(_, _env, ...numbers: number[]) {
      const result = run(...numbers);
      // Adding zero turns -0 into 0.
      if (Number.isFinite(result)) return result + 0;
      throw new ScriptError(`Mathf::${name}(${numbers.map(showNumber).join(", ")}) has no result that is a number.`);
    },
  };
}

const mathf: Members<unknown> = {
  ...Object.fromEntries(Object.entries(FORMULAS).map(([name, each]) => [name, formula(name, each)])),
  PI: property("number", "Half a turn, in radians.", () => float(Math.PI)),
  Deg2Rad: property("number", "The radians in a degree.", () => float(Math.PI / 180)),
  Rad2Deg: property("number", "The degrees in a radian.", () => float(180 / Math.PI)),
};

const random: Members<unknown> = {
  Range: memberMethod({
    summary: "A whole number from `min` up to `max`, which is left out. A bound written with a point means RangeFloat.",
    params: [param.whole("min"), param.whole("max")],
    returns: "whole",
    run: (_, { dice }, min, max) => (max < min ? dice.whole(max + 1, min) : dice.whole(min, Math.max(min, max - 1))),
  }),
  RangeFloat: memberMethod({
    summary: "Any number from `min` to `max`. Scripts write it as Range, with a point in a bound.",
    params: [param.number("min"), param.number("max")],
    returns: "number",
    run: (_, { dice }, min, max) => dice.real(Math.min(min, max), Math.max(min, max)),
  }),
  value: property("number", "Any number from 0 to 1.", (_, { dice }) => dice.real(0, 1)),
};

const timing: Members<unknown> = {
  DeltaTime: property("number", "The seconds in a tick.", (_, { clock }) => float(1 / clock.tickRate)),
  LocalTime: property("number", "The seconds since the server started.", (_, { clock }) => float(clock.ms / 1000)),
};

export const numbers: Declarations = {
  group: "UCI numbers",
  members: [
    classTable(
      "Mathf",
      mathf,
      `Acos Approximately Asin Atan Atan2 DeltaAngle Epsilon Exp Infinity InverseLerp LerpAngle LerpUnclamped Log Log10
      MoveTowards NegativeInfinity PerlinNoise PingPong Repeat SmoothStep Tan`,
    ),
    classTable("Random", random, "ColorHSV InitState insideUnitCircle insideUnitSphere onUnitSphere rotation state"),
    classTable(
      "Timing",
      timing,
      "CallDelayed CallPeriodically CallContinuously KillCoroutines PauseCoroutines ResumeCoroutines RunCoroutine WaitForSeconds",
    ),
  ],
};
