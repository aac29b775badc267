// Unity's vectors, rotations and colours. They never change: to alter one, make another.
import { memberMethod, property, type Declarations, type Member, type Param } from "../../../runtime/declare/index.js";
import type { Type, ValueOf } from "../../../runtime/declare/types.js";
import { float } from "../../../runtime/library/values.js";
import { Color, type Value } from "../../../runtime/values/value.js";
import { Quaternion, Vector3 } from "../../../runtime/values/vector.js";
import { Vector2, eulerAngles } from "../geometry.js";
import type { Members } from "../properties.js";
import { clamp01 } from "./numbers.js";
import * as param from "./params.js";
import { classTable, instanceTable } from "./tables.js";
import { print } from "./values.js";

function constants<T extends Type>(type: T, values: Readonly<Record<string, NoInfer<ValueOf<T>>>>): Members<unknown> {
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [name, { type, summary: print(value as Value), get: () => value }]),
  );
}

const [x, y, z] = [param.number("x"), param.number("y"), param.number("z")];
const vector = (name: string): Param<Vector3> => param.thing(name, "Vector3");

function measure(summary: string, run: (a: Vector3, b: Vector3) => number): Member<unknown> {
  return memberMethod({
    summary,
    params: [vector("a"), vector("b")],
    returns: "number",
    run: (_, _env, a, b) => float(run(a, b)),
  });
}

const vector3Class = classTable(
  "Vector3",
  {
    new: memberMethod({
      summary: "A point or a direction.",
      params: [x, y, param.number("z", { default: 0 })],
      returns: "ref:Vector3",
      run: (_, _env, x, y, z) => new Vector3(x, y, z),
    }),
    ...constants("ref:Vector3", {
      zero: Vector3.zero,
      one: Vector3.one,
      up: new Vector3(0, 1, 0),
      down: new Vector3(0, -1, 0),
      left: new Vector3(-1, 0, 0),
      right: new Vector3(1, 0, 0),
      forward: new Vector3(0, 0, 1),
      back: new Vector3(0, 0, -1),
    }),
    Distance: measure("The distance between two points.", (a, b) => a.distanceTo(b)),
    Dot: measure("The dot product.", (a, b) => a.x * b.x + a.y * b.y + a.z * b.z),
    Lerp: memberMethod({
      summary: "The point that is the share `t` of the way from one to the other.",
      params: [vector("a"), vector("b"), param.number("t")],
      returns: "ref:Vector3",
      run: (_, _env, a, b, t) => a.plus(b.minus(a).times(clamp01(t))),
    }),
  },
  `positiveInfinity negativeInfinity Angle SignedAngle ClampMagnitude Cross LerpUnclamped Magnitude SqrMagnitude Max Min
  MoveTowards Normalize Project ProjectOnPlane Reflect RotateTowards Scale Slerp SlerpUnclamped SmoothDamp`,
);

const vector2Class = classTable(
  "Vector2",
  {
    new: memberMethod({
      summary: "A pair of numbers.",
      params: [x, y],
      returns: "ref:Vector2",
      run: (_, _env, x, y) => new Vector2(x, y),
    }),
    ...constants("ref:Vector2", { zero: new Vector2(0, 0), one: new Vector2(1, 1) }),
  },
  "up down left right Angle Distance Dot Lerp Max Min MoveTowards Perpendicular Reflect Scale",
);

const quaternionClass = classTable(
  "Quaternion",
  {
    new: memberMethod({
      summary: "A rotation from its four components.",
      params: [x, y, z, param.number("w")],
      returns: "ref:Quaternion",
      run: (_, _env, x, y, z, w) => new Quaternion(x, y, z, w),
    }),
    ...constants("ref:Quaternion", { identity: Quaternion.none }),
    Euler: memberMethod({
      summary: "A rotation from degrees about each axis: three numbers, or one vector.",
      params: [param.thingOr("Vector3", x), param.number("y", { default: 0 }), param.number("z", { default: 0 })],
      returns: "ref:Quaternion",
      run: (_, _env, x, y, z) => Quaternion.fromEuler(typeof x === "number" ? { x, y, z } : x),
    }),
    Inverse: memberMethod({
      summary: "The rotation that undoes one.",
      params: [param.thing("rotation", "Quaternion")],
      returns: "ref:Quaternion",
      run: (_, _env, { inverse }) => inverse,
    }),
  },
  "Angle AngleAxis Dot FromToRotation Lerp LerpUnclamped LookRotation Normalize RotateTowards Slerp SlerpUnclamped",
);

const colorClass = classTable(
  "Color",
  {
    new: memberMethod({
      summary: "A colour from channels that run from 0 to 1.",
      params: [param.number("r"), param.number("g"), param.number("b"), param.number("a", { default: 1 })],
      returns: "color",
      run: (_, _env, r, g, b, a) => new Color(r, g, b, a),
    }),
    ...constants("color", {
      red: new Color(1, 0, 0),
      green: new Color(0, 1, 0),
      blue: new Color(0, 0, 1),
      white: new Color(1, 1, 1),
      black: new Color(0, 0, 0),
      yellow: Color.fromHex("FFEB04"),
      cyan: new Color(0, 1, 1),
      magenta: new Color(1, 0, 1),
      gray: new Color(0.5, 0.5, 0.5),
      grey: new Color(0.5, 0.5, 0.5),
      clear: new Color(0, 0, 0, 0),
    }),
  },
  "HSVToRGB RGBToHSV Lerp LerpUnclamped",
);

export const geometry: Declarations = {
  group: "UCI vectors and colours",
  members: [
    instanceTable("ref:Vector3", { shared: "x y z magnitude sqrMagnitude normalized", unsimulated: "Set Normalize" }),
    instanceTable("ref:Vector2", { shared: "x y" }),
    instanceTable<Quaternion>("ref:Quaternion", {
      shared: "x y z w",
      members: { eulerAngles: property("ref:Vector3", "Its degrees about each axis.", eulerAngles) },
    }),
    instanceTable("color", { shared: "r g b a", unsimulated: "gamma linear grayscale maxColorComponent" }),
    vector3Class,
    vector2Class,
    quaternionClass,
    colorClass,
  ],
};
