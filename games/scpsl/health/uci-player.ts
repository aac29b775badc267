import {
  fieldSetter,
  memberMethod,
  property,
  setter,
  type Member,
  type Param,
} from "../../../runtime/declare/index.js";
import type { Env } from "../../../runtime/engine/env.js";
import { divide, multiply } from "../../../runtime/values/decimal.js";
import { isPlayers, type Player, type Value } from "../../../runtime/values/value.js";
import type { Members } from "../properties.js";
import * as param from "../uci/params.js";
import { serProperty } from "../uci/tables.js";

const reason = param.text("reason", { default: "" });

type Amount =
  "health" | "maxHealth" | `${"a" | "maxA"}rtificialHealth` | `${"h" | "maxH"}umeShield` | "humeShieldRegenRate";

/** `-=` may go below zero, which counts as zero. */
function amount(field: Amount): Member<Player> {
  const store = setter(param.number("amount"), ["set"], (player: Player, value, { host }) =>
    host.set(player, field, Math.max(0, value)),
  );
  return serProperty("player", field, store);
}

function stamina(full: number, portable?: string): Member<Player> {
  return property("number", `Their stamina, from 0 to ${full}.`, (player: Player) => multiply(player.stamina, full), {
    portable,
    setter: setter(param.number("stamina"), ["setStamina"], (player, value, { host }) =>
      host.setStamina(player, Math.min(1, Math.max(0, divide(value, full))), false),
    ),
  });
}
const attacker = param.player("attacker");

const reasonOrAttacker: Param<string | Player> = {
  ...reason,
  name: "reasonOrAttacker",
  expects: "text or a player",
  convert: (given, env) => (isPlayers(given) ? attacker.convert(given, env) : reason.convert(given, env)),
};

/** CASSIE only tells of an SCP's death. */
function harm({ host }: Env<"announce">, player: Player, announcement: Value | undefined, hit: () => void): void {
  const { team, lifeId } = player;
  hit();
  if (team === "SCPs" && player.lifeId !== lifeId && typeof announcement === "string" && announcement !== "")
    host.announce({ text: announcement, subtitles: "", jingle: true, glitchScale: 0 });
}

export const playerHealthMembers: Members<Player> = {
  Health: amount("health"),
  MaxHealth: amount("maxHealth"),
  ArtificialHealth: amount("artificialHealth"),
  MaxArtificialHealth: amount("maxArtificialHealth"),
  HumeShield: amount("humeShield"),
  MaxHumeShield: amount("maxHumeShield"),
  HumeShieldRegenRate: amount("humeShieldRegenRate"),
  HumeShieldRegenCooldown: property(
    "number",
    "The seconds after a hit until their Hume shield recharges.",
    (player) => player.humeShieldRegenCooldown / 1000,
    { setter: fieldSetter("humeShieldRegenCooldown", param.seconds("seconds")) },
  ),
  StaminaRemaining: stamina(1),
  Stamina: stamina(100, "StaminaRemaining, which runs from 0 to 1"),
  Heal: memberMethod({
    summary: "Gives health back, up to their maximum.",
    params: [param.amount],
    needs: ["heal"],
    run: (player, { host }, amount) => host.heal(player, amount),
  }),
  Damage: memberMethod({
    summary:
      "Hurts them, with a reason and an announcement, or as an attacker would. Force and penetration do nothing.",
    params: [
      param.amount,
      reasonOrAttacker,
      param.value("announcementOrForce", param.OPTIONAL),
      ...param.ignored("penetration"),
    ],
    needs: ["damage", "announce"],
    run: (player, env, amount, cause, announcement) =>
      harm(env, player, announcement, () =>
        env.host.damage(player, typeof cause === "string" ? { amount, reason: cause } : { amount, attacker: cause }),
      ),
  }),
  Kill: memberMethod({
    summary: "Kills them, unless they are in god mode. CASSIE makes the announcement if they were an SCP.",
    params: [reason, param.text("announcement", param.OPTIONAL)],
    needs: ["kill", "announce"],
    run: (player, env, cause, announcement) => harm(env, player, announcement, () => env.host.kill(player, cause)),
  }),
  AddRegeneration: memberMethod({
    summary: "Heals them by `rate` each second.",
    params: [param.number("rate"), param.seconds("seconds")],
    needs: ["regenerate"],
    run: (player, { host }, rate, ms) => host.regenerate(player, rate, ms),
  }),
  CreateAhpProcess: memberMethod({
    summary: "Adds artificial health, which absorbs the share `efficacy` of each hit and decays after `sustain`.",
    params: [
      param.amount,
      param.number("limit", { min: 0 }),
      param.number("decay"),
      param.number("efficacy", { min: 0, max: 1 }),
      param.seconds("sustain"),
      param.bool("persistent"),
    ],
    needs: ["addArtificialHealth"],
    run: (player, { host }, amount, limit, decay, efficacy, sustain, isPersistent) =>
      host.addArtificialHealth(player, { amount, limit, decay: Math.max(0, decay), efficacy, sustain, isPersistent }),
  }),
};
