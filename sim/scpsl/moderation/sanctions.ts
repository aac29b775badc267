import type { Player } from "../../../runtime/values/value.js";
import type { World } from "../../world/world.js";

/** Bans and permanent mutes are kept by user id, and outlast the round. */
export class Sanctions {
  private readonly bannedUntil = new Map<string, number>();
  private readonly mutedForGood = new Set<string>();

  constructor(private readonly world: World) {}

  isBanned({ userId }: Player): boolean {
    return this.world.time < (this.bannedUntil.get(userId) ?? 0);
  }

  isMutedForGood(userId: string): boolean {
    return this.mutedForGood.has(userId);
  }

  ban(userId: string, ms: number): void {
    this.bannedUntil.set(userId, this.world.time + ms);
  }

  setMutedForGood(userId: string, isMuted: boolean): void {
    if (isMuted) this.mutedForGood.add(userId);
    else this.mutedForGood.delete(userId);
  }
}
