import { findEffect, type Effect } from "../../../games/scpsl/effects/model.js";
import type { Enum } from "../../../games/scpsl/enums.js";
import type { Player } from "../../../runtime/values/value.js";
import type { World } from "../../world/world.js";
import { isAlive, LifeTimers, sameLife, type Body } from "../players/life.js";

type EffectName = Enum<"EffectType">;

export class ActiveEffect implements Effect {
  readonly kind = "Effect";
  readonly refName: string;
  intensity = 0;
  duration = 0;
  endsAt = 0;

  constructor(
    private readonly world: World,
    readonly player: Player,
    readonly name: EffectName,
  ) {
    this.refName = name;
  }

  get timeLeft(): number {
    return this.duration === 0 ? 0 : Math.max(0, Math.round(this.endsAt - this.world.time));
  }
}

export class Effects {
  constructor(private readonly world: World) {}

  set(player: Player, name: EffectName, intensity: number, ms: number, addsTime: boolean): void {
    const active = findEffect(player, name) as ActiveEffect | undefined;
    if (!isAlive(player) || (intensity === 0 && !active)) return;
    const effect = active ?? new ActiveEffect(this.world, player, name);
    const isSameLife = sameLife(player);
    const event = { player, effect, intensity, duration: (ms > 0 && addsTime ? ms + effect.timeLeft : ms) / 1000 };
    if (!this.world.emit("UpdatingEffect", event)) return;
    if (!isSameLife()) return;
    const current = (findEffect(player, name) as ActiveEffect | undefined) ?? effect;
    this.update(current, Math.min(255, Math.max(0, Math.trunc(event.intensity))), Math.round(event.duration * 1000));
  }

  /** Without events, as at a role change. */
  forget(player: Body): void {
    for (const effect of player.effects) Object.assign(effect, { intensity: 0, duration: 0 });
    player.effects = [];
  }

  private update(effect: ActiveEffect, intensity: number, ms: number): void {
    const { world } = this;
    const player: Body = effect.player;
    const timers = world.part(LifeTimers);
    effect.intensity = intensity;
    effect.duration = intensity > 0 ? Math.max(0, ms) : 0;
    effect.endsAt = world.time + effect.duration;
    if (effect.duration > 0) timers.after(player, effect, ms, () => this.update(effect, 0, 0));
    else timers.cancel(player, effect);
    const duration = effect.duration / 1000;
    if (intensity === 0) {
      player.effects = player.effects.filter((each) => each !== effect);
      world.record("effectEnd", { player: player.name, effect: effect.name });
    } else {
      if (!player.effects.includes(effect)) player.effects = [...player.effects, effect];
      world.record("effect", { player: player.name, effect: effect.name, intensity, duration });
    }
    world.emit("UpdatedEffect", { player, effect, intensity, duration });
  }
}
