import {
  defineMembers,
  defineMethod,
  property,
  type Declarations,
  type Method,
} from "../../../runtime/declare/index.js";
import { ScriptError } from "../../../runtime/errors.js";
import { describe } from "../../../runtime/values/show.js";
import { Collection } from "../../../runtime/values/value.js";
import { Quaternion, Vector3 } from "../../../runtime/values/vector.js";
import * as arg from "../arg.js";
import { eulerAngles } from "../geometry.js";
import { Settable } from "../properties.js";
import { MER_TYPES, UNTITLED, type MerDefinition, type MerObject, type MerType } from "./model.js";
import { COMPONENT_MEMBERS, plugin, wrapped } from "./plugin.js";
import { settingMembers } from "./settings.js";

// prettier-ignore
const TYPE_OPTIONS = [
  "schematic", "primitive", "light", "door", "workstation", "itemSpawnpoint", "playerSpawnpoint", "capybara", "text",
  "scp079Camera", "shootingTarget", "locker", "teleport", "interactable", "waypoint",
] as const;

const findType = arg.nameFinder(MER_TYPES);
const mapName = arg.text("mapName");
const objectReference = arg.reference("MERObjectReference", "MERObjectReference");
const vector = arg.reference("value", "Vector3");
const field = new Settable<MerDefinition>();

function definitionOf(reference: MerObject | MerDefinition): MerDefinition {
  return reference.kind === "MERObject" ? reference.definition : reference;
}

/** Blank text counts as an argument that was left out. */
function unlessBlank(text: string | undefined): string | undefined {
  return text?.trim() ? text : undefined;
}

function transformMethod(part: "position" | "rotation" | "scale", summary: string): Method {
  const noun = part[0].toUpperCase() + part.slice(1);
  return defineMethod({
    name: `MER.Set${noun}`,
    summary,
    plugin,
    params: [
      arg.reference("MERReference", "MERReference"),
      arg.options("mode", ["set", "add"]),
      arg.number(`x${noun}`),
      arg.number(`y${noun}`),
      arg.number(`z${noun}`),
    ],
    needs: ["set", "findMapObject"],
    run({ host }, target, mode, x, y, z) {
      const from = (now: Vector3): Vector3 => (mode === "add" ? now.plus({ x, y, z }) : new Vector3(x, y, z));
      if (target.kind === "MERObject" || target.kind === "MERObjectDefinition") {
        // The map may have been loaded again since the reference was made.
        const now = host.findMapObject(target.mapName, target.id, target.type);
        host.set(definitionOf(target), part, from(now[part]));
      } else if (target.kind !== "MERSchematic") {
        throw new ScriptError(
          `MER.Set${noun} takes a schematic, a map object or its definition, but this is ${describe(target)}.`,
        );
      } else if (part === "rotation") host.set(target, part, Quaternion.fromEuler(from(eulerAngles(target.rotation))));
      else host.set(target, part, from(target[part]));
    },
  });
}

