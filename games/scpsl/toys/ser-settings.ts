import { defineMethod, type Declarations } from "../../../runtime/declare/index.js";
import type { Env } from "../../../runtime/engine/env.js";
import { ScriptError } from "../../../runtime/errors.js";
import { divide } from "../../../runtime/values/decimal.js";
import * as arg from "../arg.js";
import { Vector2 } from "../geometry.js";
import { flagSet } from "../properties.js";
import { toy } from "./arguments.js";
import type { AdminToy } from "./model.js";
import { toyMembers } from "./ser-properties.js";

const OPTIONAL = { optional: true } as const;
const ANGLE = { min: -180, max: 180, ...OPTIONAL };
const ZOOM = { min: 0, max: 1, ...OPTIONAL };

/** Sets those that the script gave. */
function change<Toy extends AdminToy>({ host }: Env<"set">, target: Toy, settings: Partial<Toy>): void {
  for (const field of Object.keys(settings) as (keyof Toy & string)[]) {
    const value = settings[field];
    if (value !== undefined) host.set(target, field, value);
  }
}

function pair(current: Vector2, x: number | undefined, y: number | undefined): Vector2 | undefined {
  return x === undefined && y === undefined ? undefined : new Vector2(x ?? current.x, y ?? current.y);
}

function range(current: Vector2, from: number | undefined, to: number | undefined, names: string): Vector2 | undefined {
  if (from !== undefined && to !== undefined && from > to)
    throw new ScriptError(`Of a camera's ${names}, the first cannot be more than the second. Swap them.`);
  return pair(current, from, to);
}

export const toySettings: Declarations = {
  group: "Toy settings",
  members: toyMembers,
  methods: [
    defineMethod({
      name: "SetPrimitiveObjectProperties",
      summary: "Changes the shape, colour or flags of a primitive toy.",
      params: [
        toy("toy", "PrimitiveObjectToy"),
        arg.member("type", "PrimitiveType", OPTIONAL),
        arg.color("color", OPTIONAL),
        arg.flags("flags", "PrimitiveFlags", OPTIONAL),
      ],
      needs: ["set"],
      run: (env, target, primitiveType, color, flags) =>
        change(env, target, { primitiveType, color, flags: flags && flagSet("PrimitiveFlags", flags) }),
    }),
    defineMethod({
      name: "SetLightSourceProperties",
      summary: "Changes how a light toy shines.",
      params: [
        toy("light", "LightSourceToy"),
        arg.number("intensity", OPTIONAL),
        arg.number("range", OPTIONAL),
        arg.color("color", OPTIONAL),
        arg.member("shadowType", "LightShadows", OPTIONAL),
        arg.number("shadowStrength", OPTIONAL),
        arg.member("lightType", "LightType", OPTIONAL),
      ],
      needs: ["set"],
      run: (env, target, intensity, range, color, shadowType, shadowStrength, lightType) =>
        change(env, target, { intensity, range, color, shadowType, shadowStrength, lightType }),
    }),
    defineMethod({
      name: "SetShootingTargetProperties",
      summary: "Changes a shooting target's health, its seconds until a reset, or whether everyone sees its hits.",
      params: [
        toy("target", "ShootingTargetToy"),
        arg.whole("maxHp", { min: 1, max: 256, ...OPTIONAL }),
        arg.whole("autoResetTime", { min: -1, max: 11, ...OPTIONAL }),
        arg.bool("synchronizeDamage", OPTIONAL),
      ],
      needs: ["set"],
      run: (env, target, maxHp, autoResetTime, isGlobal) => change(env, target, { maxHp, autoResetTime, isGlobal }),
    }),
    defineMethod({
      name: "SetInteractableProperties",
      summary: "Changes an interactable toy's shape, how long its key must be held, or its lock.",
      params: [
        toy("toy", "InteractableToy"),
        arg.member("shape", "ColliderShape", OPTIONAL),
        arg.duration("interactionDuration", OPTIONAL),
        arg.bool("isLocked", OPTIONAL),
      ],
      needs: ["set"],
      run: (env, target, shape, ms, isLocked) =>
        change(env, target, { shape, interactionDuration: ms && divide(ms, 1000), isLocked }),
    }),
    defineMethod({
      name: "SetCameraProperties",
      summary: "Changes a camera toy's name, or how far it turns and zooms.",
      params: [
        toy("camera", "CameraToy"),
        arg.text("label", OPTIONAL),
        arg.number("up", ANGLE),
        arg.number("down", ANGLE),
        arg.number("left", ANGLE),
        arg.number("right", ANGLE),
        arg.number("minZoom", ZOOM),
        arg.number("maxZoom", ZOOM),
      ],
      needs: ["set"],
      run: (env, camera, title, up, down, left, right, minZoom, maxZoom) =>
        change(env, camera, {
          title,
          verticalConstraints: range(camera.verticalConstraints, up, down, "up and down limits"),
          horizontalConstraint: range(camera.horizontalConstraint, left, right, "left and right limits"),
          zoomConstraints: range(camera.zoomConstraints, minZoom, maxZoom, "two zoom limits"),
        }),
    }),
    defineMethod({
      name: "SetTextProperties",
      summary: "Changes what a text toy says, or the size of its box.",
      params: [
        toy("toy", "TextToy"),
        arg.text("text", OPTIONAL),
        arg.number("width", OPTIONAL),
        arg.number("height", OPTIONAL),
      ],
      needs: ["set"],
      run: (env, target, textFormat, width, height) =>
        change(env, target, { textFormat, displaySize: pair(target.displaySize, width, height) }),
    }),
  ],
};
