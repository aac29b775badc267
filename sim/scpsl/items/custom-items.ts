// What a UCI item's `custom_data` and modules do, where the world has the state for it.
import type { Enum } from "../../../games/scpsl/enums.js";
import type { FirearmItem, Item } from "../../../games/scpsl/items/model.js";
import type { CustomItem, ItemData } from "../../../runtime/engine/module.js";
import { add, multiply } from "../../../runtime/values/decimal.js";
import type { Player } from "../../../runtime/values/value.js";
import type { World } from "../../world/world.js";

/** The keys of `custom_data` that take effect, by type. */
const SIMULATED_DATA: Partial<Record<string, readonly string[]>> = {
  Medikit: ["health", "more_than_max"],
  Painkillers: ["tick_heal", "tick_time", "time_before_start_healing", "total_healing"],
  Adrenaline: ["amount", "decay", "efficacy", "sustain", "persistant"],
  Weapon: ["damage", "max_ammo", "max_magazine_ammo"],
  SCPItem: ["effect", "duration", "intensity"],
};
const SIMULATED_MODULES = ["CantDrop", "InfiniteAmmo", "LifeSteal", "HealOnKill", "DieOn", "Effect"];

export type ModuleTrigger = "OnUse" | "OnShot" | "OnReload" | "OnAdded" | "OnChangedItem" | "OnDropped";
const SIMULATED_TRIGGERS = ["None", "OnUse", "OnShot", "OnReload", "OnAdded", "OnChangedItem", "OnDropped"];

const MOST_ARTIFICIAL_HEALTH = 75;

/** The plugin takes 0 for a figure that is left out. */
const figure = (value: unknown): number => (typeof value === "number" ? value : 0);
const triggersOf = ({ Trigger }: ItemData): string[] => (Array.isArray(Trigger) ? Trigger : []);

export class CustomItems {
  private readonly warnedOf = new WeakSet<CustomItem>();

  constructor(private readonly world: World) {}

  private definitionOf(item: Item | null): CustomItem | undefined {
    return item?.customId === undefined ? undefined : this.world.runtime.env.scripts.item(String(item.customId));
  }

  private dataOf(item: Item | null, type: string): ItemData | undefined {
    const settings = this.definitionOf(item)?.settings;
    return settings?.type === type && Object.keys(settings.data).length > 0 ? settings.data : undefined;
  }

  /** Absent if the item lacks the module. */
  module(item: Item | null, name: string): readonly ItemData[] | undefined {
    return this.definitionOf(item)?.settings?.modules[name]?.filter(Boolean);
  }

  /** The fields in which a new custom gun differs from the game's. */
  magazineOf(item: Item): Partial<FirearmItem> {
    const { max_magazine_ammo: magazine, max_ammo: rounds } = this.dataOf(item, "Weapon") ?? {};
    const size = magazine ?? rounds;
    return typeof size === "number" ? { maxAmmo: size, storedAmmo: Math.min(size, figure(rounds ?? size)) } : {};
  }

  damageOf(gun: Item): number | undefined {
    const data = this.dataOf(gun, "Weapon");
    return data && figure(data.damage);
  }

  /** Once for each kind of item, so that a gun does not fill the trace. */
  warnOfUnsimulated(item: Item): void {
    const definition = this.definitionOf(item);
    if (!definition?.settings || this.warnedOf.has(definition)) return;
    this.warnedOf.add(definition);
    const { type, data, modules } = definition.settings;
    const parts = [
      ...Object.keys(data).filter((key) => !SIMULATED_DATA[type]?.includes(key)),
      ...Object.entries(modules).flatMap(([name, entries]) => {
        if (!SIMULATED_MODULES.includes(name)) return name;
        const triggers = entries.filter(Boolean).flatMap(triggersOf);
        return triggers.filter((each) => !SIMULATED_TRIGGERS.includes(each)).map((each) => `${name} ${each}`);
      }),
    ];
    if (parts.length > 0)
      this.world.record("warning", {
        text: `serc does not simulate these settings of ${definition.name}, so they do nothing here: ${parts.join(", ")}.`,
      });
  }

