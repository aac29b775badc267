import type { Transform } from "../../../runtime/cluster/primitives.js";
import type { Player } from "../../../runtime/values/value.js";
import type { Vector3 } from "../../../runtime/values/vector.js";
import type { MerAnimator, MerDefinition, MerMap, MerSchematic, MerType } from "./model.js";

export interface NewMapObject {
  readonly type: MerType;
  /** In the world, not in a room. */
  readonly position: Vector3;
  readonly mapName: string;
  /** Without it, the host makes one up. */
  readonly id?: string;
  readonly schematicName?: string;
}

/** ProjectMER. A missing or faulty file, map or object is a `ScriptError`. */
export interface MerHost {
  /** The names of the map files. */
  availableMaps(): string[];
  /** The names of the schematic files. */
  availableSchematics(): string[];
  /** Oldest first. */
  loadedMaps(): MerMap[];
  /** The loaded map of this name. */
  loadedMap(name: string): MerMap;
  /** What a map's file holds, without loading it. */
  readMap(name: string): MerMap;
  /** Spawns a map from its file, in place of a loaded one of that name. */
  loadMap(name: string): void;
  /** False if it was not loaded. */
  unloadMap(name: string): boolean;
  /** Writes a map together with the objects of `Untitled`, unloads that, and loads the result. */
  saveMap(name: string): void;
  /** Writes a map file with the objects of other map files. */
  mergeMaps(name: string, inputs: readonly string[]): void;

  /** A definition of a loaded map, by its id in any case. `type` chooses among those that share an id. */
  findMapObject(mapName: string, id: string, type?: MerType): MerDefinition;
  /** Adds a definition to a map, which is loaded or made if need be, and spawns it. */
  createMapObject(object: NewMapObject): MerDefinition;
  /** Removes a definition with its copies. */
  deleteMapObject(definition: MerDefinition): void;
  /** Gives a definition another map or id. The result replaces it. */
  moveMapObject(definition: MerDefinition, mapName: string, id: string): MerDefinition;
  /** Brings the copies of a definition into line with it. */
  refreshMapObject(definition: MerDefinition): void;

  /** Null if a script cancelled it. */
  spawnSchematic(name: string, placement: Transform): MerSchematic | null;
  /** Removes it with its colliders and pickups. */
  destroySchematic(schematic: MerSchematic): void;
  /** Hides it from one player, or lets them have it again. */
  showSchematic(player: Player, schematic: MerSchematic, isShown: boolean): void;
  /** Starts a state of an animator. */
  playAnimation(animator: MerAnimator, state: string): void;
  /** Stops whatever it is playing. */
  stopAnimation(animator: MerAnimator): void;
  /** Sets one of its bool parameters. */
  setAnimationParameter(animator: MerAnimator, parameter: string, value: boolean): void;
}
