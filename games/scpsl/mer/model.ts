// ProjectMER's maps and schematics. Definitions and a schematic's transform are changed through the host's `set`.
import type { Transform } from "../../../runtime/cluster/primitives.js";
import { ScriptError } from "../../../runtime/errors.js";
import { quote } from "../../../runtime/values/show.js";
import { Vector3 } from "../../../runtime/values/vector.js";
import type { Enum } from "../enums.js";
import type { Room } from "../rooms/model.js";

/** What only some types of map object have. */
export interface MerSettings {
  readonly attachmentsCode: string;
  readonly cameraType: string;
  readonly canBePickedUp: boolean;
  readonly colliderShape: string;
  readonly color: string;
  readonly cooldown: number;
  readonly displaySize: Vector3;
  readonly doorType: string;
  readonly innerSpotAngle: number;
  readonly intensity: number;
  readonly interactionDuration: number;
  readonly isInteractable: boolean;
  readonly isLocked: boolean;
  readonly isOpen: boolean;
  readonly itemType: string;
  readonly label: string;
  readonly lightType: string;
  readonly lockerType: string;
  readonly numberOfItems: number;
  readonly numberOfUses: number;
  readonly primitiveFlags: readonly Enum<"PrimitiveFlags">[];
  readonly primitiveType: Enum<"PrimitiveType">;
  readonly range: number;
  readonly requireAll: boolean;
  readonly requiredPermissions: readonly Enum<"DoorPermissionFlags">[];
  readonly roles: readonly string[];
  readonly schematicName: string;
  readonly shadows: string;
  readonly shape: string;
  readonly spotAngle: number;
  readonly strength: number;
  readonly targets: readonly string[];
  readonly targetType: string;
  readonly text: string;
  readonly useGravity: boolean;
  readonly weight: number;
}

/** The `schematicName` of an object that places nothing yet. */
export const NO_SCHEMATIC = "None";
/** The map that holds new objects until they are saved into another. */
export const UNTITLED = "Untitled";

/** Each type of map object with its default settings, in the order of a map file. */
// prettier-ignore
export const MER_DEFAULTS = {
  Primitive: { primitiveType: "Cube", color: "#FF0000", primitiveFlags: ["Collidable", "Visible"] },
  Light: {
    color: "white", intensity: 1, range: 1, shadows: "Hard", strength: 0, lightType: "Point", shape: "Cone",
    spotAngle: 30, innerSpotAngle: 0,
  },
  Door: { doorType: "Lcz", isOpen: false, isLocked: false, requiredPermissions: [], requireAll: true },
  Workstation: { isInteractable: true },
  ItemSpawnpoint: {
    itemType: "Lantern", weight: -1, attachmentsCode: "-1", numberOfItems: 1, numberOfUses: 1, useGravity: true,
    canBePickedUp: true,
  },
  PlayerSpawnpoint: { roles: [] },
  Capybara: {},
  Text: { text: "Custom Text", displaySize: new Vector3(200, 50, 0) },
  Interactable: { colliderShape: "Box", interactionDuration: 0, isLocked: false },
  Scp079Camera: { cameraType: "Lcz", label: "CustomCamera" },
  ShootingTarget: { targetType: "ClassD" },
  Schematic: { schematicName: NO_SCHEMATIC },
  Teleport: { targets: [], cooldown: 5 },
  Locker: { lockerType: "PedestalScp500" },
  Waypoint: {},
} as const satisfies Record<string, Partial<MerSettings>>;

export type MerType = keyof typeof MER_DEFAULTS;

export const MER_TYPES = Object.keys(MER_DEFAULTS) as MerType[];

/** Where a map puts an object. Position and rotation are relative to the room, except on the surface. */
export interface MerPlacement {
  readonly position: Vector3;
  /** In Euler degrees. */
  readonly rotation: Vector3;
  readonly scale: Vector3;
  /** `Zone_Shape_Name`. Anything else is the surface. */
  readonly room: string;
  /** Which of the matching rooms, from 0. A negative one means each of them. */
  readonly index: number;
}

interface InMap {
  readonly mapName: string;
  readonly id: string;
  readonly type: MerType;
}

/** One entry of a map. It has the settings of its type and no others. */
export interface MerDefinition extends InMap, MerPlacement, Partial<MerSettings> {
  readonly kind: "MERObjectDefinition";
}

/** The copy of a definition in one room. */
export interface MerObject extends InMap {
  readonly kind: "MERObject";
  readonly definition: MerDefinition;
  readonly room: Room;
}

export interface MerMap {
  readonly kind: "MERMap";
  readonly name: string;
  /** It has changed since it was read from its file. */
  readonly isDirty: boolean;
  readonly definitions: readonly MerDefinition[];
  readonly objects: readonly MerObject[];
}

/** An item of one of a map's dictionaries. */
export interface MerMapEntry {
  readonly kind: "MERMapEntry";
  readonly definition: MerDefinition;
}

interface SchematicPart {
  readonly schematicName: string;
  /** From 1, among the schematic's parts of the same kind. */
  readonly index: number;
  readonly name: string;
}

export interface MerBlock extends SchematicPart {
  readonly kind: "MERSchematicBlock";
}

export interface MerAnimator extends SchematicPart {
  readonly kind: "MERAnimator";
  /** The state that it was last told to play. Empty before that. */
  readonly state: string;
  readonly isPlaying: boolean;
  /** The names of the parameters that are true. */
  readonly trueParameters: readonly string[];
}

/** A schematic's file, as `SchematicSpawning` hands it over. */
export interface SchematicData {
  readonly kind: "SchematicObjectDataList";
  /** The folder that the file is in. */
  readonly path: string;
  readonly blocks: readonly MerBlock[];
}

export interface MerSchematic extends Transform {
  readonly kind: "MERSchematic";
  readonly name: string;
  readonly data: SchematicData;
  readonly animators: readonly MerAnimator[];
  readonly isDestroyed: boolean;
}

/** Refuses a schematic that has been destroyed. */
export function existing<Given extends MerSchematic>(schematic: Given): Given {
  if (!schematic.isDestroyed) return schematic;
  throw new ScriptError(
    `The schematic ${quote(schematic.name)} has been destroyed. Spawn it again with MER.SpawnSchematic.`,
  );
}

export interface MerEntities {
  MERReference: MerMap | MerObject | MerDefinition | MerSchematic | MerBlock | MerAnimator;
  MERObjectReference: MerObject | MerDefinition;
  MERMap: MerMap;
  MERMapEntry: MerMapEntry;
  MERObject: MerObject;
  MERObjectDefinition: MerDefinition;
  MERSchematic: MerSchematic;
  MERSchematicBlock: MerBlock;
  MERAnimator: MerAnimator;
  SchematicObjectDataList: SchematicData;
}
