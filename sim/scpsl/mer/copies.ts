import { NO_SCHEMATIC, type MerObject, type MerSettings } from "../../../games/scpsl/mer/model.js";
import type { Room } from "../../../games/scpsl/rooms/model.js";
import type { ClientPrimitive } from "../../../runtime/cluster/client-primitive.js";
import { readSchematicColor } from "../../../runtime/cluster/schematic-color.js";
import { ScriptError } from "../../../runtime/errors.js";
import { quote } from "../../../runtime/values/show.js";
import type { World } from "../../world/world.js";
import { flagBits, showToEveryone } from "./loose-primitives.js";
import type { SimDefinition } from "./map.js";
import { roomsFor, transformIn } from "./rooms.js";
import { Schematics, type SimSchematic } from "./schematics.js";

interface Copy extends MerObject {
  primitive?: ClientPrimitive;
  schematic?: SimSchematic;
}

/** Puts a definition's copies into the world. Only primitives and schematics are more than a reference. */
export class Copies {
  private readonly schematics: Schematics;

  constructor(
    private readonly world: World,
    /** Whether a loaded map has the definition. Handlers change that at any event. */
    private readonly isLoaded: (definition: SimDefinition) => boolean,
  ) {
    this.schematics = world.part(Schematics);
  }

  /** Afterwards each of its rooms has one copy as the definition describes it, or none if its map has let it go. */
  refresh(definition: SimDefinition): void {
    const { copies } = definition;
    for (const copy of [...copies]) if (!this.fits(definition, copy)) this.destroy(definition, copy);
    const rooms = this.roomsOf(definition);
    if (rooms.length === 0 && this.isPlaced(definition)) {
      const problem = `is not placed: the simulated facility has no room ${definition.room} with index ${definition.index}.`;
      this.report("warning", definition, problem);
    }
    for (const room of rooms) {
      if (!this.roomsOf(definition).includes(room)) continue;
      const copy = [...copies].find((each) => each.room === room) ?? this.add(definition, room);
      try {
        this.update(definition, copy);
      } catch (error) {
        if (!(error instanceof ScriptError)) throw error;
        // As on a server, the rest of the map is still built.
        this.report("error", definition, `is not placed. ${error.message}`);
        return [...copies].forEach((each) => this.destroy(definition, each));
      }
    }
  }

  private isPlaced(definition: SimDefinition): boolean {
    return this.isLoaded(definition) && definition.schematicName !== NO_SCHEMATIC;
  }

  private roomsOf(definition: SimDefinition): Room[] {
    return this.isPlaced(definition) ? roomsFor(definition, this.world.host.rooms()) : [];
  }

  private fits(definition: SimDefinition, { room, schematic }: Copy): boolean {
    return this.roomsOf(definition).includes(room) && schematic?.name === definition.schematicName;
  }

  private add(definition: SimDefinition, room: Room): Copy {
    const { mapName, id, type } = definition;
    const copy: Copy = { kind: "MERObject", mapName, id, type, definition, room };
    definition.copies.add(copy);
    return copy;
  }

  private update(definition: SimDefinition, copy: Copy): void {
    const transform = transformIn(copy.room, definition);
    const { type, primitiveType, color, primitiveFlags, schematicName } = definition as SimDefinition & MerSettings;
    if (type === "Primitive") {
      const looks = { type: primitiveType, color: readSchematicColor(color), flags: flagBits(primitiveFlags) };
      copy.primitive = showToEveryone(this.world, { ...transform, ...looks }, copy.primitive);
    } else if (copy.schematic) this.schematics.place(copy.schematic, transform);
    else if (type === "Schematic") {
      copy.schematic = this.schematics.prepare(schematicName, transform, () => definition.copies.delete(copy));
      this.schematics.spawn(copy.schematic);
    }
  }

  private destroy(definition: SimDefinition, copy: Copy): void {
    definition.copies.delete(copy);
    copy.primitive?.dispose();
    if (copy.schematic) this.schematics.destroy(copy.schematic);
  }

  private report(kind: "warning" | "error", { id, mapName }: SimDefinition, problem: string): void {
    this.world.record(kind, { text: `The object ${quote(id)} of the map ${quote(mapName)} ${problem}` });
  }
}
