// Every feature's events and SER declarations. A folder without YAML is checked with these alone.
import type { Game } from "../../runtime/declare/game.js";
import { defineGame } from "../../runtime/declare/game.js";
import type { Declarations, Library } from "../../runtime/declare/library.js";
import { libraryOf } from "../../runtime/library/index.js";
import { ENUMS } from "./enums.js";
import * as part from "./ser-parts.js";

const ASSEMBLIES = {
  LabApi: ["Item", "Door", "Pickup", "Room", "RespawnWave", "Elevator", "Generator", "Ragdoll"],
  "Assembly-CSharp": ["DamageHandler", "Scp330Bag"],
  SER: ["IPInfo"],
};

// One feature a line. The first of each line also carries the feature's events, subkinds and policies.
// prettier-ignore
const features: readonly Declarations[] = [
  { group: "Enums", enums: ENUMS, assemblies: ASSEMBLIES },
  part.appearance, part.dummies, part.parsingPlayers, part.emotes, part.playerProperties,
  part.roles, part.playerVariables, part.roleChanges, part.disguises,
  part.health, part.damageRules, part.damageHandlers, part.stamina,
  part.effects,
  part.teleport, part.physics,
  part.items, part.ammunition, part.itemProperties,
  part.pickups, part.pickupProperties, part.explosions,
  part.ragdolls,
  part.moderation, part.adminPowers,
  part.scps,
  part.messages, part.hitMarkers,
  part.commands,
  part.round,
  part.map,
  part.rooms, part.cameras,
  part.doors,
  part.elevators,
  part.lights,
  part.generators,
  part.teslaRules, part.teslas,
  part.warhead,
  part.decontamination,
  part.waves,
  part.announcements,
  part.intercom, part.globalIntercom,
  part.audio,
  part.toys, part.toySettings,
  part.maps, part.objects, part.schematics,
  part.http, part.ipInfo,
  part.discordMessages, part.webhooks,
  part.databases,
  part.configs,
  part.customRoles, part.spawnSystems,
  part.ucr,
  part.votes,
];

export const scpslForSer: Game = defineGame({ name: "SCP: Secret Laboratory", parts: features });

/** With the methods that need no game. */
export const serLibrary: Library = libraryOf(scpslForSer);
