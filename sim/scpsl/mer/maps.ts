import type { NewMapObject } from "../../../games/scpsl/mer/host.js";
import {
  MER_DEFAULTS,
  NO_SCHEMATIC,
  UNTITLED,
  type MerDefinition,
  type MerType,
} from "../../../games/scpsl/mer/model.js";
import { ScriptError } from "../../../runtime/errors.js";
import { suggest } from "../../../runtime/nearest.js";
import { quote } from "../../../runtime/values/show.js";
import { plain } from "../../world/core.js";
import type { World } from "../../world/world.js";
import { Copies } from "./copies.js";
import { MerFiles } from "./files.js";
import { DEFAULT_PLACEMENT, SimMap, type SimDefinition } from "./map.js";
import { parseRoomId, placementAt } from "./rooms.js";

/** How far above the given point ProjectMER puts a new object. */
const LIFTS: Partial<Record<MerType, number>> = { PlayerSpawnpoint: 0.01, Teleport: 1 };

/** The loaded maps, and the changes that scripts make to their definitions. */
export class Maps {
  readonly loaded = new Map<string, SimMap>();
  private readonly files: MerFiles;
  private readonly copies: Copies;

  constructor(private readonly world: World) {
    this.files = world.part(MerFiles);
    this.copies = new Copies(world, (definition) => this.holds(definition));
    world.on("newMap", () => this.loaded.clear());
    const fields = [DEFAULT_PLACEMENT, ...Object.values(MER_DEFAULTS)].flatMap((each) => Object.keys(each));
    for (const field of fields as (keyof MerDefinition)[]) {
      world.onSet<MerDefinition, typeof field>("MERObjectDefinition", field, (definition, value, assign) =>
        this.change(definition, { [field]: value }, assign),
      );
    }
  }

  get(name: string): SimMap {
    const map = this.loaded.get(name);
    if (map) return map;
    const problem = `The map ${quote(name)} is not loaded. Load it with MER.LoadMap.`;
    throw new ScriptError(`${problem} ${suggest(name, [...this.loaded.keys()])}`.trim());
  }

  load(name: string): void {
    const map = this.files.map(name);
    const before = this.loaded.get(name);
    // It takes the name first, so that a handler that loads or unloads it meanwhile leaves nothing behind.
    this.loaded.set(name, map);
    map.wasLoaded = true;
    if (before) this.clear(before);
    this.world.record("merMap", { action: "load", map: name, objects: map.definitions.length });
    for (const definition of map.definitions) this.copies.refresh(definition);
  }

  unload(name: string): boolean {
    const map = this.loaded.get(name);
    this.loaded.delete(name);
    if (map) this.clear(map);
    return map !== undefined;
  }

  save(name: string): void {
    if (name === UNTITLED)
      throw new ScriptError(`${UNTITLED} is where new objects wait to be saved. Save them under another name.`);
    const own = this.loaded.get(name) ?? (this.files.hasMap(name) ? this.files.map(name) : undefined);
    const parts = [own, this.loaded.get(UNTITLED)].filter((map) => map !== undefined);
    this.write("save", SimMap.merged(name, parts));
    this.unload(UNTITLED);
    this.load(name);
  }

  merge(name: string, inputs: readonly string[]): void {
    const parts = inputs.map((input) => this.files.map(input));
    this.write("merge", SimMap.merged(name, parts));
  }

  find(mapName: string, id: string, type?: MerType): SimDefinition {
    const map = this.get(mapName);
    const alike = map.withId(id).filter((each) => type === undefined || each.type === type);
    const found = alike.find((each) => each.id === id) ?? alike.at(0);
    if (found) return found;
    const ids = map.definitions.map((each) => each.id);
    throw new ScriptError(
      `The map ${quote(mapName)} has no object ${quote(id)}. It may have been deleted, renamed or moved. ${suggest(id, ids)}`.trim(),
    );
  }

