import {
  defineMembers,
  defineMethod,
  property,
  type Declarations,
  type Method,
} from "../../../runtime/declare/index.js";
import { defineReferenceInfo } from "../../../runtime/declare/info.js";
import type { Env } from "../../../runtime/engine/env.js";
import { ScriptError } from "../../../runtime/errors.js";
import { float } from "../../../runtime/library/values.js";
import type { Player } from "../../../runtime/values/value.js";
import { Quaternion, Vector3 } from "../../../runtime/values/vector.js";
import * as arg from "../arg.js";
import { eulerAngles } from "../geometry.js";
import { Settable, UNITY_MEMBERS } from "../properties.js";
import { room } from "../rooms/arguments.js";
import { toy as toyArgument } from "./arguments.js";
import { toyEvents } from "./events.js";
import { isToy, type AdminToy, type ToyKind, type ToyParent } from "./model.js";

const KINDS: Readonly<Record<string, ToyKind>> = {
  primitiveObject: "PrimitiveObjectToy",
  lightSource: "LightSourceToy",
  shootingTarget: "ShootingTargetToy",
  interactable: "InteractableToy",
  camera: "CameraToy",
  capybara: "CapybaraToy",
  text: "TextToy",
};

const anyToy = toyArgument("toy", "AdminToy");
const addOrSet = arg.options("mode", ["add", "set"], { default: "add" });
const point = [arg.number("x"), arg.number("y"), arg.number("z")] as const;
const offset = [
  arg.number("x", { default: 0 }),
  arg.number("y", { default: 0 }),
  arg.number("z", { default: 0 }),
] as const;
const settable = new Settable<AdminToy>();

function changed(mode: "add" | "set", current: Vector3, given: Vector3): Vector3 {
  return mode === "add" ? current.plus(given) : given;
}

function teleport({ host }: Env<"set">, toy: AdminToy, position: Vector3): void {
  host.set(toy, "position", position);
  if (!toy.isSpawned) host.set(toy, "isSpawned", true);
}

function toyAsParent(toy: AdminToy, parent: AdminToy | undefined): AdminToy {
  if (!parent) throw new ScriptError("Toy.SetParent needs the other toy too: Toy.SetParent *child toy _ *parent.");
  for (let above: ToyParent | null = parent; isToy(above); above = above.parent)
    if (above === toy)
      throw new ScriptError("A toy cannot follow itself, or a toy that follows it. Choose another parent.");
  return parent;
}

function playerAsParent(part: "playerCamera" | "playerBody", player: Player | undefined): ToyParent | undefined {
  if (!player) throw new ScriptError(`Toy.SetParent needs the player too: Toy.SetParent *toy ${part} @player.`);
  if (!player.isConnected) return undefined;
  return part === "playerBody" ? player : { kind: "PlayerCamera", label: `${player.name}'s camera`, player };
}

/** `Toy.Info`, given what its options call the position and the rotation. */
function toyInfo(name: string, positions: readonly string[], rotations: readonly string[], portable?: string): Method {
  const axes = (prefixes: readonly string[], read: (toy: AdminToy) => Vector3) =>
    prefixes.flatMap((prefix) =>
      (["x", "y", "z"] as const).map(
        (axis) => [prefix + axis.toUpperCase(), ["number", (toy: AdminToy) => float(read(toy)[axis])]] as const,
      ),
    );
  return defineReferenceInfo({
    name,
    summary: "A toy's id, or one axis of its position, rotation in degrees, or scale.",
    portable,
    thing: ["toy", "AdminToy"],
    options: {
      netId: ["whole", ({ netId }) => netId],
      ...Object.fromEntries([
        ...axes(positions, ({ position }) => position),
        ...axes(rotations, ({ rotation }) => eulerAngles(rotation)),
        ...axes(["scale"], ({ scale }) => scale),
      ]),
    },
  });
}

