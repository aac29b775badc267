import { property, type Member } from "../../../runtime/declare/index.js";
import type { Player } from "../../../runtime/values/value.js";
import type { Members } from "../properties.js";
import type { Role } from "../roles/model.js";

export const roleHealthProperties = {
  maxHealth: property("number", "The health that it starts with.", ({ maxHealth }) => maxHealth),
} satisfies Record<string, Member<Role>>;

/** The members of a role that are about health, and that serc does not simulate. */
export const UNSIMULATED_ROLE_HEALTH = ["humeShieldModule"];

export const playerHealthProperties: Members<Player> = {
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
};
