import { cancellable, group, notice, type EventVariable, type GameEvent } from "../../../runtime/declare/event.js";
import { playerGroup } from "../player-events.js";

const DAMAGE: EventVariable = {
  name: "$evDamage",
  type: "number",
  optional: false,
  path: ["damageHandler", "damage"],
  portable: "{*evDamageHandler -> damage}",
};

// prettier-ignore
export const healthEvents: readonly GameEvent[] = [
  ...playerGroup([
    notice("CheckedHitmarker", "player victim:player damageHandler:ref:DamageHandler result:bool", "The game decided whether a player's hit earns a hit marker."),
    notice("Death", "player attacker?:player damageHandler:ref:DamageHandler oldRole:enum:RoleTypeId oldPosition:ref:Vector3 oldVelocity:ref:Vector3 oldCameraRotation:ref:Quaternion", "A player died."),
    cancellable("Dying", "player attacker?:player damageHandler=:ref:DamageHandler", "A player is about to die."),
    notice("Hurt", "player attacker?:player damageHandler:ref:DamageHandler", "A player took damage.").with({ moreVariables: [DAMAGE] }),
    cancellable("Hurting", "player attacker?:player damageHandler=:ref:DamageHandler", "A player is about to take damage.").with({ moreVariables: [DAMAGE] }),
    notice("PlacedBlood", "player attacker:player hitPosition:ref:Vector3 raycastStart=:ref:Vector3", "A hit on a player left a bloodstain."),
    cancellable("PlacingBlood", "player attacker:player hitPosition=:ref:Vector3 raycastStart=:ref:Vector3", "A hit on a player is about to leave a bloodstain."),
  ]),
  ...group("Scp", [
    notice("HumeShieldBroken", "player", "A player's Hume Shield ran out."),
  ]),
];
