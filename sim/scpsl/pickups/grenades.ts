import type { Enum } from "../../../games/scpsl/enums.js";
import type { Item, ItemType } from "../../../games/scpsl/items/model.js";
import type { Pickup, TimedGrenade } from "../../../games/scpsl/pickups/model.js";
import { FACTIONS } from "../../../games/scpsl/roles/model.js";
import type { Timer } from "../../../runtime/engine/clock.js";
import { roundTo } from "../../../runtime/values/decimal.js";
import type { Player } from "../../../runtime/values/value.js";
import type { Vector3 } from "../../../runtime/values/vector.js";
import { plain } from "../../world/core.js";
import type { World } from "../../world/world.js";
import { Combat } from "../health/combat.js";
import { Inventories } from "../items/inventory.js";
import { hasBody } from "../players/life.js";
import { createPickup, Pickups } from "./pickups.js";

export const BLAST_RADIUS = 9;
const BLAST_DAMAGE = 300;
const FLASH_MS = 4000;

function fuseOf(type: ItemType): number {
  return type === "GrenadeHE" ? 5000 : 3000;
}

interface Fuse {
  /** The thrower's team then, which friendly fire goes by. */
  readonly team: Enum<"Team"> | undefined;
  ms: number;
  burning?: { readonly timer: Timer; readonly since: number };
}

/** Projectiles with a fuse, and explosions. */
export class Grenades {
  private readonly fuses = new WeakMap<Pickup, Fuse>();

  constructor(private readonly world: World) {}

  create(item: Item, thrower: Player | null): TimedGrenade {
    const fuse: Fuse = { team: thrower?.team, ms: fuseOf(item.type) };
    const grenade = createPickup(item, thrower);
    grenade.kind = item.type === "GrenadeHE" ? "ExplosionGrenade" : "TimedGrenadeProjectile";
    this.fuses.set(grenade, fuse);
    return Object.defineProperty(grenade, "remainingTime", {
      get: () => (fuse.burning ? Math.max(0, Math.round(fuse.burning.since + fuse.ms - this.world.time)) : fuse.ms),
      set: (ms: number) => {
        fuse.ms = ms;
        if (fuse.burning) this.light(grenade);
      },
    }) as TimedGrenade;
  }

  createNew(type: ItemType, thrower: Player | null): TimedGrenade {
    return this.create(this.world.part(Inventories).create(type), thrower);
  }

  /** Does nothing to a pickup without a fuse. */
  light(grenade: Pickup): void {
    const fuse = this.fuses.get(grenade);
    if (!fuse) return;
    fuse.burning?.timer.cancel();
    fuse.burning = { timer: this.world.after(fuse.ms, () => this.detonate(grenade, fuse)), since: this.world.time };
  }

  explode(position: Vector3, attacker?: Player, team = attacker?.team, grenade?: Pickup): void {
    const { world } = this;
    const settings = grenade ?? this.createNew("GrenadeHE", attacker ?? null);
    const event = { player: attacker, position, settings, explosionType: "Grenade", destroyDoors: true };
    if (!world.emit("ExplosionSpawning", event)) return;
    const player = event.player ?? undefined;
    const side = player === attacker ? team : player?.team;
    world.record("explosion", { ...(player && { player: player.name }), position: plain(event.position) });
    for (const victim of world.players) {
      const amount = roundTo(BLAST_DAMAGE * (1 - victim.position.distanceTo(event.position) / BLAST_RADIUS), 1);
      const damage = { amount, attacker: player, refName: "ExplosionDamageHandler" };
      if (amount > 0) world.part(Combat).hurt(victim, damage, side);
    }
    world.emit("ExplosionSpawned", event);
  }

  private detonate(timedGrenade: Pickup, { team }: Fuse): void {
    const { world } = this;
    const { type, customId } = timedGrenade.item;
    const event = { timedGrenade, player: timedGrenade.lastOwner ?? undefined, position: timedGrenade.position };
    if (!timedGrenade.isSpawned) return;
    if (!world.emit("ProjectileExploding", event)) return;
    if (!timedGrenade.isSpawned) return;
    const player = event.player ?? undefined;
    if (customId === undefined && type === "GrenadeHE") this.explode(event.position, player, team, timedGrenade);
    if (customId === undefined && type === "GrenadeFlash") this.flash(event.position, player, team);
    world.emit("ProjectileExploded", event);
    world.part(Pickups).remove(timedGrenade);
  }

  private flash(position: Vector3, thrower: Player | undefined, team: Fuse["team"]): void {
    const { world } = this;
    const spared = team && !world.host.server().friendlyFire ? FACTIONS[team] : undefined;
    world.record("flash", { ...(thrower && { player: thrower.name }), position: plain(position) });
    for (const player of world.players) {
      const isNear = hasBody(player) && player.position.distanceTo(position) < BLAST_RADIUS;
      if (isNear && (player === thrower || FACTIONS[player.team] !== spared))
        world.host.setEffect(player, "Flashed", 1, FLASH_MS, false);
    }
  }
}
