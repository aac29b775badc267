import { Color } from "../values/value.js";
import { Quaternion, Vector3 } from "../values/vector.js";

export const PRIMITIVE_TYPES = ["Sphere", "Capsule", "Cylinder", "Cube", "Plane", "Quad"] as const;
export type PrimitiveType = (typeof PRIMITIVE_TYPES)[number];

export const COLLIDABLE = 1;
export const VISIBLE = 2;

export interface Transform {
  readonly position: Vector3;
  readonly rotation: Quaternion;
  readonly scale: Vector3;
}

export const NO_TRANSFORM: Transform = { position: Vector3.zero, rotation: Quaternion.none, scale: Vector3.one };

/** All that a client needs to draw one, in world space. */
export interface Primitive extends Transform {
  readonly type: PrimitiveType;
  readonly color: Color;
  /** `COLLIDABLE` and `VISIBLE`. */
  readonly flags: number;
}

/** Primitives in columns of typed arrays, 62 bytes for each. */
export class PrimitiveList {
  readonly positions: Float32Array;
  readonly rotations: Float32Array;
  readonly scales: Float32Array;
  readonly colors: Float32Array;
  readonly types: Uint8Array;
  readonly flags: Uint8Array;
  readonly objectIds: Int32Array;

  constructor(readonly length: number) {
    this.positions = new Float32Array(length * 3);
    this.rotations = new Float32Array(length * 4);
    this.scales = new Float32Array(length * 3);
    this.colors = new Float32Array(length * 4);
    this.types = new Uint8Array(length);
    this.flags = new Uint8Array(length);
    this.objectIds = new Int32Array(length);
  }

  set(index: number, objectId: number, { position, rotation, scale, color, type, flags }: Primitive): void {
    this.positions.set([position.x, position.y, position.z], index * 3);
    this.rotations.set([rotation.x, rotation.y, rotation.z, rotation.w], index * 4);
    this.scales.set([scale.x, scale.y, scale.z], index * 3);
    this.colors.set([color.r, color.g, color.b, color.a], index * 4);
    this.types[index] = PRIMITIVE_TYPES.indexOf(type);
    this.flags[index] = flags;
    this.objectIds[index] = objectId;
  }

  get(index: number): Primitive {
    const three = (column: Float32Array): Vector3 =>
      new Vector3(column[index * 3], column[index * 3 + 1], column[index * 3 + 2]);
    const four = (column: Float32Array): [number, number, number, number] => [
      column[index * 4],
      column[index * 4 + 1],
      column[index * 4 + 2],
      column[index * 4 + 3],
    ];
    return {
      position: three(this.positions),
      rotation: new Quaternion(...four(this.rotations)),
      scale: three(this.scales),
      color: new Color(...four(this.colors)),
      type: PRIMITIVE_TYPES[this.types[index]],
      flags: this.flags[index],
    };
  }
}
