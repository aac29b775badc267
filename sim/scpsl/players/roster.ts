import { createPlayer } from "../../../games/scpsl/players/create-player.js";
import { steamId } from "../../../games/scpsl/players/model.js";
import { createRole, type RoleType } from "../../../games/scpsl/roles/model.js";
import { ScriptError } from "../../../runtime/errors.js";
import { formatCount } from "../../../runtime/limits.js";
import type { Player } from "../../../runtime/values/value.js";
import type { World } from "../../world/world.js";
import { Inventories } from "../items/inventory.js";
import { opensRemoteAdmin } from "../moderation/ranks.js";
import { Sanctions } from "../moderation/sanctions.js";
import { Movement } from "../movement/movement.js";
import { Pickups } from "../pickups/pickups.js";
import { roleMix, shuffled } from "../roles/role-mix.js";
import { Roles } from "../roles/roles.js";
import { checkedOptions, type JoinOptions } from "./join-options.js";
import type { Body } from "./life.js";

const MOST_DUMMIES = 1000;

/** Who is connected, and how each of them starts a round. */
export class Roster {
  private lastPlayerId = 1;
  private readonly options = new Map<Player, JoinOptions>();
  /** Players whose given role and items a restart took away. */
  private owed = new Set<Player>();

  constructor(private readonly world: World) {
    world.on("newMap", () => this.reset());
    world.on("assignRoles", () => this.assignRoles());
  }

  /** One who is banned is turned away: they come back with `isConnected` false, and no event fires. */
  join(name: string, given: JoinOptions = {}): Player {
    if (typeof name !== "string" || name.trim() === "") throw new TypeError("A player needs a name.");
    if (this.world.players.some((player) => player.name === name && !player.isNpc))
      throw new TypeError(`There is already a player called ${name}. Give each player a name of their own.`);
    const options = checkedOptions(name, given);
    const playerId = ++this.lastPlayerId;
    const player = this.arrival({ name, playerId, userId: this.accountOf(name) }, options);
    if (!this.world.part(Sanctions).isBanned(player)) return this.admit(player, options);
    this.world.record("joinRefused", { player: name });
    return Object.assign(player, { isConnected: false });
  }

  /** It follows from the name, so one who comes back, in this run or another, has the same. */
  private accountOf(name: string): string {
    let serial = [...name].reduce(
      (hash, letter) => (hash * 65_599 + (letter.codePointAt(0) as number)) % 999_999_937,
      7,
    );
    const isTaken = (id: string): boolean => this.world.players.some(({ userId }) => userId === id);
    while (isTaken(steamId(serial))) serial++;
    return steamId(serial);
  }

  addDummy(name: string): Player {
    if (this.world.players.filter(({ isNpc }) => isNpc).length >= MOST_DUMMIES) {
      throw new ScriptError(
        `The server has reached the limit of ${formatCount(MOST_DUMMIES)} dummies. Remove some with DestroyDummy.`,
      );
    }
    const identity = { playerId: ++this.lastPlayerId, userId: "ID_Dummy", isNpc: true };
    return this.admit(createPlayer(name, identity), {});
  }

  /** Handlers of `Left` still see their role and items. */
  leave(player: Body): void {
    const { world } = this;
    if (!this.options.has(player)) return;
    this.disconnect(player);
    player.isLeaving = true;
    world.record("leave", { player: player.name });
    world.emit("Left", { player });
    world.signal("leave", player);
    world.part(Pickups).spill(player);
    this.erase(player);
    // The script that kicked them goes on for this frame, in which a real server still has them.
    const forget = (): void => void (player.isLeaving = false);
    if (world.runtime.env.scheduler.isInRun) world.after(0, forget, { background: true });
    else forget();
  }

  private arrival(identity: Pick<Player, "name" | "playerId" | "userId">, options: JoinOptions): Player {
    const { name, playerId, userId } = identity;
    const { rank: groupName = "", permissions = [] } = options;
    return createPlayer(name, {
      playerId,
      userId,
      role: "None",
      groupName,
      permissions,
      hasRemoteAdminAccess: opensRemoteAdmin({ groupName, permissions }),
      isMuted: this.world.part(Sanctions).isMutedForGood(userId),
    });
  }

  private admit(player: Player, options: JoinOptions): Player {
    const { world } = this;
    this.options.set(player, options);
    world.players = [...world.players, player];
    this.setUp(player, options.role ?? (world.host.round().phase === "lobby" ? "None" : "Spectator"), options);
    world.record("join", { player: player.name, role: player.role, ...(player.isNpc && { isDummy: true }) });
    world.emit("Joined", { player });
    return player;
  }

  private setUp(player: Body, role: RoleType, { health, items = [] }: JoinOptions): void {
    const { world } = this;
    world.part(Roles).begin(player, createRole(role));
    player.health = health ?? player.health;
    player.maxHealth = Math.max(player.maxHealth, player.health);
    world.part(Inventories).replace(player, items);
    world.part(Movement).place(player, world.host.spawnPoint(role) ?? player.position);
  }

  private disconnect(player: Body): void {
    this.options.delete(player);
    player.isConnected = false;
    this.world.players = this.world.players.filter((each) => each !== player);
  }

  private erase(player: Body): void {
    this.world.part(Roles).begin(player, createRole("Destroyed", "Destroyed"));
    player.room = null;
  }

  private reset(): void {
    for (const [player, options] of this.options) {
      if (player.isNpc) this.disconnect(player);
      this.erase(player);
      if (!player.isNpc) Object.assign(player, this.arrival(player, options), { lifeId: player.lifeId });
    }
    this.owed = new Set(this.options.keys());
  }

  private assignRoles(): void {
    const { world, owed } = this;
    this.owed = new Set();
    const optionsOf = (player: Player): JoinOptions => this.options.get(player) ?? {};
    const isWaiting = (player: Player): boolean => player.role === "None";
    for (const player of [...owed].filter(isWaiting)) {
      const options = optionsOf(player);
      if (options.role) {
        this.setUp(player, options.role, options);
        world.signal("roleChange", player, "RoundStart");
      } else if (options.items) world.part(Inventories).replace(player, options.items);
    }
    // Those with items of their own come last, so that they are human if they can be.
    const carried = (player: Player): number => Math.sign(optionsOf(player).items?.length ?? 0);
    const waiting = shuffled(world.players.filter(isWaiting), world.random).sort((a, b) => carried(a) - carried(b));
    roleMix(waiting.length, world.random).forEach((role, index) => {
      const player = waiting[index];
      const flag = optionsOf(player).items ? "UseSpawnpoint" : "All";
      if (isWaiting(player)) world.host.setRole(player, role, "RoundStart", [flag]);
    });
  }
}
