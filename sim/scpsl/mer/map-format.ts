// Map files: ProjectMER's, with a dictionary for each type of object, and MapEditorReborn's, with a list.
import { ENUMS } from "../../../games/scpsl/enums.js";
import { MER_DEFAULTS, MER_TYPES, type MerType } from "../../../games/scpsl/mer/model.js";
import type { Room } from "../../../games/scpsl/rooms/model.js";
import { nameFinder } from "../../../runtime/declare/arg.js";
import { messageOf } from "../../../runtime/errors.js";
import { quote } from "../../../runtime/values/show.js";
import { Vector3 } from "../../../runtime/values/vector.js";
import { DEFAULT_PLACEMENT, SimMap, type SimDefinition } from "./map.js";
import { parseRoomId, roomIdOfType } from "./rooms.js";
import { writeYaml, type Yaml, type YamlMap } from "./yaml.js";

const INNER_CAPITAL = /(?<=.)[A-Z]/g;
const NUMBER = /^\s*[+-]?[\d.]+(e[+-]?\d+)?\s*$/i;
const PARENTHESES = /[()]/g;
const DIGITS = /^\d+$/;

type Setting = string | number | boolean | Vector3 | readonly string[];

const snakeCase = (name: string): string => name.replace(INNER_CAPITAL, "_$&").toLowerCase();
const sectionOf = (type: MerType): string => `${snakeCase(type)}s`;

const SECTIONS = new Map<string, MerType>([
  ...MER_TYPES.map((type): [string, MerType] => [sectionOf(type), type]),
  ["light_sources", "Light"],
  ["work_stations", "Workstation"],
  ["item_spawn_points", "ItemSpawnpoint"],
  ["player_spawn_points", "PlayerSpawnpoint"],
]);
/** The members that stand for the bits 1, 2, 4 and so on. */
const FLAGS = new Map<string, readonly string[]>([
  ["primitiveFlags", ENUMS.PrimitiveFlags.slice(1)],
  ["requiredPermissions", ENUMS.DoorPermissionFlags.slice(1, -1)],
]);
const WHOLE_NUMBERS = new Set(["index", "numberOfItems", "numberOfUses"]);

/** The fields of a type, with their defaults. */
function fieldsOf(type: MerType): [field: string, usual: Setting][] {
  return Object.entries<Setting>({ ...MER_DEFAULTS[type], ...DEFAULT_PLACEMENT });
}

function refuse(expected: string): never {
  throw new Error(`It must be ${expected}.`);
}

function readText(value: Yaml): string {
  return typeof value === "string" ? value : refuse("a single value, not a list or a set of keys");
}

function toNumber(value: Yaml | undefined): number {
  return typeof value === "string" && NUMBER.test(value) ? Number(value) : NaN;
}

function readVector(value: Yaml): Vector3 {
  const parts = value instanceof Map ? ["x", "y", "z"].map((axis) => value.get(axis) ?? "0") : value;
  const axes = (typeof parts === "string" ? parts.replace(PARENTHESES, "").split(",") : (parts ?? [])).map(toNumber);
  if (axes.length !== 3 || !axes.every(Number.isFinite)) refuse("three numbers, such as (1.5, 0, -2)");
  return new Vector3(axes[0], axes[1], axes[2]);
}

function readMember(text: string, members: readonly string[]): string {
  return nameFinder(members, true)(text.trim()) ?? refuse(`one of ${members.join(", ")}`);
}

/** Names with commas between them, or a number. */
function readFlags(text: string, bits: readonly string[]): string[] {
  if (DIGITS.test(text)) return bits.filter((_, bit) => Number(text) & (1 << bit));
  const named = text.split(",").map((name) => readMember(name, ["None", ...bits, "All"]));
  return bits.filter((flag) => named.includes(flag) || named.includes("All"));
}

function readSetting(field: string, usual: Setting, value: Yaml): Setting {
  const bits = FLAGS.get(field);
  if (bits) return readFlags(readText(value), bits);
  if (usual instanceof Vector3) return readVector(value);
  if (typeof usual === "object") return Array.isArray(value) ? value.map(readText) : refuse("a list");
  const text = readText(value);
  if (typeof usual === "boolean") return readMember(text, ["true", "false"]) === "true";
  if (typeof usual === "number") {
    const number = toNumber(text);
    if (WHOLE_NUMBERS.has(field) && !Number.isInteger(number)) refuse("a whole number");
    return Number.isFinite(number) ? number : refuse("a number, with a point as its decimal mark");
  }
  if (field === "primitiveType") return ENUMS.PrimitiveType[toNumber(text)] ?? readMember(text, ENUMS.PrimitiveType);
  if (field === "room") parseRoomId(text);
  return text;
}

