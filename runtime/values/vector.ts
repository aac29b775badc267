import type { ValueLike } from "./equality.js";

export interface Point {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

/** Immutable: to move something, give it a new one. */
export class Vector3 implements Point, ValueLike {
  static readonly zero = new Vector3(0, 0, 0);
  static readonly one = new Vector3(1, 1, 1);

  readonly kind = "Vector3";
  constructor(
    readonly x: number,
    readonly y: number,
    readonly z: number,
  ) {}

  get identity(): string {
    return `${this.x},${this.y},${this.z}`;
  }

  get magnitude(): number {
    return Math.hypot(this.x, this.y, this.z);
  }

  get normalized(): Vector3 {
    return this.magnitude === 0 ? this : this.times(1 / this.magnitude);
  }

  plus(other: Point): Vector3 {
    return new Vector3(trim(this.x + other.x), trim(this.y + other.y), trim(this.z + other.z));
  }

  minus(other: Point): Vector3 {
    return this.plus({ x: -other.x, y: -other.y, z: -other.z });
  }

  times(factor: number): Vector3 {
    return new Vector3(trim(this.x * factor), trim(this.y * factor), trim(this.z * factor));
  }

  distanceTo(other: Point): number {
    return Math.hypot(this.x - other.x, this.y - other.y, this.z - other.z);
  }
}

/** Drops the noise of binary arithmetic, so that a script reads back the coordinate it would work out by hand. */
function trim(coordinate: number): number {
  return Math.abs(coordinate) < 1e6 ? Math.round(coordinate * 1e9) / 1e9 + 0 : coordinate;
}

export class Quaternion implements ValueLike {
  static readonly none = new Quaternion(0, 0, 0, 1);

  readonly kind = "Quaternion";
  constructor(
    readonly x: number,
    readonly y: number,
    readonly z: number,
    readonly w: number,
  ) {}

  /** Degrees, turned about z, then x, then y, as in Unity. */
  static fromEuler({ x, y, z }: Point): Quaternion {
    const half = Math.PI / 360;
    const aboutX = new Quaternion(Math.sin(x * half), 0, 0, Math.cos(x * half));
    const aboutY = new Quaternion(0, Math.sin(y * half), 0, Math.cos(y * half));
    const aboutZ = new Quaternion(0, 0, Math.sin(z * half), Math.cos(z * half));
    return aboutY.times(aboutX).times(aboutZ);
  }

  get identity(): string {
    return `${this.x},${this.y},${this.z},${this.w}`;
  }

  get inverse(): Quaternion {
    return new Quaternion(-this.x, -this.y, -this.z, this.w);
  }

  times(other: Quaternion): Quaternion {
    const { x, y, z, w } = this;
    return new Quaternion(
      w * other.x + x * other.w + y * other.z - z * other.y,
      w * other.y + y * other.w + z * other.x - x * other.z,
      w * other.z + z * other.w + x * other.y - y * other.x,
      w * other.w - x * other.x - y * other.y - z * other.z,
    );
  }

  turn(point: Point): Vector3 {
    const { x, y, z } = this.times(new Quaternion(point.x, point.y, point.z, 0)).times(this.inverse);
    return new Vector3(x, y, z);
  }
}