  create({ type, position, mapName, id, schematicName }: NewMapObject): MerDefinition {
    const { host } = this.world;
    const settings = type === "Schematic" && schematicName !== undefined ? { schematicName } : {};
    this.check(settings);
    const map = this.open(mapName);
    const placement = placementAt(position, host.roomAt(position), host.rooms());
    const lifted = placement.position.plus({ x: 0, y: LIFTS[type] ?? 0, z: 0 });
    const definition = this.add(map, type, id ?? this.freeId(map), { ...placement, ...settings, position: lifted });
    this.record("create", definition, { position: plain(position) });
    this.refresh(definition);
    return definition;
  }

  delete(given: MerDefinition): void {
    const definition = this.current(given);
    this.record("delete", definition);
    this.remove(definition);
  }

  move(given: MerDefinition, mapName: string, id: string): MerDefinition {
    this.current(given);
    const map = this.open(mapName);
    // Loading that map ran handlers.
    const definition = this.current(given);
    const moved = this.add(map, definition.type, id, definition);
    this.record("move", moved, { from: definition.name });
    this.remove(definition);
    this.refresh(moved);
    return moved;
  }

  refreshByHand(given: MerDefinition): void {
    const definition = this.current(given);
    this.record("refresh", definition);
    this.refresh(definition);
  }

  private change(given: MerDefinition, changes: Partial<MerDefinition>, assign: () => void): void {
    const definition = this.current(given);
    this.check(changes);
    assign();
    this.refresh(Object.assign(definition, changes));
  }

  private check({ room, schematicName = NO_SCHEMATIC }: Partial<MerDefinition>): void {
    if (room !== undefined) parseRoomId(room);
    if (schematicName !== NO_SCHEMATIC) this.files.schematic(schematicName);
  }

  /** A reference stands for a map's name and an id, so it outlasts a reload of its map. */
  private current(given: MerDefinition): SimDefinition {
    const { map, mapName, id, type } = given as SimDefinition;
    if (map.wasLoaded) return this.find(mapName, id, type);
    throw new ScriptError(
      `The object ${quote(id)} comes from MER.ReadMapData, and can only be read. Load its map, and use MER.GetObjectDefinition.`,
    );
  }

  private holds(definition: SimDefinition): boolean {
    return this.loaded.get(definition.mapName)?.withId(definition.id).includes(definition) ?? false;
  }

  /** The loaded map of this name, from its file if it has one, and otherwise empty. */
  private open(name: string): SimMap {
    if (!this.loaded.has(name) && this.files.hasMap(name)) this.load(name);
    else if (!this.loaded.has(name)) this.loaded.set(name, Object.assign(new SimMap(name), { wasLoaded: true }));
    return this.get(name);
  }

  private add(map: SimMap, type: MerType, id: string, fields: Partial<SimDefinition>): SimDefinition {
    if (id.trim() === "") throw new ScriptError("An object's id cannot be empty.");
    if (map.withId(id).length === 0) return map.add(type, id, fields);
    throw new ScriptError(`The map ${quote(map.name)} has an object ${quote(id)} already. Choose another id.`);
  }

  private remove(definition: SimDefinition): void {
    definition.map.remove(definition);
    this.refresh(definition);
  }

  private refresh(definition: SimDefinition): void {
    definition.map.isDirty = true;
    this.copies.refresh(definition);
  }

  private clear(map: SimMap): void {
    this.world.record("merMap", { action: "unload", map: map.name });
    for (const definition of map.definitions) this.copies.refresh(definition);
  }

  private write(action: string, map: SimMap): void {
    this.files.save(map);
    this.world.record("merMap", { action, map: map.name, objects: map.definitions.length });
  }

  private freeId(map: SimMap): string {
    const id = Math.floor(this.world.random() * 2 ** 32)
      .toString(16)
      .padStart(8, "0");
    return map.withId(id).length === 0 ? id : this.freeId(map);
  }

  private record(action: string, { mapName, id, type }: MerDefinition, more?: object): void {
    this.world.record("merObject", { action, map: mapName, id, type, ...more });
  }
}
