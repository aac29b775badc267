import { isKind, reject } from "../../../runtime/declare/arg.js";
import {
  defineMembers,
  defineMethod,
  fieldSetter,
  property,
  type Declarations,
  type Param,
} from "../../../runtime/declare/index.js";
import { ScriptError } from "../../../runtime/errors.js";
import { Quaternion, Vector3 } from "../../../runtime/values/vector.js";
import * as arg from "../arg.js";
import type { DamageHandler } from "../health/model.js";
import { coordinates } from "../map/arguments.js";
import { NOBODY } from "../players/model.js";
import { placementProperties } from "../properties.js";
import { ragdollEvents } from "./events.js";
import type { Ragdoll } from "./model.js";

const cause: Param<DamageHandler | string> = {
  name: "cause",
  expects: "text in quotes or a DamageHandler reference",
  accepts: ["text", "ref:DamageHandler"],
  optional: true,
  default: "",
  convert: (value) => (typeof value === "string" || isKind(value, "DamageHandler") ? value : reject(value)),
};

const size = (name: string): Param<number> => arg.number(name, { default: 1 });
const turn = (name: string): Param<number> => arg.number(name, { default: 0 });

export const ragdolls: Declarations = {
  group: "Ragdolls",
  events: ragdollEvents,
  methods: [
    defineMethod({
      name: "CreateRagdoll",
      summary: "Lays a body on the map. Its rotation is a quaternion, and the cause is what those who inspect it read.",
      params: [
        arg.member("role", "RoleTypeId"),
        arg.text("name"),
        ...coordinates,
        size("xSize"),
        size("ySize"),
        size("zSize"),
        turn("xRotation"),
        turn("yRotation"),
        turn("zRotation"),
        arg.number("wRotation", { default: 1 }),
        cause,
      ],
      onServer: { needsValue: 12 },
      needs: ["spawnRagdoll"],
      run: ({ host }, role, nickname, x, y, z, xSize, ySize, zSize, xTurn, yTurn, zTurn, wTurn, damageHandler) =>
        host.spawnRagdoll({
          role,
          nickname,
          position: new Vector3(x, y, z),
          scale: new Vector3(xSize, ySize, zSize),
          rotation: new Quaternion(xTurn, yTurn, zTurn, wTurn),
          damageHandler,
        }),
    }),
    defineMethod({
      name: "DestroyRagdoll",
      summary: "Removes one body from the map. One that is gone already is an error.",
      since: "next",
      params: [arg.reference("ragdoll", "Ragdoll")],
      needs: ["destroyRagdolls"],
      run({ host }, ragdoll) {
        if (ragdoll.isDestroyed)
          throw new ScriptError("This body has been removed already. Test -> isDestroyed first.");
        host.destroyRagdolls([ragdoll]);
      },
    }),
    defineMethod({
      name: "CleanupRagdolls",
      summary: "Removes the bodies of one role from the map. Without a role, removes all.",
      params: [arg.member("role", "RoleTypeId", { default: "None" })],
      needs: ["ragdolls", "destroyRagdolls"],
      run: ({ host }, role) =>
        host.destroyRagdolls(host.ragdolls().filter((each) => role === "None" || each.role === role)),
    }),
  ],
  members: [
    defineMembers<Ragdoll>({
      space: "ser",
      owner: "ref:Ragdoll",
      members: {
        role: property("enum:RoleTypeId", "The role that it was.", ({ role }) => role, {
          setter: fieldSetter("role", arg.member("role", "RoleTypeId", { anyCase: true })),
        }),
        nickname: property("text", "The name on it.", ({ nickname }) => nickname, {
          setter: fieldSetter("nickname", arg.text("nickname")),
        }),
        damageHandler: property("ref:DamageHandler", "What killed it.", ({ damageHandler }) => damageHandler, {
          setter: fieldSetter("damageHandler", arg.reference("damageHandler", "DamageHandler")),
        }),
        ...placementProperties<Ragdoll>(),
        scale: property("ref:Vector3", "Its size along each axis.", ({ scale }) => scale, {
          setter: fieldSetter("scale", arg.reference("scale", "Vector3")),
        }),
        isConsumed: property("bool", "Whether an SCP-049-2 has eaten from it.", ({ isConsumed }) => isConsumed, {
          setter: fieldSetter("isConsumed", arg.bool("isConsumed")),
        }),
        owner: property(
          "players",
          "Whose body it is, if anybody's.",
          ({ owner }) => (owner?.isConnected ? owner : NOBODY),
          {
            since: "next",
            playerCount: [0, 1],
          },
        ),
        creationTime: property(
          "number",
          "When it was made, in seconds since the server started.",
          ({ createdAt = 0 }) => createdAt / 1000,
          { since: "next" },
        ),
        serial: property("whole", "A number that no other body has this round.", ({ serial }) => serial),
        isDestroyed: property("bool", "Whether it has been removed.", ({ isDestroyed }) => isDestroyed),
      },
      unsimulated: ["base"],
    }),
  ],
};
