import type { HealthHost } from "../../../games/scpsl/health/host.js";
import type { Player } from "../../../runtime/values/value.js";
import type { World } from "../../world/world.js";
import { onSetPlayer, store } from "../players/fields.js";
import { isAlive } from "../players/life.js";
import { Combat } from "./combat.js";
import { createHandler, LETHAL } from "./damage-handler.js";
import { Vitals } from "./vitals.js";

const SHIELD_FIELDS = ["humeShield", "maxHumeShield", "humeShieldRegenRate", "humeShieldRegenCooldown"] as const;

function hookVitals(world: World): void {
  const vitals = world.part(Vitals);
  const amount = (
    field: "health" | "maxHealth" | "artificialHealth" | (typeof SHIELD_FIELDS)[number],
    then?: (player: Player) => void,
  ): void =>
    onSetPlayer(world, field, (player, value) => {
      if (!isAlive(player)) return;
      store(world, player, field, Math.max(0, value));
      then?.(player);
    });
  amount("health");
  amount("maxHealth");
  amount("artificialHealth", (player) => vitals.steadyArtificialHealth(player));
  for (const field of SHIELD_FIELDS) amount(field, (player) => vitals.recharge(player));
  onSetPlayer(world, "stamina", (player, stamina) => vitals.setStamina(player, stamina, false));
}

export function healthHost(world: World): HealthHost {
  const vitals = world.part(Vitals);
  const combat = world.part(Combat);
  hookVitals(world);
  world.samples.set("DamageHandler", (_, wanted = "10") => {
    const amount = Number(wanted);
    return Number.isFinite(amount) ? createHandler({ amount }) : undefined;
  });

  return {
    heal: (player, amount) => vitals.heal(player, amount),
    regenerate: (player, rate, ms) => vitals.regenerate(player, rate, ms),
    addArtificialHealth: (player, added) => vitals.addArtificialHealth(player, added),
    setHumeShield: (player, shield) => vitals.setHumeShield(player, shield),
    setStamina: (player, stamina, pausesRecovery) => vitals.setStamina(player, stamina, pausesRecovery),
    damage(player, damage) {
      if (!Number.isFinite(damage.amount)) throw new TypeError("The amount of damage must be a number.");
      combat.hurt(player, { ...damage, amount: Math.max(0, damage.amount) });
    },
    kill: (player, reason, refName) => combat.hurt(player, { amount: LETHAL, reason, refName }),
    addDamageRule: (rule) => combat.addRule(rule),
    removeDamageRules: (id) => combat.removeRules(id),
  };
}
