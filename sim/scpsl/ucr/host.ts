import type { UcrHost } from "../../../games/scpsl/ucr/host.js";
import type { UcrRole } from "../../../games/scpsl/ucr/model.js";
import { ScriptError } from "../../../runtime/errors.js";
import { suggest } from "../../../runtime/nearest.js";
import type { Player } from "../../../runtime/values/value.js";
import type { World } from "../../world/world.js";

/** What the plugin's config says of a role. Team and appearance are those of `role` unless they are given. */
export type UcrRoleDefinition = Pick<UcrRole, "id" | "role"> &
  Partial<Pick<UcrRole, "name" | "team" | "roleAppearance">>;

/** Who has which role of the plugin UncomplicatedCustomRoles. A role lasts until the player's next change of role. */
export class UcrRoles {
  private readonly held = new Map<Player, UcrRole>();

  constructor(private readonly world: World) {
    world.on("newMap", () => this.held.clear());
    world.on("roleChange", (player) => this.held.delete(player));
    world.on("leave", (player) => this.held.delete(player));
  }

  of(player: Player): UcrRole | null {
    return this.held.get(player) ?? null;
  }

  give(player: Player, id: number): void {
    const definition = this.definition(id);
    if (!player.isConnected) return;
    if (definition) {
      const { lifeId } = player;
      this.world.host.setRole(player, definition.role, "RemoteAdmin", ["All"]);
      if (!player.isConnected || player.lifeId === lifeId || player.role !== definition.role) return;
    }
    const { name = `Role ${id}`, team = player.team, roleAppearance = player.role } = definition ?? {};
    this.held.set(player, { kind: "UCRRole", id, name, role: player.role, team, roleAppearance });
    this.world.record("ucrRoleSet", { player: player.name, id });
  }

  /** Without a list of roles, any id will do, and the player keeps their game role. */
  private definition(id: number): UcrRoleDefinition | undefined {
    const { ucrRoles } = this.world.options;
    const found = ucrRoles?.find((role) => role.id === id);
    if (found || !ucrRoles) return found;
    const ids = ucrRoles.map((role) => String(role.id));
    throw new ScriptError(`UncomplicatedCustomRoles has no role ${id}. ${suggest(String(id), ids)}`.trim());
  }
}

export function ucrHost(world: World): UcrHost {
  const ucrRoles = world.part(UcrRoles);

  return {
    ucrRole: (player) => ucrRoles.of(player),
    setUcrRole: (player, id) => ucrRoles.give(player, id),
  };
}
