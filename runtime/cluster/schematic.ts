// Reads a ProjectMER schematic, or one of MapEditorReborn from 2022 on.
import { messageOf } from "../errors.js";
import { plural, quote } from "../values/show.js";
import type { Color } from "../values/value.js";
import { Vector3 } from "../values/vector.js";
import { COLLIDABLE, PRIMITIVE_TYPES, VISIBLE, type PrimitiveType } from "./primitives.js";
import { readSchematicColor } from "./schematic-color.js";

export class SchematicError extends Error {
  override name = "SchematicError";
}

export const BLOCK_TYPES = [
  "Empty",
  "Primitive",
  "Light",
  "Pickup",
  "Workstation",
  "Schematic",
  "Teleport",
  "Locker",
  "Text",
  "Interactable",
  "Waypoint",
] as const;

export interface Block {
  readonly name: string;
  readonly objectId: number;
  /** Its parent's index in `blocks`, or -1 under the root. */
  readonly parent: number;
  readonly type: (typeof BLOCK_TYPES)[number] | "Unknown";
  /** Relative to the parent. The rotation is in Euler degrees. */
  readonly position: Vector3;
  readonly rotation: Vector3;
  readonly scale: Vector3;
  readonly animatorName: string | undefined;
  readonly primitive: { readonly type: PrimitiveType; readonly color: Color; readonly flags: number } | undefined;
  readonly properties: Readonly<Record<string, unknown>>;
}

export interface Schematic {
  readonly name: string;
  /** In the order of creation: a parent before its children, and siblings as in the file. */
  readonly blocks: readonly Block[];
  /** What the game would drop or replace without saying so. */
  readonly warnings: readonly string[];
}

type Data = Record<string, unknown>;

const isData = (value: unknown): value is Data => typeof value === "object" && value !== null && !Array.isArray(value);
const nameOf = (block: Data): string => (typeof block.Name === "string" ? block.Name : "");

function refuse(block: Data, problem: string): never {
  const id = typeof block.ObjectId === "number" ? ` (ObjectId ${block.ObjectId})` : "";
  throw new SchematicError(`The block ${quote(nameOf(block))}${id} ${problem}`);
}

function parse(text: string, isSpaced = false): Data {
  let data: unknown;
  try {
    data = JSON.parse(text.replace(/^\ufeff/, ""));
  } catch (error) {
    // The game's reader takes no other spaces, but editors and web pages put these in.
    if (!isSpaced && text.includes("\u00a0"))
      return parse(
        text.replace(/"(?:[^"\\]|\\.)*"|\u00a0/g, (match) => (match === "\u00a0" ? " " : match)),
        true,
      );
    throw new SchematicError(jsonProblem(text, messageOf(error)));
  }
  if (isData(data) && Array.isArray(data.Blocks)) return data;
  if (isData(data) && Array.isArray(data.Primitives)) {
    const [first] = data.Primitives;
    const origin =
      isData(first) && isData(first.Color) ? "another loader" : "MapEditorReborn before 2022, or another loader";
    throw new SchematicError(
      `This is not a ProjectMER schematic: it has a list of 'Primitives' and no 'Blocks', the format of ${origin}. Export it again with SL-CustomObjects.`,
    );
  }
  throw new SchematicError("This is not a ProjectMER schematic: it has no list of 'Blocks'.");
}

/** Each is looked for around the place where the parser stopped. */
const JSON_SLIPS: readonly (readonly [RegExp, string])[] = [
  [/[“”]/, "It has curly quotes; use straight ones."],
  [/\d,\d/, "A number has a decimal comma; use a point."],
  [/,\s*[}\]]/, "A comma follows the last entry; remove it."],
  [/NaN|Infinity/, "It has NaN or Infinity in place of a number."],
];

