import fc from "fast-check";
import { Color, optimiseSchematic, readSchematic, Vector3 } from "../../games/index.js";
import { containsPoint, overlapsBox } from "../../runtime/cluster/colliders.js";
import { orderOf, sortByKey } from "../../runtime/cluster/sort.js";
import { SpatialHash } from "../../runtime/cluster/spatial-hash.js";
import { Quaternion } from "../../runtime/values/vector.js";
import { cube, schematicText, world, xyz } from "./support.js";

const SETTINGS = { seed: 1, numRuns: 150 };
const AXES = [0, 1, 2];
const triple = (number) => fc.tuple(number, number, number);
const between = (min, max) => fc.integer({ min: min * 97, max: max * 97 }).map((number) => number / 97);
const listOf = ({ x, y, z }) => [x, y, z];
const near = (numbers) => numbers.map((number) => expect.closeTo(number, 3));

/** Unity turns about z, then x, then y. */
function turn(point, degrees) {
  return [2, 0, 1].reduce((from, axis) => {
    const [a, b, angle] = [(axis + 1) % 3, (axis + 2) % 3, (degrees[axis] * Math.PI) / 180];
    return from
      .with(a, from[a] * Math.cos(angle) - from[b] * Math.sin(angle))
      .with(b, from[a] * Math.sin(angle) + from[b] * Math.cos(angle));
  }, point);
}

const carried = (point, { position, rotation, scale }) =>
  turn(
    point.map((each, axis) => each * scale[axis]),
    rotation,
  ).map((each, axis) => each + position[axis]);

const transforms = (scale) =>
  fc.record({ position: triple(between(-9, 9)), rotation: triple(between(-180, 180)), scale });
const fieldsOf = ({ rotation, scale }) => ({ Rotation: xyz(...rotation), Scale: xyz(...scale) });

test("a corner of a nested cube lands where its own and its ancestors' transforms carry it", () => {
  // Ancestors scale evenly, since a primitive cannot show a shear. They may mirror.
  const even = fc
    .tuple(between(1, 2), triple(fc.constantFrom(1, -1)))
    .map(([size, signs]) => signs.map((sign) => sign * size));
  const own = transforms(triple(fc.oneof(between(1, 3), between(-3, -1))));
  const property = fc.property(transforms(even), transforms(even), own, (...chain) => {
    const blocks = chain.map((each, index) => cube(index + 1, each.position, { ParentId: index, ...fieldsOf(each) }));
    const { position, rotation, scale } = optimiseSchematic(readSchematic(schematicText(blocks))).primitives.get(2);
    const corner = [0.5, -0.25, 0.125];
    const drawn = position.plus(rotation.turn(xyz(...listOf(scale).map((size, axis) => size * corner[axis]))));
    expect(listOf(drawn)).toEqual(near(chain.reduceRight(carried, corner)));
  });
  fc.assert(property, SETTINGS);
});

test("a parent that is flat along one axis does not mirror its child", () => {
  const blocks = [
    cube(1, [0, 0, 0], { Scale: xyz(0, 1, 1) }),
    cube(2, [0, 0, 0], { ParentId: 1, Rotation: xyz(0, 90, 0) }),
  ];
  expect(optimiseSchematic(readSchematic(schematicText(blocks))).primitives.get(1).rotation.y).toBeCloseTo(
    Math.SQRT1_2,
  );
});

test.each(AXES)("a block that its parent throws past the largest float along axis %i is refused by name", (axis) => {
  const far = [1, 1, 1].with(axis, 1e30);
  const parent = cube(1, [0, 0, 0], { Scale: xyz(...far) });
  for (const child of [cube(2, far), cube(2, [0, 0, 0], { Scale: xyz(...far) })]) {
    const schematic = readSchematic(schematicText([parent, { ...child, ParentId: 1, Name: "x".repeat(99) }]));
    expect(() => optimiseSchematic(schematic)).toThrow(/^The block "x{60}" \(ObjectId 2\) ends up farther away/);
  }
});

