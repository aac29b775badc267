import type { ModerationHost } from "../../../games/scpsl/moderation/host.js";
import { SERVER } from "../../../games/scpsl/players/create-player.js";
import type { Player } from "../../../runtime/values/value.js";
import type { World } from "../../world/world.js";
import type { Body } from "../players/life.js";
import { Roster } from "../players/roster.js";
import { hookRanks, userGroup } from "./ranks.js";
import { Sanctions } from "./sanctions.js";

/** Kicks, bans and mutes, each with its events. */
class Moderation {
  constructor(private readonly world: World) {}

  kick(player: Player, reason: string): void {
    const event = { player, issuer: SERVER, reason };
    if (!this.askScripts("Kicking", event)) return;
    this.world.record("kick", { player: player.name, text: event.reason });
    this.world.emit("Kicked", event);
    this.world.part(Roster).leave(player);
  }

  ban(player: Player, ms: number, reason: string): void {
    const event = { player, playerId: player.userId, issuer: SERVER, reason, duration: Math.trunc(ms / 1000) };
    if (!this.askScripts("Banning", event)) return;
    this.world.part(Sanctions).ban(player.userId, event.duration * 1000);
    this.world.record("ban", { player: player.name, text: event.reason, duration: event.duration });
    this.world.emit("Banned", event);
    this.world.part(Roster).leave(player);
  }

  setMuted(player: Body, isMuted: boolean, isPermanent: boolean): void {
    const event = { player, issuer: SERVER, isIntercom: false };
    if (!this.askScripts(isMuted ? "Muting" : "Unmuting", event)) return;
    player[event.isIntercom ? "isIntercomMuted" : "isMuted"] = isMuted;
    if (isPermanent && !event.isIntercom) this.world.part(Sanctions).setMutedForGood(player.userId, isMuted);
    this.world.record(isMuted ? "mute" : "unmute", { player: player.name, isPermanent });
    this.world.emit(isMuted ? "Muted" : "Unmuted", event);
  }

  /** Fires the event. False if a script cancelled it, or the player is gone before or after it. */
  private askScripts(name: string, event: { player: Player }): boolean {
    if (!event.player.isConnected) return false;
    const isAllowed = this.world.emit(name, event);
    return isAllowed && event.player.isConnected;
  }
}

export function moderationHost(world: World): ModerationHost {
  const moderation = world.part(Moderation);
  hookRanks(world);
  world.samples.set("UserGroup", (player, wanted) => userGroup(wanted ?? player?.groupName ?? ""));
  return {
    kick: (player, reason) => moderation.kick(player, reason),
    ban: (player, ms, reason) => moderation.ban(player, ms, reason),
    mute: (player, isPermanent) => moderation.setMuted(player, true, isPermanent),
    unmute: (player, revokesPermanent) => moderation.setMuted(player, false, revokesPermanent),
  };
}
