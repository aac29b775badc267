// Every feature's events and SER declarations. A folder without YAML is checked with these alone.
import type { Declarations } from "../../runtime/declare/library.js";
import { Library } from "../../runtime/declare/library.js";
import { coreDeclarations } from "../../runtime/library/index.js";
import { commands } from "./commands/ser.js";
import { ENUMS } from "./enums.js";
import { itemPolicy } from "./items/policy.js";
import { sightPolicy } from "./mer/sight.js";
import { messages } from "./messages/ser.js";
import { parsingPlayers } from "./players/parse-players.js";
import { playerVariables } from "./roles/player-variables.js";
import { round } from "./round/ser.js";
import { hooks } from "./unsorted/events/hooks.js";
import { playerEvents } from "./unsorted/events/player.js";
import { schematicEvents } from "./unsorted/events/schematic.js";
import { scpEvents } from "./unsorted/events/scp.js";
import { serverEvents } from "./unsorted/events/server.js";
import { facilityDeclarations } from "./unsorted/ser/facility/index.js";
import { merDeclarations } from "./unsorted/ser/mer/index.js";
import { outsideDeclarations } from "./unsorted/ser/outside/index.js";
import { playerDeclarations } from "./unsorted/ser/players/index.js";

const features: readonly Declarations[] = [
  { group: "Enums", enums: ENUMS },
  {
    group: "Unsorted",
    events: [...playerEvents, ...serverEvents, ...scpEvents, ...schematicEvents, ...hooks],
    policies: { items: itemPolicy, sight: sightPolicy },
    subkinds: {
      Item: [
        "FirearmItem",
        "UsableItem",
        "RadioItem",
        "CoinItem",
        "KeycardItem",
        "BodyArmorItem",
        "JailbirdItem",
        "Scp1509Item",
        "ThrowableItem",
        "LightItem",
      ],
      FirearmItem: ["RevolverFirearm", "Scp127Firearm"],
      UsableItem: ["Scp330Item"],
      Pickup: ["AmmoPickup", "BodyArmorPickup", "Scp330Pickup", "Projectile"],
      Projectile: ["TimedGrenadeProjectile"],
      TimedGrenadeProjectile: ["ExplosionGrenade"],
      Door: ["BreakableDoor", "Gate", "CheckpointDoor", "ElevatorDoor"],
      AdminToy: [
        "PrimitiveObjectToy",
        "LightSourceToy",
        "ShootingTargetToy",
        "InteractableToy",
        "CameraToy",
        "CapybaraToy",
        "TextToy",
      ],
      Hazard: ["AmnesticCloudHazard", "TantrumHazard"],
      JObject: ["DMessage", "DEmbed", "DEmbedAuthor", "DEmbedField", "DEmbedFooter"],
      MERReference: ["MERMap", "MERObjectReference", "MERSchematic", "MERSchematicBlock", "MERAnimator"],
      MERObjectReference: ["MERObject", "MERObjectDefinition"],
    },
  },
  messages,
  playerVariables,
  parsingPlayers,
  commands,
  round,
  ...playerDeclarations,
  ...facilityDeclarations,
  ...outsideDeclarations,
  ...merDeclarations,
];

/** With the methods that need no game. */
export const serLibrary: Library = new Library([...coreDeclarations(features), ...features]);