const primitive = (type, { position, rotation, scale }) => ({
  type,
  position: new Vector3(...position),
  rotation: Quaternion.fromEuler(xyz(...rotation)),
  scale: new Vector3(...scale),
});

// Unity's meshes at scale 1.
const MESHES = {
  Sphere: (x, y, z) => Math.hypot(x, y, z) <= 0.5,
  Capsule: (x, y, z) => Math.hypot(x, Math.max(0, Math.abs(y) - 0.5), z) <= 0.5,
  Cylinder: (x, y, z) => Math.hypot(x, z) <= 0.5 && Math.abs(y) <= 1,
  Cube: (...point) => point.every((each) => Math.abs(each) <= 0.5),
  Plane: (x, y, z) => y === 0 && Math.abs(x) <= 5 && Math.abs(z) <= 5,
  Quad: (x, y, z) => z === 0 && Math.abs(x) <= 0.5 && Math.abs(y) <= 0.5,
};

test.each(Object.keys(MESHES))("a moved, turned and stretched %s holds the points of its mesh", (type) => {
  const transform = { position: [3, -2, 7], rotation: [20, 50, -70], scale: [2, -3, 1.5] };
  const steps = [-5.2, -4.9, -0.97, -0.53, -0.31, 0, 0.17, 0.38, 0.47, 0.72, 0.89, 1.04];
  const points = steps.flatMap((x) => steps.flatMap((y) => steps.map((z) => [x, y, z])));
  const held = points.filter((point) => containsPoint(primitive(type, transform), xyz(...carried(point, transform))));
  expect(held).toEqual(points.filter((point) => MESHES[type](...point)));
});

/** Two boxes overlap when an edge of one passes through the other. */
function hasEdgeIn(box, other) {
  const intoOther = (point) =>
    AXES.map((axis) => {
      const direction = turn([0, 0, 0].with(axis, 1), other.rotation);
      const offset = direction.reduce((sum, each, index) => sum + each * (point[index] - other.position[index]), 0);
      return offset / other.scale[axis];
    });
  const corners = [0, 1, 2, 3, 4, 5, 6, 7].map((bits) => AXES.map((axis) => ((bits >> axis) & 1) - 0.5));
  return corners.some((corner) =>
    AXES.some((along) => {
      const [from, to] = [corner, corner.with(along, -corner[along])].map((end) => intoOther(carried(end, box)));
      const spans = AXES.map((axis) => [-0.5, 0.5].map((face) => (face - from[axis]) / (to[axis] - from[axis])));
      return (
        Math.max(0, ...spans.map((span) => Math.min(...span))) <= Math.min(1, ...spans.map((span) => Math.max(...span)))
      );
    }),
  );
}

const overlap = (a, b) => hasEdgeIn(a, b) || hasEdgeIn(b, a);
const boxes = (reach, largest) =>
  fc.record({
    position: triple(between(-reach, reach)),
    rotation: triple(between(1, 179)),
    scale: triple(between(1, largest)),
  });
const upright = (box) => ({ ...box, rotation: [0, 0, 0] });

test("a turned cube overlaps a box exactly when an edge of one passes through the other", () => {
  const property = fc.property(boxes(2, 6), boxes(2, 4).map(upright), (turned, box) => {
    const extent = xyz(...box.scale.map((size) => size / 2));
    expect(overlapsBox(primitive("Cube", turned), xyz(...box.position), extent)).toBe(overlap(turned, box));
  });
  fc.assert(property, { ...SETTINGS, numRuns: 800, unbiased: true });
});

