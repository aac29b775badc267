import {
  defineMembers,
  defineMethod,
  property,
  type Declarations,
  type Member,
} from "../../../runtime/declare/index.js";
import { ScriptError } from "../../../runtime/errors.js";
import { Collection } from "../../../runtime/values/value.js";
import * as arg from "../arg.js";
import { schematicEvents } from "./events.js";
import { MER_TYPES, type MerMap, type MerMapEntry, type MerType } from "./model.js";
import { plugin, wrapped } from "./plugin.js";
import { sightPolicy } from "./sight.js";

const mapName = arg.text("mapName");

/** `primitives`, `itemSpawnpoints` and so on. */
function dictionaryOf(type: MerType): [string, Member<MerMap>] {
  const entries = ({ definitions }: MerMap): MerMapEntry[] =>
    definitions.filter((each) => each.type === type).map((definition) => ({ kind: "MERMapEntry", definition }));
  return [
    `${type[0].toLowerCase()}${type.slice(1)}s`,
    property("list:ref:MERMapEntry", `Its objects of the type ${type}, each as a key and a value.`, (map) =>
      Collection.of(entries(map)),
    ),
  ];
}

export const maps: Declarations = {
  group: "MER maps",
  events: schematicEvents,
  subkinds: {
    MERReference: ["MERMap", "MERObjectReference", "MERSchematic", "MERSchematicBlock", "MERAnimator"],
    MERObjectReference: ["MERObject", "MERObjectDefinition"],
  },
  policies: { sight: sightPolicy },
  methods: [
    defineMethod({
      name: "MER.LoadMap",
      summary: "Spawns a map from its file. One that is loaded already starts afresh.",
      plugin,
      params: [mapName],
      needs: ["loadMap"],
      run: ({ host }, name) => host.loadMap(name),
    }),
    defineMethod({
      name: "MER.UnloadMap",
      summary: "Removes a map's objects from the world. False if it was not loaded.",
      plugin,
      params: [mapName],
      returns: "bool",
      needs: ["unloadMap"],
      run: ({ host }, name) => host.unloadMap(name),
    }),
    defineMethod({
      name: "MER.SaveMap",
      summary: "Moves the objects of the map Untitled into this one, writes its file, and loads it from there.",
      plugin,
      params: [mapName],
      needs: ["saveMap"],
      run: ({ host }, name) => host.saveMap(name),
    }),
    defineMethod({
      name: "MER.MergeMaps",
      summary: "Writes a map file that holds the objects of two or more others.",
      plugin,
      params: [arg.text("outputMapName"), arg.many(arg.text("inputMapNames"))],
      needs: ["mergeMaps"],
      run({ host }, name, inputs) {
        if (inputs.length < 2)
          throw new ScriptError("MER.MergeMaps needs the name of the new map, and then at least two maps to merge.");
        host.mergeMaps(name, inputs);
      },
    }),
    defineMethod({
      name: "MER.GetAvailableMaps",
      summary: "The names of the maps that have a file.",
      plugin,
      returns: "list:text",
      needs: ["availableMaps"],
      run: ({ host }) => Collection.of(host.availableMaps()),
    }),
    defineMethod({
      name: "MER.GetLoadedMaps",
      summary: "The maps that are loaded now.",
      plugin,
      returns: "list:ref:MERMap",
      needs: ["loadedMaps"],
      run: ({ host }) => Collection.of(host.loadedMaps()),
    }),
    defineMethod({
      name: "MER.GetLoadedMap",
      summary: "The loaded map of this name. It is an error if there is none.",
      plugin,
      params: [mapName],
      returns: "ref:MERMap",
      needs: ["loadedMap"],
      run: ({ host }, name) => host.loadedMap(name),
    }),
    defineMethod({
      name: "MER.ReadMapData",
      summary: "What a map's file holds. Nothing is loaded or spawned.",
      plugin,
      params: [mapName],
      returns: "ref:MERMap",
      needs: ["readMap"],
      run: ({ host }, name) => host.readMap(name),
    }),
  ],
  members: [
    defineMembers<MerMap>({
      space: "ser",
      owner: "ref:MERMap",
      members: {
        name: property("text", "Its name, which is that of its file.", ({ name }) => name),
        object: wrapped("MERMap"),
        isDirty: property("bool", "Whether it has changes that are not saved.", ({ isDirty }) => isDirty),
        spawnedObjects: property("list:ref:MERObject", "Each copy of each of its objects.", ({ objects }) =>
          Collection.of(objects),
        ),
        ...Object.fromEntries(MER_TYPES.map(dictionaryOf)),
      },
    }),
    defineMembers<MerMapEntry>({
      space: "ser",
      owner: "ref:MERMapEntry",
      members: {
        key: property("text", "The object's id.", ({ definition }) => definition.id),
        value: property("ref:MERObjectDefinition", "Its definition.", ({ definition }) => definition),
      },
    }),
  ],
};
