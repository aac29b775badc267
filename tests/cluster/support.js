import fc from "fast-check";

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
