import {
  defineMembers,
  defineMethod,
  property,
  setter,
  type Declarations,
  type Member,
  type Method,
  type Param,
} from "../../../runtime/declare/index.js";
import { ScriptError } from "../../../runtime/errors.js";
import { suggest } from "../../../runtime/nearest.js";
import { plural, quote } from "../../../runtime/values/show.js";
import { Collection } from "../../../runtime/values/value.js";
import { Quaternion, Vector3 } from "../../../runtime/values/vector.js";
import * as arg from "../arg.js";
import { eulerAngles } from "../geometry.js";
import { Settable } from "../properties.js";
import { existing, type MerAnimator, type MerBlock, type MerSchematic, type SchematicData } from "./model.js";
import { COMPONENT_MEMBERS, plugin, wrapped } from "./plugin.js";

const anySchematic = arg.reference("schematicReference", "MERSchematic");
const schematic: Param<MerSchematic> = {
  ...anySchematic,
  convert: (value, env) => existing(anySchematic.convert(value, env)),
};
const animatorIndex = arg.whole("animatorIndex", { min: 1, default: 1 });
const animatorName = arg.text("animatorName", { optional: true });
const vector = arg.reference("value", "Vector3");
const field = new Settable<MerSchematic>();

/** A name wins over the index. */
function animatorOf({ name: owner, animators }: MerSchematic, index: number, name?: string): MerAnimator {
  const found = name?.trim() ? animators.find((each) => each.name === name) : animators[index - 1];
  if (found) return found;
  const names = animators.map((each) => each.name);
  const problem =
    animators.length === 0
      ? "has no animator. Give one of its blocks an AnimatorName."
      : name?.trim()
        ? `has no animator on a block called ${quote(name)}. ${suggest(name, names)}`
        : `has ${plural(animators.length, "animator")}, so there is no number ${index}.`;
  throw new ScriptError(`The schematic ${quote(owner)} ${problem}`);
}

function visibilityMethod(name: string, summary: string, isShown: boolean): Method {
  return defineMethod({
    name,
    summary,
    plugin,
    params: [arg.eachPlayer("players"), schematic],
    needs: ["showSchematic"],
    run: ({ host }, player, target) => host.showSchematic(player, target, isShown),
  });
}

function partMembers<Part extends MerBlock | MerAnimator>(kind: Part["kind"]): Record<string, Member<Part>> {
  return {
    schematicName: property("text", "The schematic that it is part of.", (part) => part.schematicName),
    index: property("whole", "Its place in the list that it came from, counted from 1.", ({ index }) => index),
    name: property("text", "The name of the block.", ({ name }) => name),
    object: wrapped(kind),
  };
}

