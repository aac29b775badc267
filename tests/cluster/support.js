import fc from "fast-check";
import { createPlayer, createRuntime, readSchematic, Vector3 } from "../../games/index.js";

export const xyz = (x, y, z) => ({ x, y, z });

export function cube(ObjectId, position, fields = {}, PrimitiveFlags = 3) {
  return {
    ObjectId,
    BlockType: 1,
    Position: xyz(...position),
    Scale: xyz(1, 1, 1),
    Properties: { PrimitiveType: 3, Color: "#FFFFFFFF", PrimitiveFlags },
    ...fields,
  };
}

export const schematicText = (blocks) =>
  JSON.stringify({ RootObjectId: 0, Blocks: blocks.map((block) => ({ Name: "Block", ParentId: 0, ...block })) });

const anywhere = fc.integer({ min: -2000, max: 2000 }).map((number) => number / 97);
const onBorders = fc.integer({ min: -8, max: 8 }).map((number) => number * 1.25);
const cloudOf = (coordinate) => fc.array(fc.tuple(coordinate, coordinate, coordinate), { maxLength: 120, size: "max" });

export const pointClouds = fc.oneof(
  cloudOf(anywhere),
  cloudOf(onBorders),
  cloudOf(fc.constant(-3)),
  cloudOf(fc.oneof(anywhere, onBorders, fc.constantFrom(1e30, -1e30, 16777216, 1e-30))),
);

/** A host that objects to a second spawn, and to an unspawn of what was not sent. */
export function world(blocks, clustering) {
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
    runtime,
    host,
    faults,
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