test("the index finds what testing every collider finds, whatever their sizes", () => {
  const cubes = fc.array(fc.oneof(boxes(30, 2), boxes(30, 9), boxes(30, 60)), { minLength: 40, maxLength: 40 });
  const property = fc.property(cubes, boxes(25, 30).map(upright), (all, box) => {
    const { engine } = world(
      all.map((each, index) => cube(index + 1, each.position, fieldsOf(each), index % 5 ? 3 : 2)),
    );
    const ids = (touches) => all.flatMap((each, index) => (index % 5 && touches(each, index + 1) ? index + 1 : []));
    const [min, max] = [-0.5, 0.5].map((side) => xyz(...carried([side, side, side], box)));
    expect(engine.collidersIn(min, max).map(({ id }) => id)).toEqual(ids((each) => overlap(each, box)));
    const corners = all.map((each) => xyz(...carried([0.49, -0.49, 0.49], each)));
    for (const point of corners)
      expect(engine.collidersAt(point).map(({ id }) => id)).toEqual(
        ids((_, id) => containsPoint(engine.describe(id), point)),
      );
  });
  fc.assert(property, { ...SETTINGS, numRuns: 12, unbiased: true });
});

test("a client-side primitive collides only if it asks to and its flags allow, and is glass if seen through", () => {
  const { engine } = world([]);
  engine.create();
  engine.create({ flags: 2 }, { hasCollider: true });
  const solid = engine.create({}, { hasCollider: true });
  const glass = engine.create({ color: new Color(1, 1, 1, 0.5) }, { hasCollider: true });
  expect(engine.collidersAt(xyz(0, 0.4, 0))).toMatchObject([
    { id: solid.id, isGlass: false, primitive: { type: "Cube", flags: 3 } },
    { id: glass.id, isGlass: true },
  ]);
});

describe("the spatial hash", () => {
  const found = (hash, center, reach) => {
    const numbers = [];
    hash.forEachNear(...center, reach, (number) => numbers.push(number));
    return numbers;
  };
  const grid = Array.from({ length: 8000 }, (_, index) =>
    [index % 20, Math.floor(index / 20) % 20, Math.floor(index / 400)].map((step) => step * 3 - 30),
  );
  const hash = new SpatialHash(Float32Array.from(grid.flat()), 4);

  test("gives each point in reach once, and few others", () => {
    const property = fc.property(triple(between(-35, 35)), fc.constantFrom(0, 1.9, 5, 11), (center, reach) => {
      const numbers = found(hash, center, reach);
      const inReach = (number) => AXES.every((axis) => Math.abs(grid[number][axis] - center[axis]) <= reach);
      expect(numbers.filter(inReach).sort((a, b) => a - b)).toEqual([...grid.keys()].filter(inReach));
      expect(numbers.length).toBeLessThan(((2 * reach + 8) / 3 + 1) ** 3 * 2);
    });
    fc.assert(property, { ...SETTINGS, numRuns: 60 });
  });

  test.each(AXES)("looks at nothing beyond the points' bounds along axis %i", (axis) => {
    for (const side of [-33, 30]) expect(hash.query(...[0, 0, 0].with(axis, side), 2.9)).toBe(0);
  });

  test("an endless reach gives every point once", () => {
    expect(found(hash, [0, 0, 0], Infinity).sort((a, b) => a - b)).toEqual([...grid.keys()]);
  });

  test("tells far points apart", () => {
    const far = Float32Array.from({ length: 3000 }, (_, index) => (index % 3 ? 0 : (index - 1499) * 1e20));
    const numbers = found(new SpatialHash(far, 1), [far[30], 0, 0], 2);
    expect(numbers).toContain(10);
    expect(numbers.length).toBeLessThan(100);
  });
});

test("both sorts give the order of a stable sort", () => {
  const keys = fc.array(fc.oneof(fc.nat(5), fc.float({ min: 0, noNaN: true })), { maxLength: 90, size: "max" });
  const property = fc.property(keys, (list) => {
    const expected = [...list.keys()].sort((a, b) => list[a] - list[b] || 0);
    expect([...orderOf(Float32Array.from(list))]).toEqual(expected);
    const items = Int32Array.from([...list.keys(), -1]);
    sortByKey(items, Float32Array.from([...list, -1]), list.length);
    expect([...items]).toEqual([...expected, -1]);
  });
  fc.assert(property, SETTINGS);
});
