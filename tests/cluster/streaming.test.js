import fc from "fast-check";
import { createPlayer, createRuntime, readSchematic, Vector3 } from "../../games/index.js";
import { asLists } from "../../bench/plain-clusters.js";
import { cube, pointClouds, schematicText, xyz } from "./support.js";

/** A host that objects to a second spawn, and to an unspawn of what was not sent. */
function world(blocks, clustering) {
  const [has, faults] = [new Map(), []];
  let players = [];
  const host = {
    players: () => players,
    spawnPrimitive: (player, id) => (has.get(player).has(id) ? faults.push(`twice ${id}`) : has.get(player).add(id)),
    unspawnPrimitive: (player, id) => has.get(player).delete(id) || faults.push(`never sent ${id}`),
    report: ({ text }) => faults.push(text),
  };
  const runtime = createRuntime({ host, clustering: { number_of_primitive_per_spawn: 0, ...clustering } });
  const engine = runtime.primitives;
  return {
    engine,
    streamed: engine.spawn(readSchematic(schematicText(blocks), "Map")),
    join(fields) {
      const player = createPlayer("someone", { position: new Vector3(0, 0, 0), ...fields });
      has.set(player, new Set());
      players = [...players, player];
      return player;
    },
    leave: (player) => (players = players.filter((each) => each !== player)),
    /** The ids that the player has after one more tick. */
    tick(player) {
      runtime.tick();
      expect(faults).toEqual([]);
      return [...has.get(player)].sort((a, b) => a - b);
    },
  };
}

test("a moving player has exactly what testing every cluster gives", () => {
  const stride = fc.oneof(
    fc.integer({ min: -12, max: 12 }).map((number) => number / 8),
    fc.constantFrom(0, 0, 15, -15),
  );
  const walk = fc.array(fc.tuple(stride, stride, stride), { minLength: 25, maxLength: 25 });
  const property = fc.property(pointClouds, walk, fc.constantFrom(0, 1, 5, 12.5, 1e31), (cloud, strides, distance) => {
    const { streamed, join, tick } = world(
      cloud.map((point, index) => cube(index + 1, point)),
      { spawn_distance: distance },
    );
    const { clusters } = streamed.optimised;
    const player = join();
    let at = [0, 0, 0];
    for (const step of strides) {
      at = at.map((coordinate, axis) => coordinate + step[axis]);
      player.position = new Vector3(...at);
      // The player is a box of 1 × 2 × 1.
      const gap = (cluster, axis) =>
        Math.max(0, Math.abs(clusters.centers[cluster * 3 + axis] - at[axis]) - [0.5, 1, 0.5][axis]);
      const inside = asLists(clusters).filter(
        (_, cluster) => gap(cluster, 0) ** 2 + gap(cluster, 1) ** 2 + gap(cluster, 2) ** 2 <= distance ** 2,
      );
      expect(tick(player)).toEqual(
        inside
          .flat()
          .map((index) => streamed.firstId + index)
          .sort((a, b) => a - b),
      );
    }
  });
  fc.assert(property, { seed: 1, numRuns: Number(process.env.RUNS ?? 120) });
});

const TOWER = [1, 2, 3, 4].map((id) => cube(id, [0, id / 10, 0]));

test.each([
  [{ number_of_primitive_per_spawn: 0.5 }, [0, 1, 1, 2, 2]],
  [{ number_of_primitive_per_spawn: 2 }, [2, 4, 4, 4, 4]],
  [{ number_of_primitive_per_spawn: -1 }, [4, 4, 4, 4, 4]],
  [{ number_of_primitive_per_spawn: 0.1, pacing: "plugin" }, [1, 2, 3, 4, 4]],
  [{ number_of_primitive_per_spawn: 0.5, pacing: "plugin" }, [0, 0, 0, 0, 1]],
  [{ number_of_primitive_per_spawn: -1, pacing: "plugin" }, [0, 0, 0, 0, 0]],
])("%j loads at the pace %j, and leaving takes back only that", (config, counts) => {
  const { join, tick } = world(TOWER, config);
  const player = join();
  expect(counts.map(() => tick(player).length)).toEqual(counts);
  player.position = new Vector3(500, 0, 0);
  expect(tick(player)).toEqual([]);
});

const FAR_AND_BIG = [cube(1, [500, 0, 0]), cube(2, [900, 0, 0], { Scale: xyz(20, 1, 1) })];

test.each([
  ["ClassD", {}, 1],
  ["ClassD", { custom_schematic_spawn_distance: { Map: 600 } }, 2],
  ["Scp079", {}, 2],
  ["Filmmaker", {}, 2],
  ["Spectator", {}, 2],
  ["Spectator", { should_spectator_be_affected_by_distance_spawning: true }, 1],
  ["Tutorial", {}, 1],
  ["Tutorial", { should_tutorials_be_affected_by_distance_spawning: false }, 2],
])("far from everything, a %s with %j has %i", (role, config, count) => {
  const { join, tick } = world(FAR_AND_BIG, config);
  expect(tick(join({ role }))).toHaveLength(count);
});

test("streaming follows role changes, a spectator's target, leaving and removal", () => {
  const { engine, streamed, join, leave, tick } = world(FAR_AND_BIG, {
    should_spectator_be_affected_by_distance_spawning: true,
  });
  const [near, player] = [join({ position: new Vector3(500, 0, 0) }), join({ role: "Scp079" })];
  const after = (changes) => tick(Object.assign(player, changes)).length;
  expect([after({}), after({ role: "ClassD" }), after({ role: "Spectator", spectating: near })]).toEqual([2, 1, 2]);
  expect(tick(join({ isNpc: true }))).toEqual([]);
  leave(near);
  engine.remove(streamed);
  expect([tick(player).length, tick(near).length]).toEqual([0, 2]);
});

test("collidable primitives can be found by point and by box", () => {
  const plank = cube(1, [10, 0, 0], { Scale: xyz(6, 1, 1), Rotation: xyz(0, 90, 0) });
  const { engine } = world([plank, cube(2, [0, 0, 0], {}, 2)]);
  expect([xyz(10, 0, 2.9), xyz(12, 0, 0), xyz(0, 0, 0)].map((point) => engine.collidersAt(point).length)).toEqual([
    1, 0, 0,
  ]);
  expect([10.4, 10.6].map((x) => engine.collidersIn(xyz(x, -1, -1), xyz(20, 1, 1)).length)).toEqual([1, 0]);
});

test("a client-side primitive reaches who it is for, once", () => {
  const { engine, join, tick } = world([]);
  const [ada, bo] = [join(), join()];
  const primitive = engine.create({ position: new Vector3(1, 2, 3) });
  primitive.spawnFor(ada);
  primitive.spawnFor(ada);
  primitive.destroyFor(bo);
  expect([tick(ada), tick(bo), engine.describe(primitive.id).position.y]).toEqual([[primitive.id], [], 2]);
  primitive.spawnForEveryone();
  expect(tick(join())).toEqual([primitive.id]);
  primitive.dispose();
  expect([tick(ada), tick(bo)]).toEqual([[], []]);
});
