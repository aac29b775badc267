import { findEffect } from "../../../games/scpsl/effects/model.js";
import type { Damage, DamageHandler, DamageRule } from "../../../games/scpsl/health/model.js";
import { FACTIONS } from "../../../games/scpsl/roles/model.js";
import { multiply } from "../../../runtime/values/decimal.js";
import type { Player } from "../../../runtime/values/value.js";
import type { Mutable, World } from "../../world/world.js";
import { CustomItems } from "../items/custom-items.js";
import { Pickups } from "../pickups/pickups.js";
import { hasBody, isAlive, sameLife, type Body } from "../players/life.js";
import { Ragdolls } from "../ragdolls/ragdolls.js";
import { LETHAL, createHandler } from "./damage-handler.js";
import { Vitals } from "./vitals.js";

/** Each point of DamageReduction takes off half a percent. */
const FULL_REDUCTION = 200;

interface Hit {
  readonly player: Body;
  readonly attacker: Player | undefined;
  damageHandler: Mutable<DamageHandler>;
}

function causeOf({ player, attacker, damageHandler: { reason } }: Hit): Record<string, string> {
  return { player: player.name, ...(attacker && { attacker: attacker.name }), ...(reason && { reason }) };
}

/** From a hit to the death that it may cause. */
export class Combat {
  private rules: readonly DamageRule[] = [];
  /** They take no more damage, or a `Dying` handler that sets off a blast would call itself for ever. */
  private readonly dying = new Set<Player>();

  constructor(private readonly world: World) {
    world.on("newMap", () => (this.rules = []));
  }

  addRule(rule: DamageRule): void {
    const { id, side, multiplier } = rule;
    this.rules = [...this.rules, rule];
    this.world.record("damageRule", { side, multiplier, ...(id !== undefined && { id }) });
  }

  removeRules(id: string | undefined): void {
    this.rules = id === undefined ? [] : this.rules.filter((rule) => rule.id !== id);
    this.world.record("removeDamageRule", id === undefined ? {} : { id });
  }

  /** `attackerTeam` is for a grenade whose thrower has since died. */
  hurt(player: Body, damage: Damage, attackerTeam = damage.attacker?.team): void {
    const { world } = this;
    const { attacker } = damage;
    if (!(damage.amount === LETHAL ? isAlive(player) : hasBody(player)) || this.dying.has(player)) return;
    if (player.isGodModeEnabled) return this.block(player, "godMode");
    if (findEffect(player, "SpawnProtected")) return this.block(player, "spawnProtection");

    const isSameLife = sameLife(player);
    const hit: Hit = { player, attacker, damageHandler: createHandler(damage) };
    this.applyRules(hit);
    const event = { ...hit };
    if (!world.emit("Hurting", event)) return;
    if (!isSameLife()) return;
    hit.damageHandler = event.damageHandler;
    const isFriend = attackerTeam && attacker !== player && FACTIONS[attackerTeam] === FACTIONS[player.team];
    if (isFriend && !world.host.server().friendlyFire) return this.block(player, "friendlyFire");

    const hadShield = player.humeShield > 0;
    const isFatal = this.land(hit);
    world.record("damage", { ...causeOf(hit), amount: hit.damageHandler.damage, health: player.health });
    if (hadShield && player.humeShield === 0) world.emit("HumeShieldBroken", { player });
    if (attacker && player.role === "Scp096") world.host.set(player, "watchers", [...player.watchers, attacker]);
    world.emit("Hurt", { ...hit });
    if (attacker && attacker !== player && hit.damageHandler.damage > 0)
      world.part(CustomItems).rewardHit(attacker, hit.damageHandler.damage);
    if (isFatal && isSameLife()) this.die(hit);
  }

  private block(player: Player, by: string): void {
    this.world.record("damageBlocked", { player: player.name, by });
  }

  private applyRules({ player, attacker, damageHandler }: Hit): void {
    if (damageHandler.damage === LETHAL) return;
    for (const rule of this.rules) {
      const subject = rule.side === "receiver" ? player : attacker;
      if (subject && rule.players().includes(subject))
        damageHandler.damage = multiply(damageHandler.damage, Math.max(0, rule.multiplier));
    }
  }

  /** Whether it was fatal. */
  private land({ player, damageHandler }: Hit): boolean {
    if (damageHandler.damage === LETHAL) {
      player.health = 0;
      return true;
    }
    const reduction = Math.min(FULL_REDUCTION, findEffect(player, "DamageReduction")?.intensity ?? 0);
    damageHandler.damage = multiply(damageHandler.damage, (FULL_REDUCTION - reduction) / FULL_REDUCTION);
    if (damageHandler.damage > 0) return this.world.part(Vitals).absorb(player, damageHandler.damage);
    return false;
  }

  private die(hit: Hit): void {
    const { world } = this;
    const { player } = hit;
    const isSameLife = sameLife(player);
    const event = { ...hit };
    this.dying.add(player);
    try {
      if (!world.emit("Dying", event)) return;
      if (!isSameLife()) return;
      hit.damageHandler = event.damageHandler;
      world.record("death", { ...causeOf(hit), role: player.role });
      world.part(Ragdolls).leaveBehind(player, hit.damageHandler);
      if (isSameLife()) world.part(Pickups).spill(player);
    } finally {
      this.dying.delete(player);
    }
    if (hit.attacker && hit.attacker !== player) world.part(CustomItems).rewardKill(hit.attacker);
    this.announceDeath(hit, isSameLife);
    if (isSameLife()) world.host.setRole(player, "Spectator", "Died", []);
  }

  /** On a real server, handlers of `Death` find a spectator: scripts count who is left alive there. */
  private announceDeath(hit: Hit, isSameLife: () => boolean): void {
    const { player } = hit;
    const { role: oldRole, team, position: oldPosition, velocity: oldVelocity, rotation: oldCameraRotation } = player;
    if (isSameLife()) Object.assign(player, { role: "Spectator", team: "Dead" });
    this.world.emit("Death", { ...hit, oldRole, oldPosition, oldVelocity, oldCameraRotation });
    if (isSameLife()) Object.assign(player, { role: oldRole, team });
  }
}