function readKey<T>(key: string, place: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw new Error(`The '${key}' of ${place} is wrong. ${messageOf(error)}`, { cause: error });
  }
}

export const SECTION_NAMES: readonly string[] = [...SECTIONS.keys()];

/** In either layout. */
export function keysOfSection(section: string): string[] {
  return [...fieldsOf(SECTIONS.get(section) as MerType).map(([field]) => snakeCase(field)), "room_type", "item"];
}

function readEntry(type: MerType, entry: YamlMap, place: string): Partial<SimDefinition> {
  const unknown = new Map(entry);
  const settings = fieldsOf(type).map(([field, usual]) => {
    const key = snakeCase(field);
    const value = entry.get(key) ?? null;
    unknown.delete(key);
    return [field, value === null ? usual : readKey(key, place, () => readSetting(field, usual, value))];
  });
  return { ...Object.fromEntries(settings), unknown };
}

/** Gives an entry of MapEditorReborn the keys that ProjectMER has for the same things. */
function modernised(entry: YamlMap, place: string, rooms: readonly Room[]): YamlMap {
  const [roomType, item, shadows] = ["room_type", "item", "shadows"].map((key) => entry.get(key));
  const modern = new Map(entry);
  if (typeof roomType === "string" && !entry.has("room"))
    modern
      .set(
        "room",
        readKey("room_type", place, () => roomIdOfType(roomType, rooms)),
      )
      .set("index", "0");
  if (typeof item === "string") modern.set("item_type", item);
  if (shadows === "true" || shadows === "false") modern.set("shadows", shadows === "true" ? "Hard" : "None");
  return modern;
}

/** Throws an `Error` that names the object and the key. */
export function readMap(name: string, root: Yaml, rooms: readonly Room[]): SimMap {
  const map = new SimMap(name);
  if (root !== null && !(root instanceof Map))
    throw new Error("This is not a ProjectMER map: it has no keys such as 'primitives' or 'schematics'.");
  for (const [section, contents] of root ?? []) {
    const type = SECTIONS.get(section);
    if (!type) map.unknown.set(section, contents);
    if (!type || contents === null) continue;
    if (typeof contents === "string") throw new Error(`'${section}' must hold objects, each under its id.`);
    for (const [key, entry] of contents.entries()) {
      const isListed = typeof key === "number";
      const id = isListed ? `${snakeCase(type)}_${key + 1}` : key;
      const place = `${isListed ? `entry ${key + 1}` : quote(id)} in '${section}'`;
      if (!(entry instanceof Map)) throw new Error(`The object ${place} must have keys such as 'position'.`);
      map.add(type, id, readEntry(type, isListed ? modernised(entry, place, rooms) : entry, place));
    }
  }
  return map;
}

/** With ProjectMER's three decimals, or more where those would change it. */
function writeAxis(axis: number): string {
  return Number(axis.toFixed(3)) === axis ? axis.toFixed(3) : String(axis);
}

function writeSetting(field: string, value: Setting): Yaml {
  if (value instanceof Vector3) return `(${[value.x, value.y, value.z].map(writeAxis).join(", ")})`;
  if (typeof value !== "object") return String(value);
  return FLAGS.has(field) ? value.join(", ") || "None" : [...value];
}

function writeEntry(definition: SimDefinition): [string, Yaml] {
  const settings = fieldsOf(definition.type).map(([field]): [string, Yaml] => [
    snakeCase(field),
    writeSetting(field, definition[field as keyof SimDefinition] as Setting),
  ]);
  return [definition.id, new Map([...settings, ...definition.unknown])];
}

/** Always in ProjectMER's layout. */
export function writeMap({ definitions, unknown }: SimMap): string {
  const sections = MER_TYPES.map((type): [string, Yaml] => [
    sectionOf(type),
    new Map(definitions.filter((each) => each.type === type).map(writeEntry)),
  ]);
  return writeYaml(new Map([...sections, ...unknown]));
}
