import fc from "fast-check";
import { clusterPoints, optimiseSchematic, readSchematic, SchematicError } from "../../games/index.js";
import { asLists, plainClusters } from "../../bench/plain-clusters.js";
import { cube, pointClouds, schematicText, xyz } from "./support.js";

test("the clusters are those of the plain quadratic algorithm", () => {
  const settings = [fc.constantFrom(-1, 0, 0.5, 2.5, 5, 1e31), fc.constantFrom(0, 1, 3, 100)];
  const property = fc.property(pointClouds, ...settings, (cloud, reach, cap) => {
    const points = Float32Array.from(cloud.flat());
    expect(asLists(clusterPoints(points, reach, cap))).toEqual(plainClusters(points, reach, cap));
  });
  fc.assert(property, { seed: 1, numRuns: Number(process.env.RUNS ?? 400) });
});

test.each([
  ["in one place", () => 7],
  ["in a dense crowd", (index) => ((index * 7919) % 1009) / 2000],
  ["in crowds within crowds", (index) => ((index * 7919) % 1009) / 10 ** (2 + (Math.floor(index / 3) % 4) * 2)],
])("so they are with thousands of points %s", (_, coordinate) => {
  const points = Float32Array.from({ length: 3 * 2000 }, (_, index) => coordinate(index));
  expect(asLists(clusterPoints(points, 2.5, 5))).toEqual(plainClusters(points, 2.5, 5));
});

test("so they are with clusters of hundreds", () => {
  const points = Float32Array.from({ length: 3 * 1500 }, (_, index) => ((index * 7919) % 1013) / 400);
  expect(asLists(clusterPoints(points, 2.5, 600))).toEqual(plainClusters(points, 2.5, 600));
});

test("200,000 points in one place, and one at 1e30, are each in exactly one cluster", () => {
  const points = new Float32Array(3 * 200_001).fill(1e30, 0, 3);
  const { count, members } = clusterPoints(points, 2.5, 100);
  expect([count, new Set(members).size]).toEqual([2001, 200_001]);
});

const optimised = (blocks, config) => optimiseSchematic(readSchematic(schematicText(blocks), "Tower"), config);

test("a child is placed by its parent's position, rotation and scale", () => {
  const parent = { ObjectId: 1, BlockType: 0, Position: xyz(10, 0, 0), Rotation: xyz(0, 90, 0), Scale: xyz(2, 2, 2) };
  const { position, scale } = optimised([parent, cube(2, [0, 0, 1], { ParentId: 1 })]).primitives.get(0);
  // A quarter turn about y takes forward to the right.
  expect([position.x, position.y, position.z, scale.x].map((number) => Math.round(number * 1e4) / 1e4 + 0)).toEqual([
    12, 0, 0, 2,
  ]);
});

const BLOCKS = [
  cube(1, [0, 0, 0], { Name: "Lamp Post" }),
  cube(2, [0, 1, 0], { ParentId: 1 }, 2),
  cube(3, [1, 0, 0], {}, 2),
  cube(4, [0, 0, 1], { Scale: xyz(1.6, 6.8, 1.6) }),
  cube(5, [0, 0, 0], {}, 0),
  cube(6, [0, 0, 0], { AnimatorName: "spin" }),
];

test.each([
  [{}, [4], [1, 2, 3]],
  [{ minimum_size_before_being_big_primitive: 0 }, [], [1, 2, 3, 4]],
  [{ exclude_objects: ["lamp"] }, [4], [3]],
  [{ exclude_objects: ["tower"] }, [], []],
  [{ exclude_unspawning_distant_objects: ["Lamp"] }, [1, 2, 4], [3]],
  [{ exclude_unspawning_distant_objects: ["lamp"] }, [4], [1, 2, 3]],
  [{ optimize_only_non_collidable: true }, [], [3]],
  [{ clusterize_schematic: false }, [1, 2, 3, 4], []],
])("with %j, %j are always sent and %j are clustered", (config, always, clustered) => {
  const { primitives, nonClustered, clusters } = optimised(BLOCKS, config);
  const ids = (indexes) => [...indexes].map((index) => primitives.objectIds[index]).sort();
  expect([ids(nonClustered), ids(clusters.members)]).toEqual([always, clustered]);
});

test.each([
  ["{", /JSON/],
  ['{"a\u00a0name": ', /JSON/],
  ['{"name": "a package"}', /not a ProjectMER schematic/],
  [schematicText([cube(1, [0, 0, 0]), cube(1, [1, 0, 0])]), /ObjectId/],
  [schematicText([cube(1, [0, 0, 0], { ParentId: 2 }), cube(2, [0, 0, 0], { ParentId: 1 })]), /cycle|own ancestor/],
  [schematicText([cube(1, ["far", 0, 0])]), /Position/],
])("a faulty file is refused with its cause: %#", (text, cause) => {
  expect(() => readSchematic(text)).toThrow(SchematicError);
  expect(() => readSchematic(text)).toThrow(cause);
});
