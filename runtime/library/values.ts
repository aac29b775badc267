// What every value has, and the small types that need no file of their own.
import { arg, defineMembers, defineMethod, property, type Declarations } from "../declare/index.js";
import { isA, typeOf } from "../declare/types.js";
import type { Env } from "../engine/env.js";
import { owner } from "../engine/module-helpers.js";
import { SoftError } from "../errors.js";
import { describe, show } from "../values/show.js";
import { isLiteral, isReference, kindOf, type Color, type Reference, type Value } from "../values/value.js";
import type { Quaternion, Vector3 } from "../values/vector.js";
import { readNumber } from "../values/words.js";

/** The game's numbers are floats, which have seven digits. */
export function float(number: number): number {
  return Number.isInteger(number) ? number : Number(number.toPrecision(7));
}

function refName(reference: Reference | null): string {
  if (reference === null)
    throw new SoftError("This reference is invalid, so it has no class name. Test -> isValid first.");
  return "refName" in reference ? String(reference.refName) : reference.kind;
}

function refAssembly(reference: Reference | null, { library }: Env<never>): string {
  const type = typeOf(owner(reference));
  const found = [...library.assemblies].find(([kind]) => isA(type, `ref:${kind}`));
  if (found) return found[1];
  throw new SoftError(`serc does not simulate 'refAssembly' of ${describe(reference)}. It may work on a real server.`);
}

export const values: Declarations = {
  group: "Values",
  assemblies: {
    "Newtonsoft.Json": ["JToken"],
    "UnityEngine.CoreModule": ["Vector3", "Quaternion"],
    mscorlib: ["DateTime"],
  },
  methods: [
    defineMethod({
      name: "ValidRef",
      summary: "Whether a reference points at something.",
      portable: "{*reference -> isValid}",
      params: [arg.anyReference("reference")],
      returns: "bool",
      tests: "validity",
      run: (_, reference) => reference !== null,
    }),
    defineMethod({
      name: "IsLiteral",
      summary: "Whether a value is a literal.",
      portable: "{$value -> valType}",
      params: [arg.value("value")],
      returns: "bool",
      run: (_, value) => isLiteral(value),
    }),
    defineMethod({
      name: "IsNumber",
      summary: "Whether a value is a number, or text that spells one.",
      portable: '{$value -> valType} is "Number"',
      params: [arg.value("value")],
      returns: "bool",
      run: (_, value) => typeof value === "number" || (typeof value === "string" && readNumber(value) !== undefined),
    }),
  ],
  members: [
    defineMembers<Value>({
      space: "ser",
      owner: "any",
      members: {
        valType: property("text", "Text, Number, Bool, Duration, Color, Player, Collection or Reference.", (value) =>
          isReference(value) ? "Reference" : kindOf(value),
        ),
      },
    }),
    defineMembers<Reference | null>({
      space: "ser",
      owner: "ref",
      members: {
        isValid: property("bool", "Whether it points at something.", (reference) => reference !== null, {
          tests: "validity",
        }),
        isInvalid: property("bool", "Whether it points at nothing.", (reference) => reference === null, {
          tests: "validity",
        }),
        refName: property("text", "The name of its class.", refName),
        refAssembly: property("text", "The name of the library that its class comes from.", refAssembly),
      },
    }),
    defineMembers<boolean>({
      space: "ser",
      owner: "bool",
      members: {
        not: property("bool", "The opposite.", (bool) => !bool),
        asNumber: property("whole", "1 or 0.", (bool) => Number(bool)),
        asText: property("text", "true or false, as text.", show),
        asString: property("text", "true or false, as text.", show, { portable: "asText" }),
      },
    }),
    defineMembers<Color>({
      space: "ser",
      owner: "color",
      members: {
        r: property("number", "Red, from 0 to 1.", ({ r }) => float(r)),
        g: property("number", "Green, from 0 to 1.", ({ g }) => float(g)),
        b: property("number", "Blue, from 0 to 1.", ({ b }) => float(b)),
        a: property("number", "Opacity, from 0 to 1.", ({ a }) => float(a)),
        hex: property("text", "As #RRGGBBAA.", ({ hex }) => hex),
      },
    }),
    defineMembers<Vector3>({
      space: "ser",
      owner: "ref:Vector3",
      members: {
        x: property("number", "To the right.", ({ x }) => float(x)),
        y: property("number", "Upwards.", ({ y }) => float(y)),
        z: property("number", "Forwards.", ({ z }) => float(z)),
        magnitude: property("number", "Its length.", ({ magnitude }) => float(magnitude)),
        sqrMagnitude: property("number", "Its length squared.", ({ magnitude }) => float(magnitude ** 2)),
        normalized: property("ref:Vector3", "The same direction with length 1.", ({ normalized }) => normalized),
      },
    }),
    defineMembers<Quaternion>({
      space: "ser",
      owner: "ref:Quaternion",
      members: {
        x: property("number", "The x component.", ({ x }) => float(x)),
        y: property("number", "The y component.", ({ y }) => float(y)),
        z: property("number", "The z component.", ({ z }) => float(z)),
        w: property("number", "The w component.", ({ w }) => float(w)),
      },
      unsimulated: ["eulerAngles", "normalized"],
    }),
  ],
};
