import type { CustomRoleHost } from "../../../games/scpsl/custom-roles/host.js";
import type { CustomRole, SpawnRule } from "../../../games/scpsl/custom-roles/model.js";
import { ENUMS } from "../../../games/scpsl/enums.js";
import type { Player } from "../../../runtime/values/value.js";
import type { Mutable, World } from "../../world/world.js";

function roleOf(player: Player): CustomRole | null {
  return player.customRole as CustomRole | null;
}

/** Shows the role in place of all else that others see of the player, as the real plugin does. */
function wear(player: Mutable<Player>, role: CustomRole | null): void {
  player.customRole = role;
  player.customInfo = role ? `${player.displayName}\n${role.displayName}` : "";
  player.shownInfo = role ? ["CustomInfo"] : ENUMS.PlayerInfoArea;
}

/** The roles that scripts register, who has them, and their spawn systems. */
export class CustomRoles {
  roles: readonly CustomRole[] = [];
  /** Players whose game role is being changed to suit their new custom role. */
  private readonly receiving = new Set<Player>();
  /** The roles that each player has had their chance at since they last spawned. */
  private readonly tried = new WeakMap<Player, Set<CustomRole>>();

  constructor(private readonly world: World) {
    world.on("newMap", () => (this.roles = []));
    world.on("roundStart", () => this.roles.forEach((role) => this.spawn(role, world.players)));
    world.on("roleChange", (player, reason) => this.onRoleChange(player, reason));
    world.on("leave", (player) => this.remove(player));
    world.samples.set("CRole", (player, wanted) =>
      wanted === undefined ? ((player && roleOf(player)) ?? this.roles[0]) : this.roles.find(({ id }) => id === wanted),
    );
  }

  register(role: CustomRole): void {
    const replaced = this.roles.find(({ id }) => id === role.id);
    this.roles = [...this.roles, role];
    if (replaced) this.unregister(replaced);
    this.world.record("customRoleRegister", { role: role.id, roleType: role.roleType });
  }

  unregister(role: CustomRole): void {
    this.roles = this.roles.filter((each) => each !== role);
    this.world.record("customRoleUnregister", { role: role.id });
    for (const player of this.world.players) if (roleOf(player) === role) this.remove(player);
  }

  give(player: Player, role: CustomRole): void {
    const isPossible = (): boolean => player.isConnected && this.roles.includes(role);
    if (!isPossible() || roleOf(player) === role || this.receiving.has(player)) return;
    this.receiving.add(player);
    try {
      if (player.role !== role.roleType) this.world.host.setRole(player, role.roleType, "RemoteAdmin", ["All"]);
      if (player.role === role.roleType) this.remove(player);
    } finally {
      this.receiving.delete(player);
    }
    // Handlers may have cancelled the change of role, or done anything else.
    if (!isPossible() || player.role !== role.roleType) return;
    wear(player, role);
    this.world.record("customRoleSet", { player: player.name, role: role.id });
    this.world.emit("CRoleSpawned", { player, cRole: role });
  }

  remove(player: Player): void {
    const role = roleOf(player);
    if (!role) return;
    wear(player, null);
    this.world.record("customRoleRemove", { player: player.name, role: role.id });
    this.world.emit("CRoleRemoved", { player, cRole: role });
  }

  private onRoleChange(player: Player, reason: string): void {
    this.tried.delete(player);
    if (reason !== "Died" || roleOf(player)?.removeRoleOnDeath) this.remove(player);
    if (this.receiving.has(player)) return;
    const offered = this.roles.filter(
      ({ spawnSystem }) => spawnSystem?.rule.by === "chance" && spawnSystem.roleToReplace === player.role,
    );
    // On the next tick, when the spawn is complete.
    if (offered.length > 0) this.world.after(0, () => offered.forEach((role) => this.spawn(role, [player])));
  }

  private spawn(role: CustomRole, players: readonly Player[]): void {
    const system = role.spawnSystem;
    if (!system) return;
    const isFree = (player: Player): boolean => player.role === system.roleToReplace && !roleOf(player);
    for (const player of this.choose(role, system.rule, players.filter(isFree))) {
      if (isFree(player)) this.give(player, role);
    }
  }

  private choose(role: CustomRole, rule: SpawnRule, pool: readonly Player[]): readonly Player[] {
    const { dice } = this.world.runtime.env;
    if (rule.by === "chance") {
      const untried = pool.filter((player) => !this.tried.get(player)?.has(role));
      for (const player of untried) this.noteTry(player, role);
      return untried.filter(() => dice.chance(rule.chance));
    }
    if (rule.by === "procedure") {
      const lucky = pool.length < rule.minimum ? [] : pool.filter(() => dice.chance(rule.chance));
      return dice.sample(lucky, rule.limit);
    }
    const bracket = rule.brackets.find((each) => each.lowerBound <= pool.length && pool.length <= each.upperBound);
    return dice.sample(pool, bracket?.amountToSpawn ?? 0);
  }

  /** A spawn at the round's start is seen twice: by its change of role, and by the start. */
  private noteTry(player: Player, role: CustomRole): void {
    const tried = this.tried.get(player) ?? new Set();
    this.tried.set(player, tried.add(role));
  }
}

export function customRoleHost(world: World): CustomRoleHost {
  const customRoles = world.part(CustomRoles);

  return {
    customRoles: () => customRoles.roles,
    registerCustomRole: (role) => customRoles.register(role),
    unregisterCustomRole: (role) => customRoles.unregister(role),
    setCustomRole: (player, role) => (role ? customRoles.give(player, role) : customRoles.remove(player)),
  };
}
