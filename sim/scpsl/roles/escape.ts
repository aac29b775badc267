import type { RoleType } from "../../../games/scpsl/roles/model.js";
import type { Player } from "../../../runtime/values/value.js";
import { World } from "../../world/world.js";
import { sameLife } from "../players/life.js";

type Escape = readonly [newRole: RoleType, scenario: string];

/** Free, and then cuffed. */
const ESCAPES: Partial<Record<RoleType, readonly [Escape, Escape]>> = {
  ClassD: [
    ["ChaosConscript", "ClassD"],
    ["NtfPrivate", "CuffedClassD"],
  ],
  Scientist: [
    ["NtfSpecialist", "Scientist"],
    ["ChaosConscript", "CuffedScientist"],
  ],
};

export function canEscape({ role }: Player): boolean {
  return role in ESCAPES;
}

export function escapeFacility(world: World, player: Player): void {
  const [newRole, escapeScenario] = ESCAPES[player.role]?.[Number(player.isDisarmed)] ?? [];
  if (!newRole) return;
  const isSameLife = sameLife(player);
  const event = { player, oldRole: player.role, newRole, escapeScenario, escapeZone: { kind: "Bounds" } };
  if (!world.emit("Escaping", event) || !isSameLife()) return;
  world.record("escape", { player: player.name, role: event.oldRole });
  world.host.setRole(player, event.newRole, "Escaped", ["All"]);
  world.emit("Escaped", { ...event, escapeScenarioType: event.escapeScenario });
}
