import { defineMembers, property, type Declarations, type Member } from "../../../runtime/declare/index.js";
import { NOBODY } from "../players/model.js";
import { infoMethod } from "../properties.js";
import type { DamageHandler } from "./model.js";

const OWN = {
  damage: property("number", "How much it does; -1 for an outright kill.", ({ damage }) => damage),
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
      },
      unsimulated: [
        ...["serverLogsText", "serverMetricsText", "ragdollInspectText", "cassieDeathAnnouncement", "startVelocity"],
        ...["dealtHealthDamage", "absorbedAhpDamage", "absorbedHumeDamage", "totalDamageDealt", "translationId"],
        ...["isFriendlyFire", "isSuicide", "allowSelfDamage", "forceFullFriendlyFire", "weaponType", "explosionType"],
      ],
    }),
  ],
};
