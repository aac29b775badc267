import { fieldSetter, property, setter, type Member, type Param } from "../../../../runtime/declare/index.js";
import { divide, multiply, subtract } from "../../../../runtime/values/decimal.js";
import type { Player } from "../../../../runtime/values/value.js";
import { Collection } from "../../../../runtime/values/value.js";
import { Quaternion } from "../../../../runtime/values/vector.js";
import * as param from "../../uci/params.js";
import { serProperty, type Members } from "../../uci/tables.js";
import { INVENTORY_SLOTS } from "../model/item.js";
import { FACTIONS } from "../model/role.js";
import { Vector2 } from "../model/toys.js";
import { eulerAngles } from "../ser/facility/euler.js";

export const HOST_ID = "ID_Dedicated";

export const SHARED_PROPERTIES = `UserId Nickname=name PlayerId LifeId UnitId Team RoleBase=roleRef IsAlive IsNpc IsDummy
  RemoteAdminAccess=hasRemoteAdminAccess IsGlobalModerator IsNorthwoodStaff IsMuted IsIntercomMuted IsSpeaking
  IsUsingRadio=isTransmitting Room=roomRef CachedRoom=roomRef Items=inventory ActiveEffects=effectReferences`;

type Amount =
  "health" | "maxHealth" | `${"a" | "maxA"}rtificialHealth` | `${"h" | "maxH"}umeShield` | "humeShieldRegenRate";

/** SER reads these too, and changes them with methods. */
function settable<Field extends keyof Player>(field: Field, takes: Param<Player[Field]>): Member<Player> {
  return serProperty("player", field, fieldSetter<Player, Field>(field, takes));
}

/** `-=` may go below zero, which counts as zero. */
function amount(field: Amount): Member<Player> {
  const store = setter(param.number("amount"), ["set"], (player: Player, value, { host }) =>
    host.set(player, field, Math.max(0, value)),
  );
  return serProperty("player", field, store);
}

function stamina(full: number, portable?: string): Member<Player> {
  return property("number", `Their stamina, from 0 to ${full}.`, (player: Player) => multiply(player.stamina, full), {
    portable,
    setter: setter(param.number("stamina"), ["setStamina"], (player, value, { host }) =>
      host.setStamina(player, Math.min(1, Math.max(0, divide(value, full))), false),
    ),
  });
}

const setRole = setter(param.member("role", "RoleTypeId"), ["setRole"], (player: Player, role, { host }) =>
  host.setRole(player, role, "RemoteAdmin", ["All"]),
);

export function lookRotation({ rotation }: Player): Vector2 {
  const { x, y } = eulerAngles(rotation);
  return new Vector2(subtract(x > 180 ? 360 : 0, x), y);
}

export function lookingAt({ x: up, y: around }: Vector2): Quaternion {
  return Quaternion.fromEuler({ x: -Math.min(90, Math.max(-90, up)), y: around, z: 0 });
}

const enabled = param.bool("enabled");

const identity: Members<Player> = {
  DisplayName: settable("displayName", param.text("name")),
  CustomInfo: settable("customInfo", param.text("text")),
  GroupName: settable("groupName", param.text("name")),
  GroupColor: property("text", "The colour of their rank.", (player) => player.groupColor, {
    setter: fieldSetter("groupColor", param.text("color")),
  }),
  IpAddress: property("text", "Where they connect from.", (player) => player.ipAddress),
  LogName: property("text", "Their nickname and user id.", ({ name, userId }) =>
    userId === HOST_ID ? "SERVER CONSOLE" : `${name} (${userId})`,
  ),
  IsHost: property("bool", "Whether this is the server itself.", (player) => player.userId === HOST_ID),
  IsPlayer: property("bool", "Whether a person controls them.", ({ isNpc, userId }) => !isNpc && userId !== HOST_ID),
  IsReady: property("bool", "Whether they are on the server.", (player) => player.isConnected),
  IsDestroyed: property("bool", "Whether they have left.", (it) => !it.isConnected && it.userId !== HOST_ID),
};

