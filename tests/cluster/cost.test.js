import { optimiseSchematic, readSchematic } from "../../games/index.js";
import { clusterConfig } from "../../runtime/cluster/config.js";
import { bestTrades, tradeOf } from "../../runtime/cluster/tune.js";
import { ticksToLoad, worstPlace } from "../../runtime/cluster/worst-place.js";
import { chooser } from "../support/random-scripts.js";
import { cube, schematicText, xyz } from "./support.js";

const cubesAt = (points, ...more) =>
  readSchematic(schematicText([...points.map((point, index) => cube(index + 1, point)), ...more]));
const FLOOR = cube(999, [0, 0, 0], { Scale: xyz(50, 1, 50) });

test.each([0, 1, 2])("the worst place may lie between two heaps, along axis %i", (axis) => {
  const [origin, heap] = [[700, -300, 200], (count, point) => Array(count).fill(point)];
  const points = [...heap(4, [-900, 0, 0]), ...heap(3, origin), ...heap(2, origin.with(axis, origin[axis] - 95))];
  const { position, ...load } = worstPlace(optimiseSchematic(cubesAt(points, FLOOR)));
  expect(load).toEqual({ clusters: 2, primitives: 6, largestCluster: 3 });
  expect(position["xyz"[axis]]).toBeCloseTo(origin[axis] - 47.5, -1);
});

test("the search starts from the heaviest of many clusters", () => {
  const lone = Array.from({ length: 30 }, (_, index) => [index * 500, index * 7, -index * 300]);
  for (const heavy of [0, 13, 29])
    expect(worstPlace(optimiseSchematic(cubesAt([...lone, lone[heavy]])))).toMatchObject({
      primitives: 2,
      position: xyz(...lone[heavy].map((each) => expect.closeTo(each))),
    });
});

test("without clusters, a player has the same everywhere", () => {
  expect(worstPlace(optimiseSchematic(cubesAt([], FLOOR)))).toMatchObject({ clusters: 0, primitives: 1 });
  expect(tradeOf([cubesAt([], FLOOR)], clusterConfig())).toMatchObject({ loaded: 1, changes: 0 });
});

test.each([
  [0, 0, 0],
  [3, 0.1, 30],
  [3, 2, 2],
  [4, 2, 2],
  [5, Infinity, 0],
  [1, 0, Infinity],
])("%i primitives at %d a tick take %d ticks", (size, rate, ticks) => {
  expect(ticksToLoad(size, rate)).toBe(ticks);
});

test.each([0, 1, 2])("a walk between two far cubes changes two clusters on each way, along axis %i", (axis) => {
  // The walk's goals fall on the cubes in the order 1 2 1 2 1 1 2 1 2 2 1 2, and each way takes a minute.
  const from = [40, -70, 100];
  const pair = cubesAt([from, from.with(axis, from[axis] + 240)]);
  const lone = cubesAt([from, from, from]);
  expect(tradeOf([pair, lone], clusterConfig())).toMatchObject({ loaded: 3, changes: 2 });
  expect(tradeOf([pair], clusterConfig({ spawn_distance: 250 }))).toMatchObject({ loaded: 2, changes: 0 });
});

test("of twelve settings and the given ones, tuning keeps those that no other beats", () => {
  const { below } = chooser(1);
  const map = [cubesAt(Array.from({ length: 120 }, () => [below(160), below(6), below(60)]))];
  const given = clusterConfig({ spawn_distance: 10 });
  const sizes = [
    [2.5, 100],
    [5, 200],
    [10, 400],
  ];
  const tried = [25, 35, 50, 75].flatMap((spawn_distance) =>
    sizes.map(([reach, most]) => ({
      ...given,
      spawn_distance,
      max_distance_for_primitive_cluster: reach,
      max_primitives_per_cluster: most,
    })),
  );
  const all = [given, ...tried].map((config) => tradeOf(map, config));
  const beats = (a, b) => a.loaded <= b.loaded && a.changes <= b.changes && a.loaded + a.changes < b.loaded + b.changes;
  const unbeaten = all.filter((trade) => !all.some((other) => beats(other, trade)));
  expect(unbeaten.length).toBeGreaterThan(1);
  expect(bestTrades(map, given)).toEqual(unbeaten.sort((a, b) => a.loaded - b.loaded));
});

test("of settings that do equally well, the given ones stay, or else the farthest sight", () => {
  const sightOf = (points, spawn_distance) =>
    bestTrades([cubesAt(points)], clusterConfig({ spawn_distance })).map(({ settings }) => settings.spawn_distance);
  expect(sightOf([[0, 0, 0]], 7)).toEqual([7]);
  expect(
    sightOf(
      [
        [0, 0, 0],
        [8000, 0, 0],
      ],
      9000,
    ),
  ).toEqual([75]);
});

test("of settings with the same load, only the one with the fewest changes stays", () => {
  const row = cubesAt(Array.from({ length: 9 }, (_, index) => [index * 200, 0, 0]));
  const trades = bestTrades([row], clusterConfig({ spawn_distance: 1 }));
  expect(new Set(trades.map(({ loaded }) => loaded)).size).toBe(trades.length);
});
