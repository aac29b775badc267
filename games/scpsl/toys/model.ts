// Admin toys: the shapes, lights and signs that scripts put on the map. They are changed through the host's `set`.
import type { Color, Player } from "../../../runtime/values/value.js";
import type { Quaternion, Vector3 } from "../../../runtime/values/vector.js";
import type { Enum } from "../enums.js";
import type { Vector2 } from "../geometry.js";

export interface PlayerCamera {
  readonly kind: "PlayerCamera";
  readonly label: string;
  readonly player: Player;
}

export type ToyParent = AdminToy | Player | PlayerCamera;

/** Its position, rotation and scale are relative to its parent. */
export interface AdminToy {
  readonly kind: ToyKind;
  readonly netId: number;
  readonly position: Vector3;
  readonly rotation: Quaternion;
  readonly scale: Vector3;
  readonly parent: ToyParent | null;
  /** Players see it only once this is set. */
  readonly isSpawned: boolean;
  readonly isDestroyed: boolean;
  readonly isStatic: boolean;
  readonly movementSmoothing: number;
  readonly syncInterval: number;
}

export interface PrimitiveObjectToy extends AdminToy {
  readonly kind: "PrimitiveObjectToy";
  readonly primitiveType: Enum<"PrimitiveType">;
  readonly color: Color;
  readonly flags: readonly Enum<"PrimitiveFlags">[];
}

export interface LightSourceToy extends AdminToy {
  readonly kind: "LightSourceToy";
  readonly intensity: number;
  readonly range: number;
  readonly color: Color;
  readonly shadowType: Enum<"LightShadows">;
  readonly shadowStrength: number;
  readonly lightType: Enum<"LightType">;
  readonly spotAngle: number;
  readonly innerSpotAngle: number;
}

export interface ShootingTargetToy extends AdminToy {
  readonly kind: "ShootingTargetToy";
  readonly maxHp: number;
  /** In seconds. */
  readonly autoResetTime: number;
  /** Everyone sees its hits, not only the shooter. */
  readonly isGlobal: boolean;
}

export interface InteractableToy extends AdminToy {
  readonly kind: "InteractableToy";
  readonly shape: Enum<"ColliderShape">;
  /** The seconds that the key must be held. */
  readonly interactionDuration: number;
  readonly isLocked: boolean;
}

export interface CameraToy extends AdminToy {
  readonly kind: "CameraToy";
  /** What SCP-079 sees it called. */
  readonly title: string;
  readonly verticalConstraints: Vector2;
  readonly horizontalConstraint: Vector2;
  readonly zoomConstraints: Vector2;
}

export interface CapybaraToy extends AdminToy {
  readonly kind: "CapybaraToy";
  readonly collidersEnabled: boolean;
}

export interface TextToy extends AdminToy {
  readonly kind: "TextToy";
  readonly textFormat: string;
  readonly displaySize: Vector2;
}

export interface Toys {
  PrimitiveObjectToy: PrimitiveObjectToy;
  LightSourceToy: LightSourceToy;
  ShootingTargetToy: ShootingTargetToy;
  InteractableToy: InteractableToy;
  CameraToy: CameraToy;
  CapybaraToy: CapybaraToy;
  TextToy: TextToy;
}

export type ToyKind = keyof Toys;

export interface ToyEntities extends Toys {
  AdminToy: AdminToy;
  Vector2: Vector2;
}

export function isToy(parent: ToyParent | null): parent is AdminToy {
  return parent !== null && parent.kind !== "Player" && parent.kind !== "PlayerCamera";
}
