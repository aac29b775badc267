import type { Enum } from "../../../games/scpsl/enums.js";
import { startingHealthFields } from "../../../games/scpsl/health/model.js";
import { createPlayer } from "../../../games/scpsl/players/create-player.js";
import {
  createRole,
  hasSpawnFlag,
  type Role,
  type RoleType,
  type SpawnFlags,
} from "../../../games/scpsl/roles/model.js";
import { startingScpFields } from "../../../games/scpsl/scps/model.js";
import type { Player } from "../../../runtime/values/value.js";
import type { World } from "../../world/world.js";
import { Effects } from "../effects/effects.js";
import { Inventories } from "../items/inventory.js";
import { loadoutOf } from "../items/loadouts.js";
import { Movement } from "../movement/movement.js";
import { hasBody, isAlive, LifeTimers, sameLife, type Body } from "../players/life.js";

/** What a role change gives its default again, besides health and the abilities of SCPs. */
// prettier-ignore
const LIFE_FIELDS = [
  "role", "team", "roleRef", "spectating", "scale", "gravity", "movementState", "isJumping", "isGrounded",
  "isDisarmed", "disarmedBy", "emotion",
] as const satisfies readonly (keyof Player)[];

const EVERY_FLAG: SpawnFlags = ["AssignInventory", "UseSpawnpoint", "All"];
const UNIT_NAMES = ["ALPHA", "BRAVO", "CHARLIE", "DELTA", "ECHO", "FOXTROT", "GOLF", "HOTEL"];

export class Roles {
  private lastLifeId = 0;
  private unitId = 0;
  private unitFormedAt = -1;

  constructor(private readonly world: World) {
    world.on("newMap", () => {
      this.unitId = 0;
      this.unitFormedAt = -1;
    });
  }

  /** The new life alone: no events, no loadout and no move. */
  begin(player: Body, roleRef: Role): void {
    const { world } = this;
    const fresh = createPlayer(player.name, { roleRef });
    world.part(LifeTimers).cancelAll(player);
    world.part(Effects).forget(player);
    for (const field of LIFE_FIELDS) Object.assign(player, { [field]: fresh[field] });
    Object.assign(player, startingHealthFields(roleRef), startingScpFields(roleRef));
    player.lifeId = ++this.lastLifeId;
    this.enlist(player);
    if (roleRef.team === "Dead") world.part(Inventories).empty(player);
    for (const other of world.players as readonly Body[]) {
      if (other.watchers.includes(player)) other.watchers = other.watchers.filter((each) => each !== player);
    }
  }

  change(player: Player, newRole: RoleType, changeReason: Enum<"RoleChangeReason">, flags: SpawnFlags): void {
    const { world } = this;
    if (!player.isConnected) return;
    const oldRole = player.roleRef;
    const spawnFlags = flags.includes("All") ? EVERY_FLAG : flags;
    const event = { player, oldRole, newRole, changeReason, spawnFlags };
    const isOldLife = sameLife(player);
    if (!world.emit("ChangingRole", event)) return;
    if (!isOldLife()) return;

    const role = createRole(event.newRole, event.changeReason, event.spawnFlags);
    this.begin(player, role);
    const isSameLife = sameLife(player);
    const change = { player, oldRole: oldRole.roleTypeId, changeReason: role.spawnReason, spawnFlags: role.spawnFlags };
    world.record("role", {
      player: player.name,
      role: role.roleTypeId,
      from: change.oldRole,
      reason: role.spawnReason,
    });
    world.signal("roleChange", player, role.spawnReason);
    if (isSameLife()) this.spawn(player, role, isSameLife);
    if (isSameLife()) world.emit("ChangedRole", { ...change, newRole: role });
  }

  private spawn(player: Player, role: Role, isSameLife: () => boolean): void {
    const { world } = this;
    const point = hasSpawnFlag(role.spawnFlags, "UseSpawnpoint") ? world.host.spawnPoint(role.roleTypeId) : null;
    const spawnLocation = point ?? player.position;
    const event = { player, role, useSpawnPoint: point !== null, spawnLocation, horizontalRotation: 0 };
    const isSpawning = hasBody(player) ? world.emit("Spawning", event) : false;
    if (!isSameLife()) return;
    world.part(Movement).move(player, isSpawning && event.useSpawnPoint ? event.spawnLocation : player.position);
    if (isSameLife() && isAlive(player) && hasSpawnFlag(role.spawnFlags, "AssignInventory"))
      this.giveLoadout(player, isSameLife);
    if (isSpawning && isSameLife()) world.emit("Spawned", event);
  }

  private giveLoadout(player: Player, isSameLife: () => boolean): void {
    const inventories = this.world.part(Inventories);
    const loadout = loadoutOf(player.role);
    const ammo = loadout.ammo.map(([key, value]) => ({ kind: "KeyValuePair", key, value }));
    const event = { player, items: loadout.items, ammo, inventoryReset: true };
    if (!this.world.emit("ReceivingLoadout", event)) return;
    if (!isSameLife()) return;
    if (event.inventoryReset) inventories.empty(player);
    inventories.stock(player, loadout);
    this.world.emit("ReceivedLoadout", event);
  }

  /** Those who respawn together form a new unit. Anyone else joins the latest. */
  private enlist(player: Body): void {
    const isEnlisted = player.team === "FoundationForces";
    if (isEnlisted && player.roleRef.spawnReason.startsWith("Respawn") && this.unitFormedAt !== this.world.time) {
      this.unitFormedAt = this.world.time;
      this.unitId++;
    }
    const number = String(this.unitId + 1).padStart(2, "0");
    player.unitId = isEnlisted ? this.unitId : -1;
    player.unit = isEnlisted ? `${UNIT_NAMES[this.unitId % UNIT_NAMES.length]}-${number}` : "";
  }
}