export const objects: Declarations = {
  group: "MER objects",
  methods: [
    defineMethod({
      name: "MER.GetObjects",
      summary: "The spawned copies of a loaded map's objects: all, or those of one type or id.",
      plugin,
      params: [
        arg.options("objectType", ["any", ...TYPE_OPTIONS], { default: "any" }),
        mapName,
        arg.text("objectID", { optional: true }),
      ],
      returns: "list:ref:MERObject",
      needs: ["loadedMap"],
      run({ host }, option, name, wanted) {
        const [type, id] = [findType(option), wanted?.toLowerCase()];
        const isWanted = (object: MerObject): boolean =>
          (!type || object.type === type) && (!id || object.id.toLowerCase() === id);
        return Collection.of(host.loadedMap(name).objects.filter(isWanted));
      },
    }),
    defineMethod({
      name: "MER.GetObjectDefinition",
      summary: "The entry of a loaded map that has this id. Setting its properties changes every copy.",
      plugin,
      params: [arg.text("objectID"), mapName],
      returns: "ref:MERObjectDefinition",
      needs: ["findMapObject"],
      run: ({ host }, id, name) => host.findMapObject(name, id),
    }),
    defineMethod({
      name: "MER.CreateObject",
      summary: "Adds an object to a map, at a position in the world, and spawns it.",
      plugin,
      params: [
        arg.options("objectType", TYPE_OPTIONS),
        arg.number("xPosition"),
        arg.number("yPosition"),
        arg.number("zPosition"),
        arg.text("mapName", { default: UNTITLED }),
        arg.text("objectID", { optional: true }),
        arg.text("schematicName", { optional: true }),
      ],
      returns: "ref:MERObjectDefinition",
      needs: ["createMapObject"],
      run: ({ host }, option, x, y, z, name, id, schematicName) =>
        host.createMapObject({
          type: findType(option) as MerType,
          position: new Vector3(x, y, z),
          mapName: name,
          id: unlessBlank(id),
          schematicName: unlessBlank(schematicName),
        }),
    }),
    defineMethod({
      name: "MER.DeleteObject",
      summary: "Takes an object out of its map, with all of its copies.",
      plugin,
      params: [objectReference],
      needs: ["deleteMapObject"],
      run: ({ host }, object) => host.deleteMapObject(definitionOf(object)),
    }),
    defineMethod({
      name: "MER.RenameObject",
      summary: "Gives an object another id. Use the result from then on.",
      plugin,
      params: [objectReference, arg.text("newObjectID")],
      returns: "ref:MERObjectDefinition",
      needs: ["moveMapObject"],
      run: ({ host }, object, id) => host.moveMapObject(definitionOf(object), object.mapName, id),
    }),
    defineMethod({
      name: "MER.MoveObjectToMap",
      summary: "Puts an object into another map, where it stays in the same place. Use the result from then on.",
      plugin,
      params: [objectReference, arg.text("newMapName"), arg.text("newObjectID", { optional: true })],
      returns: "ref:MERObjectDefinition",
      needs: ["moveMapObject"],
      run: ({ host }, object, name, id) => host.moveMapObject(definitionOf(object), name, unlessBlank(id) ?? object.id),
    }),
    defineMethod({
      name: "MER.RefreshObject",
      summary: "Brings an object's copies into line with its definition, and spawns those that are missing.",
      plugin,
      params: [objectReference],
      needs: ["refreshMapObject"],
      run: ({ host }, object) => host.refreshMapObject(definitionOf(object)),
    }),
    transformMethod("position", "Moves a schematic in the world, or a map object within its room."),
    transformMethod("rotation", "Turns a schematic or a map object, in degrees."),
    transformMethod("scale", "Resizes a schematic or a map object."),
  ],
  members: [
    defineMembers<MerObject | MerDefinition>({
      space: "ser",
      owner: "ref:MERObjectReference",
      members: {
        mapName: property("text", "The map that it belongs to.", (object) => object.mapName),
        id: property("text", "Its id in that map.", ({ id }) => id),
        type: property("text", "Primitive, Schematic, ItemSpawnpoint or another type of object.", ({ type }) => type),
      },
    }),
    defineMembers<MerObject>({
      space: "ser",
      owner: "ref:MERObject",
      members: {
        object: wrapped("MERObject"),
        definition: property("ref:MERObjectDefinition", "The entry that it is a copy of.", definitionOf),
        base: property("ref:MERObjectDefinition", "The same as its definition.", definitionOf),
        room: property("ref:Room", "The room that this copy was placed in.", ({ room }) => room),
        map: property("ref:MERMap", "Its map.", (object, { host }) => host.loadedMap(object.mapName), {
          needs: ["loadedMap"],
        }),
      },
      unsimulated: [...COMPONENT_MEMBERS, "name"],
    }),
    defineMembers<MerDefinition>({
      space: "ser",
      owner: "ref:MERObjectDefinition",
      members: {
        object: wrapped("MERObjectDefinition"),
        position: field.of("ref:Vector3", "position", "Where it is in its room; on the surface, in the world.", vector),
        rotation: field.of("ref:Vector3", "rotation", "The degrees that it is turned in its room.", vector),
        scale: field.of("ref:Vector3", "scale", "Its size.", vector),
        room: field.of<string>("text", "room", "Its room, as Zone_Shape_Name.", arg.text("value")),
        index: field.whole("index", "Which of the matching rooms has it, from 0, or -1 for each of them."),
        ...settingMembers,
      },
      unsimulated: ["requiresReloading", "loot", "chambers"],
    }),
  ],
};
