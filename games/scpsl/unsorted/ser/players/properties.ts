import { defineMembers, property, type Declarations } from "../../../../../runtime/declare/index.js";
import type { ValueOf } from "../../../../../runtime/declare/types.js";
import type { Player } from "../../../../../runtime/values/value.js";
import { Collection } from "../../../../../runtime/values/value.js";
import { Vector3 } from "../../../../../runtime/values/vector.js";
import { spawnFlagsName } from "./roles.js";
import { positionProperties } from "./shared.js";

function placeInRoom({ room, position }: Player): Vector3 {
  // Adding zero drops the noise that turning leaves.
  return room ? room.rotation.inverse.turn(position.minus(room.position)).plus(Vector3.zero) : Vector3.zero;
}

export const playerProperties: Declarations = {
  group: "Player",
  members: [
    defineMembers<Player>({
      space: "ser",
      owner: "player",
      members: {
        name: property("text", "Their nickname.", (player) => player.name),
        displayName: property("text", "The name that others see.", (player) => player.displayName),
        userId: property("text", "Their account, such as 76561198000000002@steam.", (player) => player.userId),
        playerId: property("whole", "Their number on this server.", (player) => player.playerId),
        customInfo: property("text", "The text beside their name.", (player) => player.customInfo),
        groupName: property("text", "Their rank; empty without one.", (player) => player.groupName),
        hasRemoteAdminAccess: property(
          "bool",
          "Whether they can open Remote Admin.",
          (player) => player.hasRemoteAdminAccess,
        ),
        isGlobalModerator: property(
          "bool",
          "Whether they moderate on every server.",
          (player) => player.isGlobalModerator,
        ),
        isNorthwoodStaff: property(
          "bool",
          "Whether they work for the game's makers.",
          (player) => player.isNorthwoodStaff,
        ),
        isNpc: property("bool", "Whether nobody controls them.", (player) => player.isNpc),
        isDummy: property("bool", "Whether they are a dummy.", (player) => player.isNpc),

        role: property("enum:RoleTypeId", "Their role.", (player) => player.role),
        team: property("enum:Team", "Their role's team.", (player) => player.team),
        isAlive: property("bool", "Whether they are alive.", (player) => player.team !== "Dead"),
        roleRef: property("ref:Role", "Their role, as a reference.", (player) => player.roleRef),
        roleColor: property("color", "Their role's colour.", (player) => player.roleRef.color),
        roleChangeReason: property(
          "enum:RoleChangeReason",
          "Why they got their role.",
          (player) => player.roleRef.spawnReason,
        ),
        roleSpawnFlags: property("enum:RoleSpawnFlags", "What came with their role.", (player) =>
          spawnFlagsName(player.roleRef.spawnFlags),
        ),
        cRole: property(
          "ref:CRole",
          "Their custom role. Invalid without one.",
          (player) => player.customRole as ValueOf<"ref:CRole">,
        ),
        lifeId: property("whole", "A number that changes with every role change.", (player) => player.lifeId),
        unitId: property("whole", "The number of their Foundation unit, or -1.", (player) => player.unitId),
        unit: property("text", "The name of their Foundation unit; empty without one.", (player) => player.unit),

        health: property("number", "Their health.", (player) => player.health),
        maxHealth: property("number", "How far they can heal.", (player) => player.maxHealth),
        artificialHealth: property("number", "Their artificial health.", (player) => player.artificialHealth),
        maxArtificialHealth: property(
          "number",
          "The most artificial health that they can have.",
          (player) => player.maxArtificialHealth,
        ),
        humeShield: property("number", "Their Hume shield.", (player) => player.humeShield),
        maxHumeShield: property("number", "How far their Hume shield recharges.", (player) => player.maxHumeShield),
        humeShieldRegenRate: property(
          "number",
          "What their Hume shield gains each second.",
          (player) => player.humeShieldRegenRate,
        ),
        stamina: property("number", "From 0 to 1.", (player) => player.stamina),
        effects: property("list:text", "The names of their active effects.", (player) =>
          Collection.of(player.effects.map(({ name }) => name)),
        ),
        effectReferences: property("list:ref:Effect", "Their active effects.", (player) =>
          Collection.of(player.effects),
        ),

        inventory: property("list:ref:Item", "The items that they carry.", (player) => Collection.of(player.inventory)),
        itemCount: property("whole", "How many items they carry.", (player) => player.inventory.length),
        heldItem: property(
          "enum:ItemType",
          "What is in their hand, or None.",
          (player) => player.heldItem?.type ?? "None",
        ),
        heldItemRef: property("ref:Item", "The item in their hand. Invalid without one.", (player) => player.heldItem),
        isDisarmed: property("bool", "Whether they are cuffed.", (player) => player.isDisarmed),

        ...positionProperties<Player>(),
        roomRef: property("ref:Room", "The room they are in. Invalid while they are in none.", (player) => player.room),
        relativeX: property("number", "Their x within their room; 0 outside any.", (player) => placeInRoom(player).x),
        relativeY: property("number", "Their y within their room; 0 outside any.", (player) => placeInRoom(player).y),
        relativeZ: property("number", "Their z within their room; 0 outside any.", (player) => placeInRoom(player).z),
        sizeX: property("number", "Their width; 1 is normal.", (player) => player.scale.x),
        sizeY: property("number", "Their height; 1 is normal.", (player) => player.scale.y),
        sizeZ: property("number", "Their depth; 1 is normal.", (player) => player.scale.z),
        gravity: property("number", "How hard they are pulled down.", (player) => 0 - player.gravity.y),
        movementState: property(
          "text",
          "Walking, Sprinting, Sneaking, or None without a body.",
          (player) => player.movementState,
        ),
        isJumping: property("bool", "Whether they are in a jump.", (player) => player.isJumping),
        isGrounded: property("bool", "Whether they stand on something.", (player) => player.isGrounded),

        isMuted: property("bool", "Whether their voice is muted.", (player) => player.isMuted),
        isIntercomMuted: property(
          "bool",
          "Whether they are barred from the intercom.",
          (player) => player.isIntercomMuted,
        ),
        isSpeaking: property("bool", "Whether they are talking.", (player) => player.isSpeaking),
        isTransmitting: property("bool", "Whether they are talking on a radio.", (player) => player.isTransmitting),
        isBypassEnabled: property("bool", "Whether they need no keycard.", (player) => player.isBypassEnabled),
        isGodModeEnabled: property("bool", "Whether they are immune to damage.", (player) => player.isGodModeEnabled),
        isNoclipEnabled: property("bool", "Whether they can fly through walls.", (player) => player.isNoclipEnabled),
        isSpectatable: property("bool", "Whether spectators can watch them.", (player) => player.isSpectatable),
        emotion: property("enum:EmotionPresetType", "The look on their face.", (player) => player.emotion),

        accessTier: property("whole", "SCP-079's tier; -1 for other roles.", (player) => player.accessTier),
        experience: property("whole", "SCP-079's experience; -1 for other roles.", (player) => player.experience),
        auxiliaryPower: property("number", "SCP-079's power; -1 for other roles.", (player) => player.auxiliaryPower),
        maxAuxiliaryPower: property(
          "number",
          "The most power that SCP-079 holds; -1 for other roles.",
          (player) => player.maxAuxiliaryPower,
        ),
      },
    }),
  ],
};
