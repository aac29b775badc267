// Unity's conventions: a block's matrix is translation × rotation × scale, under its parent's.
import { Quaternion, Vector3 } from "../values/vector.js";
import type { Transform } from "./primitives.js";
import { SchematicError, type Block } from "./schematic.js";

/** The images of the x, y and z axes. */
type Axes = readonly [Vector3, Vector3, Vector3];

interface Frame {
  readonly position: Vector3;
  readonly rotation: Quaternion;
  readonly axes: Axes;
  /** The product of the signs of the scales down to here, for each axis. */
  readonly mirror: Vector3;
}

function turnedAxes({ x, y, z, w }: Quaternion): Axes {
  return [
    new Vector3(1 - 2 * (y * y + z * z), 2 * (x * y + z * w), 2 * (x * z - y * w)),
    new Vector3(2 * (x * y - z * w), 1 - 2 * (x * x + z * z), 2 * (y * z + x * w)),
    new Vector3(2 * (x * z + y * w), 2 * (y * z - x * w), 1 - 2 * (x * x + y * y)),
  ];
}

function along([a, b, c]: Axes, { x, y, z }: Vector3, factor: number, from = Vector3.zero): Vector3 {
  return new Vector3(
    from.x + (a.x * x + b.x * y + c.x * z) * factor,
    from.y + (a.y * x + b.y * y + c.y * z) * factor,
    from.z + (a.z * x + b.z * y + c.z * z) * factor,
  );
}

const WORLD: Frame = {
  position: Vector3.zero,
  rotation: Quaternion.none,
  axes: turnedAxes(Quaternion.none),
  mirror: Vector3.one,
};
const signOf = (axis: number): number => (axis < 0 ? -1 : 1);

function frameUnder(parent: Frame, { position, rotation, scale }: Transform): Frame {
  const [x, y, z] = turnedAxes(rotation);
  const { mirror } = parent;
  // A negative scale above mirrors the rotation below it.
  const mirrored = new Quaternion(
    rotation.x * mirror.y * mirror.z,
    rotation.y * mirror.x * mirror.z,
    rotation.z * mirror.x * mirror.y,
    rotation.w,
  );
  return {
    position: along(parent.axes, position, 1, parent.position),
    rotation: parent.rotation.times(mirrored),
    axes: [along(parent.axes, x, scale.x), along(parent.axes, y, scale.y), along(parent.axes, z, scale.z)],
    mirror: new Vector3(mirror.x * signOf(scale.x), mirror.y * signOf(scale.y), mirror.z * signOf(scale.z)),
  };
}

/** Unity's `lossyScale`: signed, and without any shear. */
function lossyScale({ rotation, axes }: Frame): Vector3 {
  const [x, y, z] = turnedAxes(rotation).map(
    (unit, axis) => unit.x * axes[axis].x + unit.y * axes[axis].y + unit.z * axes[axis].z,
  );
  return new Vector3(x, y, z);
}

/** Calls `visit` with each block's transform in the world, given where the schematic's root is placed. */
export function eachWorldTransform(
  blocks: readonly Block[],
  placement: Transform,
  visit: (index: number, world: Transform) => void,
): void {
  // Blocks come depth first, so only the frames of the current block's ancestors are kept.
  const ancestors: [index: number, frame: Frame][] = [[-1, frameUnder(WORLD, placement)]];
  blocks.forEach(({ parent, position, rotation, scale, name, objectId }, index) => {
    while (ancestors[ancestors.length - 1][0] !== parent) ancestors.pop();
    const frame = frameUnder(ancestors[ancestors.length - 1][1], {
      position,
      rotation: Quaternion.fromEuler(rotation),
      scale,
    });
    const world = { position: frame.position, rotation: frame.rotation, scale: lossyScale(frame) };
    if (
      ![world.position, world.scale].every(({ x, y, z }) =>
        Number.isFinite(Math.fround(x) + Math.fround(y) + Math.fround(z)),
      )
    ) {
      throw new SchematicError(
        `The block "${name.slice(0, 60)}" (ObjectId ${objectId}) ends up farther away or larger than the game can hold. Check its parents' scales.`,
      );
    }
    ancestors.push([index, frame]);
    visit(index, world);
  });
}
