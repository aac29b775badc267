// The colliders that collidable primitives leave on the server.
import { Vector3, type Point } from "../values/vector.js";
import { COLLIDABLE, PRIMITIVE_TYPES, type Primitive, type PrimitiveList, type PrimitiveType } from "./primitives.js";
import { SpatialHash } from "./spatial-hash.js";

/** Half the size of each mesh at scale 1. */
export const HALF_SIZES: Readonly<Record<PrimitiveType, Vector3>> = {
  Sphere: new Vector3(0.5, 0.5, 0.5),
  Capsule: new Vector3(0.5, 1, 0.5),
  Cylinder: new Vector3(0.5, 1, 0.5),
  Cube: new Vector3(0.5, 0.5, 0.5),
  Plane: new Vector3(5, 0, 5),
  Quad: new Vector3(0.5, 0.5, 0),
};

/** Lets a point lie on a plane or a quad, which have no thickness. */
const TOUCH = 1e-4;
const UNITS = [new Vector3(1, 0, 0), new Vector3(0, 1, 0), new Vector3(0, 0, 1)];

const dot = (a: Point, b: Point): number => a.x * b.x + a.y * b.y + a.z * b.z;
const cross = (a: Point, b: Point): Point => ({
  x: a.y * b.z - a.z * b.y,
  y: a.z * b.x - a.x * b.z,
  z: a.x * b.y - a.y * b.x,
});

function halfSizeOf({ type, scale }: Pick<Primitive, "type" | "scale">): number[] {
  const { x, y, z } = HALF_SIZES[type];
  return [Math.abs(scale.x) * x, Math.abs(scale.y) * y, Math.abs(scale.z) * z];
}

/** By the mesh's true shape. */
export function containsPoint(primitive: Primitive, point: Point): boolean {
  const { position, rotation, type } = primitive;
  const local = rotation.inverse.turn({ x: point.x - position.x, y: point.y - position.y, z: point.z - position.z });
  const half = halfSizeOf(primitive);
  const [x, y, z] = [local.x, local.y, local.z].map((offset, axis) => Math.abs(offset) / (half[axis] + TOUCH));
  if (type === "Sphere") return x * x + y * y + z * z <= 1;
  if (type === "Cylinder") return x * x + z * z <= 1 && y <= 1;
  if (type === "Capsule") return x * x + z * z + Math.max(0, y * 2 - 1) ** 2 <= 1;
  return Math.max(x, y, z) <= 1;
}

/** By the turned box around the mesh: they overlap unless some axis separates them. */
export function overlapsBox(primitive: Primitive, center: Point, extent: Point): boolean {
  const { position, rotation } = primitive;
  const axes = UNITS.map((unit) => rotation.turn(unit));
  const half = halfSizeOf(primitive);
  const offset = { x: center.x - position.x, y: center.y - position.y, z: center.z - position.z };
  return [...UNITS, ...axes, ...UNITS.flatMap((unit) => axes.map((axis) => cross(unit, axis)))].every((line) => {
    const own = axes.reduce((sum, axis, index) => sum + half[index] * Math.abs(dot(axis, line)), 0);
    const other = extent.x * Math.abs(line.x) + extent.y * Math.abs(line.y) + extent.z * Math.abs(line.z);
    return Math.abs(dot(offset, line)) <= own + other + TOUCH;
  });
}

/** One grid for each order of size, so that a huge floor does not make every query wide. */
export class ColliderIndex {
  private readonly grids: { readonly radius: number; readonly hash: SpatialHash }[];

  constructor({ length, flags, types, scales, positions }: PrimitiveList) {
    const bySize = new Map<number, number[]>();
    for (let index = 0; index < length; index++) {
      if ((flags[index] & COLLIDABLE) === 0) continue;
      const scale = new Vector3(scales[index * 3], scales[index * 3 + 1], scales[index * 3 + 2]);
      const size = Math.hypot(...halfSizeOf({ type: PRIMITIVE_TYPES[types[index]], scale })) + TOUCH * 2;
      const radius = 4 ** Math.max(0, Math.ceil(Math.log2(size) / 2));
      if (!bySize.has(radius)) bySize.set(radius, []);
      bySize.get(radius)?.push(index);
    }
    this.grids = [...bySize].map(([radius, indexes]) => ({
      radius,
      hash: new SpatialHash(positions, radius * 2, Int32Array.from(indexes)),
    }));
  }

  /** The indexes of the collidable primitives that may come within `reach` of the point, in order. */
  near({ x, y, z }: Point, reach: number): number[] {
    const indexes: number[] = [];
    for (const { radius, hash } of this.grids)
      hash.forEachNear(x, y, z, reach + radius, (index) => indexes.push(index));
    return indexes.sort((a, b) => a - b);
  }
}
