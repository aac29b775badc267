import { SERVER } from "../../../games/scpsl/players/create-player.js";
import { createRole } from "../../../games/scpsl/roles/model.js";
import type { UcrHost } from "../../../games/scpsl/ucr/host.js";
import type { UcrRole, UcrRoleInstance } from "../../../games/scpsl/ucr/model.js";
import { ScriptError } from "../../../runtime/errors.js";
import { suggest } from "../../../runtime/nearest.js";
import type { Player } from "../../../runtime/values/value.js";
import type { Mutable, World } from "../../world/world.js";

/** What the plugin's config says of a role. Team and appearance are those of `role` unless they are given. */
export type UcrRoleDefinition = Pick<UcrRole, "id" | "role"> &
  Partial<Pick<UcrRole, "name" | "team" | "roleAppearance">>;

function roleFrom({ id, role, name = `Role ${id}`, team, roleAppearance = role }: UcrRoleDefinition): UcrRole {
  return { kind: "UCRRole", id, name, role, team: team ?? createRole(role).team, roleAppearance };
}

/** Who has which role of the plugin UncomplicatedCustomRoles. A role lasts until the player's next change of role. */
export class UcrRoles {
  readonly registered = new Map<number, UcrRole>();
  private readonly held = new Map<Player, Mutable<UcrRoleInstance>>();
  private hasLoaded = false;
  private lastInstance = 0;

  constructor(private readonly world: World) {
    world.on("lobby", () => this.load());
    world.on("newMap", () => this.held.clear());
    world.on("roleChange", (player) => this.remove(player));
    world.on("leave", (player) => this.remove(player));
  }

  instanceOf(player: Player): UcrRoleInstance | null {
    return this.held.get(player) ?? null;
  }

  /** Without a list of roles, any id will do, and is registered when it is first named. */
  withId(id: number): UcrRole {
    if (!this.world.options.ucrRoles && !this.registered.has(id)) this.register({ id, role: "None" });
    const role = this.registered.get(id);
    if (role) return role;
    const ids = [...this.registered.keys()].map(String);
    throw new ScriptError(`UncomplicatedCustomRoles has no role ${id}. ${suggest(String(id), ids)}`.trim());
  }

  give(player: Player, id: number): void {
    const { world } = this;
    const registered = this.withId(id);
    const keepsRole = registered.role === "None";
    const role = keepsRole ? roleFrom({ id, name: registered.name, role: player.role }) : registered;
    if (!player.isConnected) return;
    if (!world.emit("UCRSpawning", { player, role })) return;
    const { lifeId } = player;
    if (keepsRole) this.remove(player);
    else world.host.setRole(player, role.role, "RemoteAdmin", ["All"]);
    const hasSpawned = keepsRole || (player.lifeId !== lifeId && player.role === role.role);
    if (!player.isConnected || !hasSpawned) return;
    const instance = this.createInstance(player, role);
    this.held.set(player, instance);
    world.record("ucrRoleSet", { player: player.name, id });
    world.emit("UCRSpawned", { player, role, instance });
  }

  createInstance(player: Player, role: UcrRole): UcrRoleInstance {
    return { kind: "UCRRoleInstance", id: `instance-${++this.lastInstance}`, player, role, isActive: true };
  }

  /** False if they had no role. */
  remove(player: Player): boolean {
    const instance = this.held.get(player);
    if (!instance) return false;
    this.held.delete(player);
    instance.isActive = false;
    this.world.emit("UCRRemoved", { player, role: instance.role, instance });
    return true;
  }

  private load(): void {
    if (this.hasLoaded) return;
    this.hasLoaded = true;
    for (const definition of this.world.options.ucrRoles ?? []) this.register(definition);
  }

  private register(definition: UcrRoleDefinition): void {
    const role = roleFrom(definition);
    if (!this.world.emit("UCRRegistering", { role })) return;
    this.registered.set(role.id, role);
    this.world.emit("UCRRegistered", { role });
  }
}

export function ucrHost(world: World): UcrHost {
  const roles = world.part(UcrRoles);
  const sampleRole = (wanted: string | undefined): UcrRole | undefined => {
    const known = [...roles.registered.values()].find(({ id, name }) => [undefined, String(id), name].includes(wanted));
    const id = Number(wanted ?? 1);
    return known ?? (Number.isInteger(id) ? roleFrom({ id, role: "ClassD" }) : undefined);
  };
  world.samples.set("UCRRole", (_, wanted) => sampleRole(wanted));
  world.samples.set("UCRRoleInstance", (player = SERVER, wanted) => {
    const role = sampleRole(wanted);
    return roles.instanceOf(player) ?? (role && roles.createInstance(player, role));
  });
  return {
    ucrRole: (player) => roles.instanceOf(player)?.role ?? null,
    setUcrRole: (player, id) => roles.give(player, id),
    ucrRoles: () => [...roles.registered.values()],
    ucrRoleWithId: (id) => roles.withId(id),
    ucrInstance: (player) => roles.instanceOf(player),
    removeUcrRole(player, resets) {
      if (!roles.instanceOf(player)) return false;
      world.record("ucrRoleRemoved", { player: player.name });
      roles.remove(player);
      if (resets) world.host.setRole(player, player.role, "RemoteAdmin", []);
      return true;
    },
  };
}