export const toys: Declarations = {
  group: "Toys",
  events: toyEvents,
  subkinds: {
    AdminToy: [
      "PrimitiveObjectToy",
      "LightSourceToy",
      "ShootingTargetToy",
      "InteractableToy",
      "CameraToy",
      "CapybaraToy",
      "TextToy",
    ],
  },
  renamed: {
    CreateToy: "Toy.Create",
    DestroyToy: "Toy.Destroy",
    MoveToy: "Toy.Move",
    SetToyParent: "Toy.SetParent",
    SetToyRotation: "Toy.SetRotation",
    SetToyScale: "Toy.SetScale",
    TPToyPlayer: "Toy.TPPlayer",
    TPToyPos: "Toy.TPPosition",
    TPToyRoom: "Toy.TPRoom",
  },
  methods: [
    defineMethod({
      name: "Toy.Create",
      summary: "Makes a toy. Nobody sees it until it has been teleported somewhere.",
      params: [arg.options("type", Object.keys(KINDS))],
      returns: "ref:AdminToy",
      returnsByOption: Object.fromEntries(
        Object.entries(KINDS).map(([option, kind]) => [option, `ref:${kind}` as const]),
      ),
      needs: ["createToy"],
      run: ({ host }, type) => host.createToy(KINDS[type]),
    }),
    defineMethod({
      name: "Toy.Destroy",
      summary: "Takes a toy off the map, with the toys that follow it.",
      params: [anyToy],
      needs: ["destroyToy"],
      run({ host }, toy) {
        if (!toy.isSpawned)
          throw new ScriptError(
            "This toy is not on the map yet, so it cannot be destroyed. Teleport it somewhere first.",
          );
        host.destroyToy(toy);
      },
    }),
    toyInfo("Toy.Info", ["pos"], ["rot"]),
    toyInfo(
      "ToyInfo",
      ["position", "pos"],
      ["rotation", "rot"],
      "Toy.Info, with posX for positionX and rotX for rotationX",
    ),
    defineMethod({
      name: "Toy.Move",
      summary: "Moves a toy along its own axes: 0 0 1 is a metre the way that it faces.",
      params: [anyToy, ...point],
      needs: ["set"],
      run: ({ host }, toy, x, y, z) => host.set(toy, "position", toy.position.plus(toy.rotation.turn({ x, y, z }))),
    }),
    defineMethod({
      name: "Toy.SetRotation",
      summary: "Turns a toy by angles in degrees, or to them.",
      params: [anyToy, addOrSet, ...offset],
      needs: ["set"],
      run: ({ host }, toy, mode, x, y, z) =>
        host.set(toy, "rotation", Quaternion.fromEuler(changed(mode, eulerAngles(toy.rotation), new Vector3(x, y, z)))),
    }),
    defineMethod({
      name: "Toy.SetScale",
      summary: "Adds to a toy's scale, or sets it.",
      params: [anyToy, addOrSet, ...offset],
      needs: ["set"],
      run: ({ host }, toy, mode, x, y, z) => host.set(toy, "scale", changed(mode, toy.scale, new Vector3(x, y, z))),
    }),
    defineMethod({
      name: "Toy.SetParent",
      summary: "Makes a toy follow a player or another toy. Its position becomes an offset from them.",
      params: [
        anyToy,
        arg.options("parentType", ["playerCamera", "playerBody", "toy"]),
        arg.player("player", { optional: true }),
        { ...toyArgument("parentToy", "AdminToy"), optional: true },
      ],
      needs: ["set"],
      run({ host }, toy, type, player, other) {
        const parent = type === "toy" ? toyAsParent(toy, other) : playerAsParent(type, player);
        if (parent) host.set(toy, "parent", parent);
      },
    }),
    defineMethod({
      name: "Toy.TPPosition",
      summary: "Puts a toy at coordinates, or shifts it by them, and shows it.",
      params: [anyToy, arg.options("mode", ["add", "set"]), ...point],
      needs: ["set"],
      run: (env, toy, mode, x, y, z) => teleport(env, toy, changed(mode, toy.position, new Vector3(x, y, z))),
    }),
    defineMethod({
      name: "Toy.TPPlayer",
      summary: "Puts a toy where a player is, and shows it.",
      params: [anyToy, arg.player("player"), arg.bool("facesTheirWay", { default: false })],
      needs: ["set"],
      run(env, toy, player, facesTheirWay) {
        if (!player.isConnected) return;
        if (facesTheirWay) env.host.set(toy, "rotation", player.rotation);
        teleport(env, toy, player.position);
      },
    }),
    defineMethod({
      name: "Toy.TPRoom",
      summary: "Puts a toy in a room, at an offset from its middle, and shows it.",
      params: [anyToy, room("room"), ...offset],
      needs: ["set"],
      run: (env, toy, { position, rotation }, x, y, z) => teleport(env, toy, position.plus(rotation.turn({ x, y, z }))),
    }),
  ],
  members: [
    defineMembers<AdminToy>({
      space: "ser",
      owner: "ref:AdminToy",
      members: {
        position: settable.of(
          "ref:Vector3",
          "position",
          "Where it is, relative to its parent.",
          arg.reference("value", "Vector3"),
        ),
        rotation: settable.of("ref:Quaternion", "rotation", "How it is turned.", arg.reference("value", "Quaternion")),
        scale: settable.of("ref:Vector3", "scale", "Its size along each axis.", arg.reference("value", "Vector3")),
        isStatic: settable.bool("isStatic", "Whether the game stops telling players of its moves."),
        movementSmoothing: settable.whole("movementSmoothing", "How much its moves are smoothed.", {
          min: 0,
          max: 255,
        }),
        syncInterval: settable.number("syncInterval", "The seconds between two updates to players."),
        isDestroyed: property("bool", "Whether it has been destroyed.", ({ isDestroyed }) => isDestroyed),
      },
      unsimulated: [...UNITY_MEMBERS, "parent"],
    }),
  ],
};