  consume(player: Player, item: Item): void {
    const { host } = this.world;
    const [kit, pills, shot, scp] = ["Medikit", "Painkillers", "Adrenaline", "SCPItem"].map((type) =>
      this.dataOf(item, type),
    );
    if (kit?.more_than_max) host.set(player, "health", add(player.health, figure(kit.health)));
    else if (kit) host.heal(player, figure(kit.health));
    if (pills && figure(pills.tick_heal) > 0) this.healSlowly(player, pills);
    if (shot) {
      const [amount, decay, efficacy, sustain] = [shot.amount, shot.decay, shot.efficacy, shot.sustain].map(figure);
      const limit = Math.max(amount, MOST_ARTIFICIAL_HEALTH);
      host.addArtificialHealth(player, {
        amount,
        limit,
        decay,
        efficacy,
        sustain: sustain * 1000,
        isPersistent: shot.persistant === true,
      });
    }
    if (scp?.effect) this.giveEffect(player, scp.effect, scp.intensity, scp.duration, false);
  }

  private healSlowly(player: Player, pills: ItemData): void {
    const { lifeId } = player;
    const tick = (left: number): void => {
      if (player.lifeId !== lifeId || !player.isConnected || left <= 0) return;
      const amount = Math.min(left, figure(pills.tick_heal));
      this.world.host.heal(player, amount);
      this.world.after(figure(pills.tick_time) * 1000, () => tick(left - amount));
    };
    this.world.after(figure(pills.time_before_start_healing) * 1000, () => tick(figure(pills.total_healing)));
  }

  private giveEffect(player: Player, name: unknown, intensity: unknown, seconds: unknown, addsUp: boolean): void {
    this.world.host.setEffect(
      player,
      name as Enum<"EffectType">,
      figure(intensity),
      Math.max(0, figure(seconds)) * 1000,
      addsUp,
    );
  }

  trigger(when: ModuleTrigger, player: Player, item: Item | null): void {
    if (item?.customId === undefined) return;
    const due = (name: string): ItemData[] =>
      this.module(item, name)?.filter((each) => triggersOf(each).includes(when)) ?? [];
    for (const { EffectName, Intensity, Duration, AddDurationIfActive } of due("Effect"))
      if (EffectName) this.giveEffect(player, EffectName, Intensity, Duration, AddDurationIfActive === true);
    for (const { DeathMessage } of due("DieOn")) this.world.host.kill(player, this.withName(DeathMessage, item));
  }

  unequip(player: Player, item: Item | null): void {
    for (const { EffectName, ClearOnUnequip } of this.module(item, "Effect") ?? [])
      if (EffectName && ClearOnUnequip) this.giveEffect(player, EffectName, 0, 0, false);
  }

  /** Tells the player, if the item says what to tell. */
  refusesDrop(player: Player, item: Item): boolean {
    const settings = this.module(item, "CantDrop");
    for (const { HintOrBroadcast, Message, Duration } of settings ?? []) {
      const show = HintOrBroadcast === "Broadcast" ? "broadcast" : "hint";
      if (Message) this.world.host[show]([player], figure(Duration) * 1000, this.withName(Message, item));
    }
    return settings !== undefined;
  }

  /** For the item in the attacker's hand. */
  rewardHit(attacker: Player, damage: number): void {
    for (const { PercentageBased, LifeStealAmount, LifeStealPercentage } of this.module(
      attacker.heldItem,
      "LifeSteal",
    ) ?? [])
      this.world.host.heal(
        attacker,
        PercentageBased ? multiply(damage, figure(LifeStealPercentage) / 100) : figure(LifeStealAmount),
      );
  }

  rewardKill(attacker: Player): void {
    for (const { HealAmount, ConvertToAhpIfFull } of this.module(attacker.heldItem, "HealOnKill") ?? []) {
      if (ConvertToAhpIfFull && attacker.health >= attacker.maxHealth)
        this.world.host.set(attacker, "artificialHealth", add(attacker.artificialHealth, figure(HealAmount)));
      else this.world.host.heal(attacker, figure(HealAmount));
    }
  }

  private withName(text: unknown, item: Item): string {
    return String(text ?? "").replaceAll("%name%", () => this.definitionOf(item)?.name ?? "");
  }
}
