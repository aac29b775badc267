// Every feature's events and SER declarations. A folder without YAML is checked with these alone.
import { Library, type Declarations } from "../../runtime/declare/library.js";
import { coreDeclarations } from "../../runtime/library/index.js";
import { audio } from "./audio/ser.js";
import { announcements } from "./cassie/ser.js";
import { commands } from "./commands/ser.js";
import { configs } from "./configs/ser.js";
import { customRoles } from "./custom-roles/ser.js";
import { spawnSystems } from "./custom-roles/spawn-systems.js";
import { databases } from "./databases/ser.js";
import { decontamination } from "./decontamination/ser.js";
import { discordMessages } from "./discord/messages.js";
import { webhooks } from "./discord/webhooks.js";
import { doors } from "./doors/ser.js";
import { effects } from "./effects/ser.js";
import { elevators } from "./elevators/ser.js";
import { ENUMS } from "./enums.js";
import { generators } from "./generators/ser.js";
import { damageHandlers } from "./health/damage-handlers.js";
import { damageRules } from "./health/damage-rules.js";
import { health, stamina } from "./health/ser.js";
import { ipInfo } from "./http/ip-info.js";
import { http } from "./http/ser.js";
import { globalIntercom, intercom } from "./intercom/ser.js";
import { ammunition } from "./items/ser-ammo.js";
import { itemProperties } from "./items/ser-properties.js";
import { items } from "./items/ser.js";
import { lights } from "./lights/ser.js";
import { map } from "./map/ser.js";
import { maps } from "./mer/maps.js";
import { objects } from "./mer/objects.js";
import { schematics } from "./mer/schematics.js";
import { hitMarkers, messages } from "./messages/ser.js";
import { adminPowers, moderation } from "./moderation/ser.js";
import { physics, teleport } from "./movement/ser.js";
import { pickupProperties } from "./pickups/ser-properties.js";
import { explosions, pickups } from "./pickups/ser.js";
import { dummies } from "./players/dummies.js";
import { parsingPlayers } from "./players/parse-players.js";
import { playerProperties } from "./players/ser-properties.js";
import { appearance, emotes } from "./players/ser.js";
import { ragdolls } from "./ragdolls/ser.js";
import { playerVariables } from "./roles/player-variables.js";
import { disguises, roleChanges, roles } from "./roles/ser.js";
import { cameras, rooms } from "./rooms/ser.js";
import { round } from "./round/ser.js";
import { scps } from "./scps/ser.js";
import { teslaRules, teslas } from "./teslas/ser.js";
import { toySettings } from "./toys/ser-settings.js";
import { toys } from "./toys/ser.js";
import { ucr } from "./ucr/ser.js";
import { votes } from "./votes/ser.js";
import { warhead } from "./warhead/ser.js";
import { waves } from "./waves/ser.js";

const ASSEMBLIES = {
  LabApi: ["Item", "Door", "Pickup", "Room", "RespawnWave", "Elevator", "Generator", "Ragdoll"],
  "Assembly-CSharp": ["DamageHandler", "Scp330Bag"],
  SER: ["IPInfo"],
};

// One feature a line. The first of each line also carries the feature's events, subkinds and policies.
// prettier-ignore
const features: readonly Declarations[] = [
  { group: "Enums", enums: ENUMS, assemblies: ASSEMBLIES },
  appearance, dummies, parsingPlayers, emotes, playerProperties,
  roles, playerVariables, roleChanges, disguises,
  health, damageRules, damageHandlers, stamina,
  effects,
  teleport, physics,
  items, ammunition, itemProperties,
  pickups, pickupProperties, explosions,
  ragdolls,
  moderation, adminPowers,
  scps,
  messages, hitMarkers,
  commands,
  round,
  map,
  rooms, cameras,
  doors,
  elevators,
  lights,
  generators,
  teslaRules, teslas,
  warhead,
  decontamination,
  waves,
  announcements,
  intercom, globalIntercom,
  audio,
  toys, toySettings,
  maps, objects, schematics,
  http, ipInfo,
  discordMessages, webhooks,
  databases,
  configs,
  customRoles, spawnSystems,
  ucr,
  votes,
];

/** With the methods that need no game. */
export const serLibrary: Library = new Library([...coreDeclarations(features), ...features]);
