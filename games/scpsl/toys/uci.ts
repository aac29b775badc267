import { memberMethod, type Declarations, type Member } from "../../../runtime/declare/index.js";
import type { Env } from "../../../runtime/engine/env.js";
import { Quaternion, Vector3 } from "../../../runtime/values/vector.js";
import * as param from "../uci/params.js";
import { classTable, instanceTable } from "../uci/tables.js";
import type { AdminToy, ToyKind } from "./model.js";

const placing = [
  param.thing("rotation", "Quaternion", param.OPTIONAL),
  param.thing("scale", "Vector3", param.OPTIONAL),
] as const;
const spawns = param.bool("spawn", { default: true });

export const spawnPrimitive: Member<unknown> = memberMethod({
  summary: "Puts a shape on the map, and returns it. With `spawn` false, nobody sees it until Spawn is called on it.",
  portable: "PrimitiveObjectToy::Create(position)",
  params: [param.member("type", "PrimitiveType"), param.position, ...placing, spawns],
  returns: "ref:PrimitiveObjectToy",
  needs: ["createToy"],
  run: (_, { host }, primitiveType, position, rotation = Quaternion.none, scale = Vector3.one, isSpawned) =>
    host.createToy("PrimitiveObjectToy", { primitiveType, position, rotation, scale, isSpawned }),
});

function creator(kind: ToyKind): Member<unknown> {
  return memberMethod({
    summary: "Puts one on the map, and returns it. With a parent, its place is relative to that toy.",
    params: [
      param.thing("position", "Vector3", param.OPTIONAL),
      ...placing,
      param.thing("parent", "AdminToy", param.OPTIONAL),
      spawns,
    ],
    returns: `ref:${kind}`,
    needs: ["createToy"],
    run: (_, { host }: Env<"createToy">, position, rotation, scale, parent, isSpawned) =>
      host.createToy(kind, {
        position: position ?? Vector3.zero,
        rotation: rotation ?? Quaternion.none,
        scale: scale ?? Vector3.one,
        parent: parent ?? null,
        isSpawned,
      }),
  });
}

const toy = instanceTable<AdminToy>("ref:AdminToy", {
  shared: "Position Rotation Scale IsStatic MovementSmoothing SyncInterval IsDestroyed",
  members: {
    Spawn: memberMethod({
      summary: "Lets players see it.",
      needs: ["set"],
      run: (target, { host }) => host.set(target, "isSpawned", true),
    }),
    Destroy: memberMethod({
      summary: "Takes it off the map.",
      needs: ["destroyToy"],
      run: (target, { host }) => host.destroyToy(target),
    }),
  },
});

const OWN_PROPERTIES: Readonly<Record<ToyKind, string>> = {
  PrimitiveObjectToy: "Type Color Flags",
  LightSourceToy: "Type Color Intensity Range ShadowType ShadowStrength SpotAngle InnerSpotAngle",
  ShootingTargetToy: "IsGlobal",
  InteractableToy: "Shape InteractionDuration IsLocked CanSearch",
  CameraToy: "Label VerticalConstraints HorizontalConstraint ZoomConstraints",
  CapybaraToy: "CollidersEnabled",
  TextToy: "TextFormat DisplaySize",
};

export const toyTables: Declarations = {
  group: "UCI toys",
  members: [
    toy,
    ...Object.entries(OWN_PROPERTIES).flatMap(([kind, shared]) => [
      instanceTable(`ref:${kind}`, { shared, unsimulated: kind === "LightSourceToy" ? "Shape" : "" }),
      classTable(kind, { Create: creator(kind as ToyKind) }, "Dictionary List Get TryGet"),
    ]),
  ],
};
