import { Vector2 } from "../../../games/scpsl/geometry.js";
import type { AdminToy, ToyKind, Toys } from "../../../games/scpsl/toys/model.js";
import { Color } from "../../../runtime/values/value.js";
import { Quaternion, Vector3 } from "../../../runtime/values/vector.js";

const WHITE = new Color(1, 1, 1);

export const COMMON_DEFAULTS: Omit<AdminToy, "kind" | "netId" | "isDestroyed"> = {
  position: Vector3.zero,
  rotation: Quaternion.none,
  scale: Vector3.one,
  parent: null,
  isSpawned: false,
  isStatic: false,
  movementSmoothing: 0,
  syncInterval: 0.1,
};

export const OWN_DEFAULTS: { readonly [Kind in ToyKind]: Omit<Toys[Kind], keyof AdminToy> } = {
  PrimitiveObjectToy: { primitiveType: "Sphere", color: WHITE, flags: ["Collidable", "Visible"] },
  LightSourceToy: {
    intensity: 1,
    range: 10,
    color: WHITE,
    shadowType: "None",
    shadowStrength: 1,
    lightType: "Point",
    spotAngle: 30,
    innerSpotAngle: 20,
  },
  ShootingTargetToy: { maxHp: 100, autoResetTime: 0, isGlobal: false },
  InteractableToy: { shape: "Box", interactionDuration: 0, isLocked: false },
  CameraToy: {
    title: "",
    verticalConstraints: new Vector2(-10, 30),
    horizontalConstraint: new Vector2(-25, 25),
    zoomConstraints: new Vector2(0, 1),
  },
  CapybaraToy: { collidersEnabled: true },
  TextToy: { textFormat: "", displaySize: new Vector2(200, 50) },
};
