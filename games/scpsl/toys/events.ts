import { cancellable, group, notice, type GameEvent } from "../../../runtime/declare/event.js";
import { playerGroup } from "../player-events.js";

// prettier-ignore
export const toyEvents: readonly GameEvent[] = [
  ...playerGroup([
    notice("DamagedShootingTarget", "player shootingTarget:ref:ShootingTargetToy damageHandler:ref:DamageHandler", "A player damaged a shooting target."),
    cancellable("DamagingShootingTarget", "player shootingTarget:ref:ShootingTargetToy damageHandler=:ref:DamageHandler", "A player is about to damage a shooting target."),
    notice("InteractedShootingTarget", "player shootingTarget:ref:ShootingTargetToy", "A player pressed a button on a shooting target."),
    notice("InteractedToy", "player interactable:ref:InteractableToy", "A player pressed the use key on an interactable toy."),
    cancellable("InteractingShootingTarget", "player shootingTarget:ref:ShootingTargetToy", "A player is about to press a button on a shooting target."),
    notice("SearchedToy", "player interactable:ref:InteractableToy", "A player finished holding the use key on an interactable toy."),
    cancellable("SearchingToy", "player interactable:ref:InteractableToy", "A player is about to start holding the use key on an interactable toy."),
    notice("SearchToyAborted", "player interactable:ref:InteractableToy", "A player let go of an interactable toy too early."),
  ]),
  ...group("SER", [
    notice("ScriptToyInteracted", "player toy:ref:InteractableToy", "A player used a toy that a script made.").with({ flag: "InteractableToyEvent", isHook: true }),
  ]),
];
