import { defineMembers, property, type Declarations, type Member } from "../../../runtime/declare/index.js";
import { setter } from "../../../runtime/declare/member.js";
import { ScriptError } from "../../../runtime/errors.js";
import * as arg from "../arg.js";
import { NOBODY } from "../players/model.js";
import { infoMethod } from "../properties.js";
import type { DamageHandler } from "./model.js";

const setDamage = setter(arg.number("damage"), ["set"], (handler: DamageHandler, damage, { host }) => {
  if (handler.damage === -1) throw new ScriptError("This hit kills outright, so it has no amount of damage to change.");
  // A stored -1 would mean an outright kill.
  host.set(handler, "damage", Math.max(0, damage));
});

/** The game's own wording is not known, so these texts are serc's. */
function causeOf({ reason, attacker, firearm, refName }: DamageHandler): string {
  if (reason !== "") return reason;
  if (attacker) return `${firearm ? `Shot with ${firearm.type}` : "Attacked"} by ${attacker.name}`;
  return refName.replace("DamageHandler", "");
}

const OWN = {
  damage: property(
    "number",
    "How much it does; -1 for an outright kill. Setting it changes the hit only in Hurting, before any wait.",
    ({ damage }) => damage,
    {
      setter: { ...setDamage, since: "next", changesEvent: true },
    },
  ),
  hitbox: property("enum:HitboxType", "Where it hit: Body, Limb or Headshot.", ({ hitbox }) => hitbox),
  firearmUsed: property("ref:FirearmItem", "The gun that did it. Invalid if none.", ({ firearm }) => firearm),
  attacker: property("players", "Who did it, if anybody.", ({ attacker }) => attacker ?? NOBODY, {
    playerCount: [0, 1],
  }),
} satisfies Record<string, Member<DamageHandler>>;

export const damageHandlers: Declarations = {
  group: "Damage handlers",
  methods: [
    infoMethod(
      { name: "DamageInfo", summary: "Reads a fact about a hit.", portable: "{*handler -> damage}" },
      "DamageHandler",
      OWN,
    ),
  ],
  members: [
    defineMembers<DamageHandler>({
      space: "ser",
      owner: "ref:DamageHandler",
      members: {
        ...OWN,
        deathScreenText: property("text", "The reason that was given for it.", ({ reason }) => reason),
        ragdollInspectText: property("text", "What those who inspect the body read.", causeOf),
        serverLogsText: property("text", "How the server's log describes it.", causeOf),
        serverMetricsText: property("text", "How the server's statistics describe it.", causeOf),
      },
      unsimulated: [
        ...["cassieDeathAnnouncement", "startVelocity"],
        ...["dealtHealthDamage", "absorbedAhpDamage", "absorbedHumeDamage", "totalDamageDealt", "translationId"],
        ...["isFriendlyFire", "isSuicide", "allowSelfDamage", "forceFullFriendlyFire", "weaponType", "explosionType"],
      ],
    }),
  ],
};
