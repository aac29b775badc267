import {
  defineMethod,
  fieldSetter,
  memberMethod,
  property,
  setter,
  type Declarations,
} from "../../../runtime/declare/index.js";
import { subtract } from "../../../runtime/values/decimal.js";
import type { Player } from "../../../runtime/values/value.js";
import { Quaternion, Vector3 } from "../../../runtime/values/vector.js";
import { Vector2, eulerAngles } from "../geometry.js";
import type { Members } from "../properties.js";
import * as param from "../uci/params.js";
import { serProperties, serProperty } from "../uci/tables.js";

const player = param.eachPlayer("player");

export function lookRotation({ rotation }: Player): Vector2 {
  const { x, y } = eulerAngles(rotation);
  return new Vector2(subtract(x > 180 ? 360 : 0, x), y);
}

export function lookingAt({ x: up, y: around }: Vector2): Quaternion {
  return Quaternion.fromEuler({ x: -Math.min(90, Math.max(-90, up)), y: around, z: 0 });
}

export const movementCommands: Declarations = {
  group: "UCI commands",
  methods: [
    defineMethod({
      name: "uci:TeleportPlayer",
      summary: "Moves a player to a point on the map.",
      params: [player, param.number("x"), param.number("y"), param.number("z")],
      needs: ["teleport"],
      run: ({ host }, target, x, y, z) => host.teleport(target, new Vector3(x, y, z)),
    }),
    defineMethod({
      name: "uci:RandomTeleport",
      summary: "Moves a player to one of the places where the pocket dimension lets people out.",
      params: [player],
      needs: ["teleport", "pocketExits"],
      run({ host, dice }, target) {
        const exit = dice.pick(host.pocketExits());
        if (exit) host.teleport(target, exit);
      },
    }),
  ],
};

export const playerMovementMembers: Members<Player> = {
  ...serProperties<Player>("player", "Room=roomRef CachedRoom=roomRef"),
  Position: property("ref:Vector3", "Where they are.", (player) => player.position, {
    setter: setter(param.position, ["teleport"], (player, position, { host }) => host.teleport(player, position)),
  }),
  Rotation: property("ref:Quaternion", "How they are turned.", (player) => player.rotation, {
    setter: fieldSetter("rotation", param.thing("rotation", "Quaternion")),
  }),
  LookRotation: property("ref:Vector2", "Where they look: degrees upwards, and degrees around.", lookRotation, {
    setter: setter(param.thing("angles", "Vector2"), ["set"], (player, angles, { host }) =>
      host.set(player, "rotation", lookingAt(angles)),
    ),
  }),
  Scale: property("ref:Vector3", "Their size along each axis.", (player) => player.scale, {
    setter: fieldSetter("scale", param.thing("scale", "Vector3")),
  }),
  Gravity: property("ref:Vector3", "What pulls at them. Down is a negative y.", (player) => player.gravity, {
    setter: fieldSetter("gravity", param.thing("gravity", "Vector3")),
  }),
  Velocity: property("ref:Vector3", "How they move, in metres a second.", (player) => player.velocity),
  Zone: property("enum:FacilityZone", "The zone of their room, or None.", (player) => player.room?.zone ?? "None"),
  CurrentRoom: { ...serProperty("player", "roomRef"), portable: "Room" },
  SetPosition: memberMethod({
    summary: "Moves them to a point on the map.",
    portable: "Player.Position = position",
    params: [param.position],
    needs: ["teleport"],
    run: (player, { host }, position) => host.teleport(player, position),
  }),
  Move: memberMethod({
    summary: "Moves them by an offset.",
    params: [param.thing("offset", "Vector3")],
    needs: ["teleport"],
    run: (player, { host }, offset) => host.teleport(player, player.position.plus(offset)),
  }),
  Rotate: memberMethod({
    summary: "Turns their view by degrees upwards and degrees around.",
    params: [param.thing("angles", "Vector2")],
    needs: ["set"],
    run(player, { host }, by) {
      const { x, y } = lookRotation(player);
      host.set(player, "rotation", lookingAt(new Vector2(x + by.x, y + by.y)));
    },
  }),
  Jump: memberMethod({
    summary: "Sends them upwards.",
    params: [param.number("strength", { default: 4.9 })],
    needs: ["jump"],
    run: (player, { host }, strength) => host.jump(player, strength),
  }),
};
