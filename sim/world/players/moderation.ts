import { SERVER } from "../../../games/scpsl/unsorted/model/create-player.js";
import type { UserGroup } from "../../../games/scpsl/unsorted/model/player.js";
import type { Player } from "../../../runtime/values/value.js";
import type { World } from "../world.js";
import type { Body } from "./life.js";
import { Roster } from "./roster.js";

/** The ranks that a new server has. */
const STAFF_RANKS = ["owner", "admin", "moderator"];

export function isStaffRank(rank: string): boolean {
  return STAFF_RANKS.includes(rank);
}

export function userGroup(name: string): UserGroup {
  return { kind: "UserGroup", name };
}

/** Bans and permanent mutes are kept by user id, and outlast the round. */
export class Moderation {
  private readonly bannedUntil = new Map<string, number>();
  private readonly mutedForGood = new Set<string>();

  constructor(private readonly world: World) {}

  isBanned({ userId }: Player): boolean {
    return this.world.time < (this.bannedUntil.get(userId) ?? 0);
  }

  isMutedForGood(userId: string): boolean {
    return this.mutedForGood.has(userId);
  }

  kick(player: Player, reason: string): void {
    const event = { player, issuer: SERVER, reason };
    if (!this.allows("Kicking", event)) return;
    this.world.record("kick", { player: player.name, text: event.reason });
    this.world.emit("Kicked", event);
    this.world.part(Roster).leave(player);
  }

  ban(player: Player, ms: number, reason: string): void {
    const event = { player, playerId: player.userId, issuer: SERVER, reason, duration: Math.trunc(ms / 1000) };
    if (!this.allows("Banning", event)) return;
    this.bannedUntil.set(player.userId, this.world.time + event.duration * 1000);
    this.world.record("ban", { player: player.name, text: event.reason, duration: event.duration });
    this.world.emit("Banned", event);
    this.world.part(Roster).leave(player);
  }

  setMuted(player: Body, isMuted: boolean, isPermanent: boolean): void {
    const event = { player, issuer: SERVER, isIntercom: false };
    if (!this.allows(isMuted ? "Muting" : "Unmuting", event)) return;
    player[event.isIntercom ? "isIntercomMuted" : "isMuted"] = isMuted;
    if (isPermanent && !event.isIntercom) this.mutedForGood[isMuted ? "add" : "delete"](player.userId);
    this.world.record(isMuted ? "mute" : "unmute", { player: player.name, isPermanent });
    this.world.emit(isMuted ? "Muted" : "Unmuted", event);
  }

  private allows(name: string, event: { player: Player }): boolean {
    return event.player.isConnected && this.world.emit(name, event) && event.player.isConnected;
  }
}
