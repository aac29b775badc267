import type { Damage, DamageHandler } from "../../../games/scpsl/health/model.js";
import { isKind } from "../../../runtime/declare/arg.js";

export const LETHAL = -1;

export function createHandler({ amount, attacker, reason = "", refName }: Damage): DamageHandler {
  const held = attacker?.heldItem ?? null;
  const firearm = !refName && isKind(held, "FirearmItem") ? held : null;
  const sort = !attacker ? "CustomReason" : firearm ? "Firearm" : attacker.team === "SCPs" ? "Scp" : "Attacker";
  return {
    kind: "DamageHandler",
    refName: refName ?? `${sort}DamageHandler`,
    damage: amount,
    reason,
    hitbox: "Body",
    attacker: attacker ?? null,
    firearm,
  };
}
