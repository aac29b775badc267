import fc from "fast-check";
import { createRuntime, readSchematic, Vector3 } from "../../games/index.js";
import { asLists } from "../../bench/plain-clusters.js";
import { cube, pointClouds, schematicText, world, xyz } from "./support.js";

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

test("progress counts what has been sent and what is due, and a cluster that is entered again starts anew", () => {
  const { streamed, join, tick } = world([...TOWER, { ...FAR_AND_BIG[1], ObjectId: 5 }], {
    number_of_primitive_per_spawn: 1,
  });
  const player = join();
  const progressAt = (x) => {
    tick(Object.assign(player, { position: new Vector3(x, 0, 0) }));
    const { loaded, wanted } = streamed.progressOf(player);
    return `${loaded}/${wanted}`;
  };
  expect(streamed.progressOf(player)).toEqual({ loaded: 0, wanted: 0 });
  expect([0, 0, 500, 0, 0, 0, 0, 0].map(progressAt).join(" ")).toBe("2/5 3/5 1/1 2/5 3/5 4/5 5/5 5/5");
  streamed.setHidden(player, true);
  expect(progressAt(0)).toBe("0/0");
  streamed.setHidden(player, false);
  expect(progressAt(0)).toBe("2/5");
});

test("showAll gives everything at once, or nothing, until the role changes", () => {
  const { engine, streamed, join, tick } = world(FAR_AND_BIG, { number_of_primitive_per_spawn: 0.001 });
  const player = join({ role: "ClassD" });
  const loadedAfter = (isShown) => (engine.showAll(player, isShown), streamed.progressOf(player).loaded);
  expect([true, false].map(loadedAfter)).toEqual([2, 0]);
  expect(["Scientist", "ClassD"].map((role) => tick(Object.assign(player, { role })))).toEqual([[2], [2]]);
});

test("each schematic and client-side primitive has ids of its own, and a reset takes all back", () => {
  const { runtime, engine, streamed, join, tick } = world(FAR_AND_BIG);
  const [ada, bo] = [join(), join()];
  const loose = engine.create();
  loose.spawnFor(ada);
  const second = engine.spawn(readSchematic(schematicText([cube(1, [1, 0, 0])])), { position: new Vector3(0, 5, 0) });
  const hidden = engine.add(second.optimised, [ada]);
  expect([tick(ada), tick(bo)]).toEqual([
    [2, 3, 4],
    [2, 4, 5],
  ]);
  const owners = [undefined, streamed, streamed, undefined, second, hidden, undefined];
  expect(owners.map((owner, id) => engine.ownerOf(id) === owner)).not.toContain(false);
  expect([engine.describe(4).position, engine.describe(6)]).toEqual([new Vector3(1, 5, 0), undefined]);
  engine.remove(second);
  expect(tick(bo)).toEqual([2, 5]);
  runtime.reset();
  loose.spawnFor(ada);
  expect([tick(ada), tick(bo), engine.describe(loose.id), engine.schematics]).toEqual([[], [], undefined, []]);
});

test("a client-side primitive is sent again when it changes, and never to a dummy or one who has left", () => {
  const { engine, host, join, leave, tick } = world([]);
  const [ada, bo, dummy, gone] = [join(), join(), join({ isNpc: true }), join({ isConnected: false })];
  const primitive = engine.create();
  primitive.spawnForEveryone();
  expect([ada, dummy, gone].map((player) => primitive.isSpawnedFor(player))).toEqual([true, false, false]);
  leave(bo);
  tick(ada);
  const sent = jest.spyOn(host, "spawnPrimitive");
  primitive.update({ type: "Sphere" });
  expect([sent.mock.calls, engine.describe(primitive.id)]).toMatchObject([
    [[ada, primitive.id]],
    { type: "Sphere", flags: 3 },
  ]);
  ada.isConnected = false;
  primitive.destroyForEveryone();
  expect([tick(ada), tick(join())]).toEqual([[primitive.id], []]);
});

test("a host that fails is reported, and the rest of the cluster is still sent", () => {
  const { runtime, host, faults, join, tick } = world(TOWER);
  const player = join();
  for (const name of ["spawnPrimitive", "players"]) {
    jest.spyOn(host, name).mockImplementationOnce(() => {
      throw new Error(name);
    });
    runtime.tick();
    expect(faults.splice(0)).toEqual([`The host failed: ${name}`]);
  }
  expect(tick(player)).toEqual([2, 3, 4]);
});

test("a host that cannot stream is told what it lacks", () => {
  expect(() => createRuntime({ host: { players: () => [] } }).primitives).toThrow(
    "Streaming primitives needs host.spawnPrimitive() and host.unspawnPrimitive().",
  );
});

test("a cluster at the very edge of the range comes and goes with the smallest step", () => {
  const { join, tick } = world([cube(1, [52.4999, 0, 0])]);
  const player = join();
  const countAt = (x) => tick(Object.assign(player, { position: new Vector3(x, 0, 0) })).length;
  expect([0, 2, 1.999, 2, 4, 3.9, 2, 1.99].map(countAt)).toEqual([0, 1, 0, 1, 1, 1, 1, 0]);
});
