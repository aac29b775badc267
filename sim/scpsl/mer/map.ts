import {
  MER_DEFAULTS,
  type MerDefinition,
  type MerMap,
  type MerObject,
  type MerPlacement,
  type MerType,
} from "../../../games/scpsl/mer/model.js";
import { ScriptError } from "../../../runtime/errors.js";
import { quote } from "../../../runtime/values/show.js";
import { Vector3 } from "../../../runtime/values/vector.js";
import type { Mutable } from "../../world/world.js";
import type { Yaml, YamlMap } from "./yaml.js";

export const DEFAULT_PLACEMENT: MerPlacement = {
  position: Vector3.zero,
  rotation: Vector3.zero,
  scale: Vector3.one,
  room: "Unknown",
  index: -1,
};

export interface SimDefinition extends Mutable<MerDefinition> {
  /** What the trace calls it. */
  readonly name: string;
  readonly map: SimMap;
  /** The keys of its entry that serc does not understand. */
  readonly unknown: YamlMap;
  /** Its copies in the world. */
  readonly copies: Set<MerObject>;
}

export class SimMap implements MerMap {
  readonly kind = "MERMap";
  isDirty = false;
  /** A map that was only read from its file is no part of the world. */
  wasLoaded = false;
  /** The top-level keys that serc does not understand. */
  readonly unknown: YamlMap = new Map();
  /** By lower-case id. A file may use one id for objects of different types. */
  private readonly byId = new Map<string, SimDefinition[]>();

  constructor(readonly name: string) {}

  /** A new map with the objects of them all. */
  static merged(name: string, maps: readonly SimMap[]): SimMap {
    const result = new SimMap(name);
    for (const map of maps) {
      for (const definition of map.definitions) {
        const { type, id } = definition;
        if (result.withId(id).some((other) => other.type === type && other.id === id)) {
          throw new ScriptError(
            `The map ${quote(name)} cannot take the object ${quote(id)} of ${quote(map.name)}: it has one with that id already. Give one of them another id.`,
          );
        }
        result.add(type, id, definition);
      }
      for (const [key, value] of map.unknown) result.unknown.set(key, combined(result.unknown.get(key), value));
    }
    return result;
  }

  get definitions(): SimDefinition[] {
    return [...this.byId.values()].flat();
  }

  get objects(): MerObject[] {
    return this.definitions.flatMap(({ copies }) => [...copies]);
  }

  withId(id: string): readonly SimDefinition[] {
    return this.byId.get(id.toLowerCase()) ?? [];
  }

  add(type: MerType, id: string, fields: Partial<SimDefinition>): SimDefinition {
    const definition: SimDefinition = {
      ...DEFAULT_PLACEMENT,
      ...MER_DEFAULTS[type],
      unknown: new Map(),
      ...fields,
      kind: "MERObjectDefinition",
      name: `${this.name}/${id}`,
      mapName: this.name,
      map: this,
      id,
      type,
      copies: new Set(),
    };
    this.byId.set(id.toLowerCase(), [...this.withId(id), definition]);
    return definition;
  }

  remove(definition: SimDefinition): void {
    const others = this.withId(definition.id).filter((other) => other !== definition);
    if (others.length > 0) this.byId.set(definition.id.toLowerCase(), others);
    else this.byId.delete(definition.id.toLowerCase());
  }
}

/** Lists and maps are joined. Of two other values, the first stays. */
function combined(first: Yaml | undefined, second: Yaml): Yaml {
  if (first instanceof Map && second instanceof Map) return new Map([...first, ...second, ...first]);
  return Array.isArray(first) && Array.isArray(second) ? [...first, ...second] : (first ?? second);
}