function jsonProblem(text: string, message: string): string {
  if (/^\s*(```|\/\/)/.test(text)) return "This is not valid JSON. Remove the lines that start with ``` or //.";
  if (!/^\s*[{[]/.test(text))
    return "This is not a ProjectMER schematic: it is not JSON. A map's .yml only places schematics; name the schematic's own .json.";
  const at = Number(/position (\d+)/.exec(message)?.[1] ?? NaN);
  const where = Number.isNaN(at) ? "" : ` at line ${text.slice(0, at).split(/\r\n?|\n/).length}`;
  const near = Number.isNaN(at) ? message : text.slice(0, at).trimEnd().slice(-2) + text.charAt(at);
  const cause = JSON_SLIPS.find(([slip]) => slip.test(near))?.[1] ?? "It may be cut short or damaged.";
  return `This is not valid JSON${where}. ${cause}`;
}

function whole(block: Data, key: string): number {
  const value = block[key] ?? 0;
  return typeof value === "number" && value === (value | 0)
    ? value
    : refuse(block, `has a ${key} that is not a whole number of 32 bits.`);
}

function vector(block: Data, key: string): Vector3 {
  const value = block[key] ?? {};
  if (!isData(value)) refuse(block, `has a ${key} that is not an object with x, y and z.`);
  const [x, y, z] = [value.x ?? 0, value.y ?? 0, value.z ?? 0].map((axis) =>
    typeof axis === "number" ? Math.fround(axis) : NaN,
  );
  if (!Number.isFinite(x + y + z))
    refuse(block, `has a ${key} that is not three numbers of a size that the game can hold.`);
  return x === 0 && y === 0 && z === 0 ? Vector3.zero : new Vector3(x, y, z);
}

/** MapEditorReborn also wrote names in place of numbers. */
function readPrimitive(
  block: Data,
  { PrimitiveType, Color, PrimitiveFlags }: Data,
  scale: Vector3,
): Block["primitive"] {
  const type = PRIMITIVE_TYPES.find((name, index) => [name, index, String(index)].includes(PrimitiveType as string));
  if (!type) refuse(block, `is a primitive without a PrimitiveType from 0 to ${PRIMITIVE_TYPES.length - 1}.`);
  if (typeof Color !== "string" || Color === "") refuse(block, "is a primitive without a Color as text.");
  const written = typeof PrimitiveFlags === "object" ? "" : String(PrimitiveFlags);
  const named = (written.includes("Collidable") ? COLLIDABLE : 0) | (written.includes("Visible") ? VISIBLE : 0);
  if (PrimitiveFlags !== undefined && !named && !/^(\d+|None)$/.test(written))
    refuse(block, "has PrimitiveFlags that are not a number from 0 to 3.");
  const flags =
    PrimitiveFlags === undefined ? VISIBLE | (scale.x >= 0 ? COLLIDABLE : 0) : named | (Number(written) & 3);
  return { type, color: readSchematicColor(Color), flags };
}

function readBlock(block: Data, parent: number): Block {
  const type = BLOCK_TYPES[whole(block, "BlockType")] ?? "Unknown";
  const properties = isData(block.Properties) ? block.Properties : {};
  const written = vector(block, "Scale");
  const scale =
    type === "Empty" && written === Vector3.zero ? Vector3.one : type === "Waypoint" ? written.times(1 / 256) : written;
  const { AnimatorName } = block;
  return {
    name: nameOf(block),
    objectId: whole(block, "ObjectId"),
    parent,
    type,
    position: vector(block, "Position"),
    rotation: vector(block, "Rotation"),
    scale,
    animatorName:
      typeof AnimatorName === "string" && AnimatorName !== "" && type !== "Light" ? AnimatorName : undefined,
    primitive: type === "Primitive" ? readPrimitive(block, properties, scale) : undefined,
    properties,
  };
}

/** Throws a `SchematicError` that names the cause. */
export function readSchematic(text: string, name = "schematic"): Schematic {
  const data = parse(text);
  const rootId = data.RootObjectId ?? 0;
  if (typeof rootId !== "number") throw new SchematicError("The RootObjectId is not a number.");
  const byId = new Map<number, Data>();
  const children = new Map<number, Data[]>();
  (data.Blocks as unknown[]).forEach((block, index) => {
    if (!isData(block)) throw new SchematicError(`Entry ${index + 1} of 'Blocks' is not a block.`);
    const [id, parentId] = [whole(block, "ObjectId"), whole(block, "ParentId")];
    if (id === rootId) refuse(block, "has the id of the root, a repeated id. Give it one of its own.");
    if (byId.has(id))
      refuse(block, `has a repeated id: ${quote(nameOf(byId.get(id) as Data))} has it too. Each block needs its own.`);
    byId.set(id, block);
    if (!children.has(parentId)) children.set(parentId, []);
    children.get(parentId)?.push(block);
  });

  const blocks: Block[] = [];
  const pending = (children.get(rootId) ?? []).map((block): [Data, number] => [block, -1]).reverse();
  for (let next = pending.pop(); next; next = pending.pop()) {
    const block = readBlock(...next);
    const index = blocks.push(block) - 1;
    byId.delete(block.objectId);
    // The game creates nothing beneath a nested schematic.
    if (block.type !== "Schematic")
      for (const child of children.get(block.objectId)?.toReversed() ?? []) pending.push([child, index]);
  }
  refuseCycles(byId);
  return { name, blocks, warnings: warningsFor(blocks, [...byId.values()]) };
}

function refuseCycles(unreached: ReadonlyMap<number, Data>): void {
  const walkOf = new Map<Data, Data>();
  for (const start of unreached.values()) {
    let block: Data | undefined = start;
    for (; block && !walkOf.has(block); block = unreached.get(whole(block, "ParentId"))) walkOf.set(block, start);
    if (block && walkOf.get(block) === start)
      refuse(block, "is its own ancestor: the ParentIds form a cycle. Give it a parent that leads to the root.");
  }
}

const UNBUILT: Partial<Record<Block["type"], string>> = {
  Unknown: "of an unknown type",
  Schematic: "a nested schematic",
  Teleport: "a teleport",
  Locker: "a locker",
};
const MOST_NAMED = 3;

function listed(names: readonly string[]): string {
  const rest = names.length > MOST_NAMED ? `, and ${names.length - MOST_NAMED} more` : "";
  return names.slice(0, MOST_NAMED).join(", ") + rest;
}

function warningsFor(blocks: readonly Block[], unreached: readonly Data[]): string[] {
  const left = unreached.map((block) => `${quote(nameOf(block))} (ObjectId ${whole(block, "ObjectId")})`);
  const empty = blocks
    .filter(({ type }) => type in UNBUILT)
    .map(({ name, objectId, type }) => `${quote(name)} (ObjectId ${objectId}, ${UNBUILT[type]})`);
  const warnings: string[] = [];
  if (left.length > 0)
    warnings.push(
      `The game leaves out ${plural(left.length, "block")} whose parent is missing or is a nested schematic: ${listed(left)}.`,
    );
  if (empty.length > 0)
    warnings.push(
      `The game makes an empty object of ${plural(empty.length, "block")} of a type that ProjectMER does not build: ${listed(empty)}.`,
    );
  return warnings;
}