const role: Members<Player> = {
  Role: serProperty("player", "role", setRole),
  RoleType: { ...serProperty("player", "role"), portable: "Role" },
  Faction: property("enum:Faction", "The side that their team is on.", (player) => FACTIONS[player.team]),
  IsSCP: property("bool", "Whether they are an SCP.", (player) => player.team === "SCPs"),
  IsHuman: property("bool", "Whether they are alive and no SCP.", ({ team }) => team !== "Dead" && team !== "SCPs"),
  IsNTF: property("bool", "Whether they are a guard or of the MTF.", (player) => player.team === "FoundationForces"),
  IsChaos: property("bool", "Whether they are of the Chaos Insurgency.", (player) => player.team === "ChaosInsurgency"),
  IsTutorial: property("bool", "Whether their role is Tutorial.", (player) => player.role === "Tutorial"),
  IsOverwatchEnabled: property("bool", "Whether they watch without respawning.", (it) => it.role === "Overwatch", {
    setter: setter(enabled, ["setRole"], (player, isOn, { host }) => {
      if (isOn !== (player.role === "Overwatch"))
        host.setRole(player, isOn ? "Overwatch" : "Spectator", "RemoteAdmin", ["All"]);
    }),
  }),
  CurrentlySpectating: property("player?", "Whom they watch while dead, or null.", (player) => player.spectating),
  CurrentSpectators: property(
    "list:player",
    "Who watches them.",
    (player: Player, { host }) => Collection.of(host.players().filter(({ spectating }) => spectating === player)),
    { needs: ["players"] },
  ),
};

const condition: Members<Player> = {
  Health: amount("health"),
  MaxHealth: amount("maxHealth"),
  ArtificialHealth: amount("artificialHealth"),
  MaxArtificialHealth: amount("maxArtificialHealth"),
  HumeShield: amount("humeShield"),
  MaxHumeShield: amount("maxHumeShield"),
  HumeShieldRegenRate: amount("humeShieldRegenRate"),
  HumeShieldRegenCooldown: property(
    "number",
    "The seconds after a hit until their Hume shield recharges.",
    (player) => player.humeShieldRegenCooldown / 1000,
    { setter: fieldSetter("humeShieldRegenCooldown", param.seconds("seconds")) },
  ),
  StaminaRemaining: stamina(1),
  Stamina: stamina(100, "StaminaRemaining, which runs from 0 to 1"),
  IsGodModeEnabled: settable("isGodModeEnabled", enabled),
  IsNoclipEnabled: settable("isNoclipEnabled", enabled),
  IsBypassEnabled: settable("isBypassEnabled", enabled),
  IsSpectatable: settable("isSpectatable", enabled),
  Emotion: settable("emotion", param.member("emotion", "EmotionPresetType")),
};

const place: Members<Player> = {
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
};

const belongings: Members<Player> = {
  CurrentItem: property("ref:Item", "The item in their hand, or null.", (player) => player.heldItem, {
    setter: setter(param.thing("item", "Item", param.OPTIONAL), ["equip"], (player, item, { host }) =>
      host.equip(player, item ?? null),
    ),
  }),
  Ammo: property("ref:AmmoDictionary", "Their spare rounds, by type.", (owner) => ({ kind: "AmmoDictionary", owner })),
  IsInventoryFull: property("bool", "Whether they have no free slot.", (it) => it.inventory.length >= INVENTORY_SLOTS),
  IsWithoutItems: property("bool", "Whether they carry no item.", (player) => player.inventory.length === 0),
  IsOutOfAmmo: property("bool", "Whether they have no spare rounds.", (player) => player.ammo.size === 0),
  IsDisarmed: settable("isDisarmed", param.bool("isDisarmed")),
  DisarmedBy: property("player?", "Who cuffed them, or null.", (player) => player.disarmedBy, {
    setter: setter(param.player("disarmer", param.OPTIONAL), ["set"], (player, by, { host }) =>
      host.set(player, "disarmedBy", by ?? null),
    ),
  }),
};

export const playerProperties: Members<Player> = { ...identity, ...role, ...condition, ...place, ...belongings };
