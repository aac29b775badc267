// The parts of Unity's geometry that several features need, beyond the runtime's vectors.
import type { ValueLike } from "../../runtime/values/equality.js";
import { Vector3, type Quaternion } from "../../runtime/values/vector.js";

export interface Placed {
  readonly position: Vector3;
  readonly rotation: Quaternion;
}

/** A size, or the two ends of a range. */
export class Vector2 implements ValueLike {
  readonly kind = "Vector2";
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}

  get identity(): string {
    return `${this.x},${this.y}`;
  }

  get label(): string {
    return `(${this.x}, ${this.y})`;
  }
}

/** From 0 up to 360, with four decimals. */
function degrees(radians: number): number {
  const steps = Math.round((radians * 180e4) / Math.PI);
  return ((steps + 360e4) % 360e4) / 1e4;
}

/** The inverse of `Quaternion.fromEuler`. As in Unity, x stays within 90 degrees of level. */
export function eulerAngles({ x, y, z, w }: Quaternion): Vector3 {
  const tilt = 2 * (w * x - y * z);
  // Looking straight up or down, y and z turn about the same axis, and y takes it all.
  if (Math.abs(tilt) > 1 - 1e-12) return new Vector3(tilt > 0 ? 90 : 270, degrees(2 * Math.atan2(y, w)), 0);
  return new Vector3(
    degrees(Math.asin(tilt)),
    degrees(Math.atan2(2 * (w * y + x * z), 1 - 2 * (x * x + y * y))),
    degrees(Math.atan2(2 * (w * z + x * y), 1 - 2 * (x * x + z * z))),
  );
}