export const schematics: Declarations = {
  group: "MER schematics",
  methods: [
    defineMethod({
      name: "MER.GetAvailableSchematics",
      summary: "The names of the schematics that have a file. A name with a hyphen is left out.",
      plugin,
      returns: "list:text",
      needs: ["availableSchematics"],
      run: ({ host }) => Collection.of(host.availableSchematics()),
    }),
    defineMethod({
      name: "MER.SpawnSchematic",
      summary: "Puts a schematic into the world, outside any map.",
      plugin,
      params: [
        arg.text("schematicName"),
        arg.number("xPosition"),
        arg.number("yPosition"),
        arg.number("zPosition"),
        arg.number("xRotation", { default: 0 }),
        arg.number("yRotation", { default: 0 }),
        arg.number("zRotation", { default: 0 }),
        arg.number("xScale", { default: 1 }),
        arg.number("yScale", { default: 1 }),
        arg.number("zScale", { default: 1 }),
      ],
      returns: "ref:MERSchematic",
      needs: ["spawnSchematic"],
      run({ host }, name, x, y, z, pitch, yaw, roll, width, height, depth) {
        const spawned = host.spawnSchematic(name, {
          position: new Vector3(x, y, z),
          rotation: Quaternion.fromEuler({ x: pitch, y: yaw, z: roll }),
          scale: new Vector3(width, height, depth),
        });
        if (spawned) return spawned;
        throw new ScriptError(
          `The schematic ${quote(name)} was not spawned: a script cancelled SchematicSpawning. If that may happen, put this line in an 'attempt'.`,
        );
      },
    }),
    defineMethod({
      name: "MER.DestroySchematic",
      summary: "Takes a schematic out of the world.",
      plugin,
      params: [schematic],
      needs: ["destroySchematic"],
      run: ({ host }, target) => host.destroySchematic(target),
    }),
    defineMethod({
      name: "MER.GetSchematicBlocks",
      summary: "The blocks of a schematic, each parent before its children.",
      plugin,
      params: [schematic],
      returns: "list:ref:MERSchematicBlock",
      run: (_, { data }) => Collection.of(data.blocks),
    }),
    defineMethod({
      name: "MER.GetAnimators",
      summary: "The animators of a schematic, in the order of their blocks.",
      plugin,
      params: [schematic],
      returns: "list:ref:MERAnimator",
      run: (_, { animators }) => Collection.of(animators),
    }),
    defineMethod({
      name: "MER.PlayAnimation",
      summary: "Starts a state of an animator, chosen by its number or by its block's name.",
      plugin,
      params: [schematic, arg.text("stateName"), animatorIndex, animatorName],
      needs: ["playAnimation"],
      run: ({ host }, target, state, index, name) => host.playAnimation(animatorOf(target, index, name), state),
    }),
    defineMethod({
      name: "MER.SetAnimationState",
      summary: "Sets a true-or-false parameter of an animator.",
      plugin,
      params: [schematic, arg.text("parameterName"), arg.bool("state"), animatorIndex],
      needs: ["setAnimationParameter"],
      run: ({ host }, target, parameter, value, index) =>
        host.setAnimationParameter(animatorOf(target, index), parameter, value),
    }),
    defineMethod({
      name: "MER.StopAnimation",
      summary: "Stops an animator, chosen by its number or by its block's name.",
      plugin,
      params: [schematic, animatorIndex, animatorName],
      needs: ["stopAnimation"],
      run: ({ host }, target, index, name) => host.stopAnimation(animatorOf(target, index, name)),
    }),
    visibilityMethod("MER.ShowSchematic", "Lets players see a schematic that was hidden from them.", true),
    visibilityMethod("MER.HideSchematic", "Takes a schematic off players' screens. It stays solid.", false),
  ],
  members: [
    defineMembers<MerSchematic>({
      space: "ser",
      owner: "ref:MERSchematic",
      members: {
        name: property("text", "Its name, which is that of its file.", ({ name }) => name),
        object: wrapped("MERSchematic"),
        directoryPath: property("text", "The folder that its file is in.", ({ data }) => data.path),
        position: field.of("ref:Vector3", "position", "Where its root is.", vector),
        rotation: field.of("ref:Quaternion", "rotation", "How it is turned.", arg.reference("value", "Quaternion")),
        eulerAngles: property("ref:Vector3", "The same in degrees.", ({ rotation }) => eulerAngles(rotation), {
          setter: setter(vector, ["set"], (target: MerSchematic, degrees, { host }) =>
            host.set(target, "rotation", Quaternion.fromEuler(degrees)),
          ),
        }),
        scale: field.of("ref:Vector3", "scale", "Its size.", vector),
        attachedBlocks: property("list:ref:MERSchematicBlock", "Its blocks.", ({ data }) => Collection.of(data.blocks)),
      },
      unsimulated: [...COMPONENT_MEMBERS, "animationController", "networkIdentities", "adminToyBases"],
    }),
    defineMembers<MerBlock>({
      space: "ser",
      owner: "ref:MERSchematicBlock",
      members: partMembers("MERSchematicBlock"),
      unsimulated: ["transform", "gameObject", "tag", "layer", "scene", "activeSelf", "activeInHierarchy", "isStatic"],
    }),
    defineMembers<MerAnimator>({
      space: "ser",
      owner: "ref:MERAnimator",
      members: {
        ...partMembers("MERAnimator"),
        playedState: property("text", "Only in serc: the state that it was last told to play.", ({ state }) => state),
        isAnimating: property("bool", "Only in serc: whether it is playing that.", (each) => each.isPlaying),
        trueParameters: property(
          "list:text",
          "Only in serc: the parameters that were set to true.",
          ({ trueParameters }) => Collection.of(trueParameters),
        ),
      },
      unsimulated: [...COMPONENT_MEMBERS, "speed", "parameters", "parameterCount", "layerCount", "playbackTime"],
    }),
    defineMembers<SchematicData>({
      space: "ser",
      owner: "ref:SchematicObjectDataList",
      members: {
        path: property("text", "The folder that the schematic's file is in.", ({ path }) => path),
        blocks: property("list:ref:MERSchematicBlock", "Its blocks.", ({ blocks }) => Collection.of(blocks)),
      },
      unsimulated: ["rootObjectId"],
    }),
  ],
};
