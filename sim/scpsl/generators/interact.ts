import type { Generator } from "../../../games/scpsl/generators/model.js";
import type { EventPayload } from "../../../runtime/declare/event.js";
import type { Player } from "../../../runtime/values/value.js";
import { World } from "../../world/world.js";
import { hasBody } from "../players/life.js";

/** The player unlocks and opens it as needed, and pulls its lever up or down. They are taken to have the keycard. */
export function pullGeneratorLever(world: World, player: Player, generator: Generator, isUp: boolean): void {
  const { host } = world;
  function step(before: string, after: string, colliderId: string, fields: EventPayload, change: () => void): boolean {
    if (!world.emit("InteractingGenerator", { player, generator, colliderId })) return false;
    if (!world.emit(before, { player, generator, ...fields })) return false;
    change();
    world.emit(after, { player, generator });
    world.emit("InteractedGenerator", { player, generator, colliderId });
    return hasBody(player);
  }
  const unlock = (): boolean =>
    step("UnlockingGenerator", "UnlockedGenerator", "Door", { canOpen: true }, () =>
      host.set(generator, "isUnlocked", true),
    );
  const open = (): boolean =>
    step("OpeningGenerator", "OpenedGenerator", "Door", { playDeniedAnimation: false }, () =>
      host.set(generator, "isOpen", true),
    );

  if (!hasBody(player) || generator.engaged || generator.activating === isUp) return;
  if (!generator.isUnlocked && !unlock()) return;
  if (!generator.isOpen && !open()) return;
  const verb = isUp ? "Activat" : "Deactivat";
  step(`${verb}ingGenerator`, `${verb}edGenerator`, isUp ? "Switch" : "CancelButton", {}, () =>
    host.set(generator, "activating", isUp),
  );
}
