import type { Player } from "../values/value.js";
import type { PrimitiveHost } from "./host.js";
import type { Primitive } from "./primitives.js";

/** One primitive that exists only on clients. It knows who has it, so nobody gets it twice or loses what they lack. */
export class ClientPrimitive {
  private readonly holders = new Set<Player>();
  /** Those who join later get it too. */
  isForEveryone = false;
  private isDisposed = false;

  constructor(
    readonly id: number,
    public primitive: Primitive,
    /** The host can find it by point or box, if its flags say that it is collidable. */
    readonly hasCollider: boolean,
    private readonly host: PrimitiveHost,
    private readonly everyone: () => readonly Player[],
    private readonly hasScreen: (player: Player) => boolean,
    private readonly onDispose: () => void,
  ) {}

  isSpawnedFor(player: Player): boolean {
    return this.holders.has(player);
  }

  /** Players without a screen, such as dummies, are sent nothing. */
  spawnFor(player: Player): void {
    if (this.isDisposed || !this.hasScreen(player) || !player.isConnected || this.holders.has(player)) return;
    this.holders.add(player);
    this.host.spawnPrimitive(player, this.id);
  }

  destroyFor(player: Player): void {
    const wasHeld = this.holders.delete(player);
    if (wasHeld && player.isConnected) this.host.unspawnPrimitive(player, this.id);
  }

  spawnForEveryone(): void {
    this.isForEveryone = true;
    for (const player of this.everyone()) this.spawnFor(player);
  }

  destroyForEveryone(): void {
    this.isForEveryone = false;
    for (const player of [...this.holders]) this.destroyFor(player);
  }

  /** Those who have it get it again as it now is. */
  update(changes: Partial<Primitive>): void {
    const holders = [...this.holders];
    for (const player of holders) this.destroyFor(player);
    this.primitive = { ...this.primitive, ...changes };
    for (const player of holders) this.spawnFor(player);
  }

  /** They have left, so nothing is sent. */
  forget(player: Player): void {
    this.holders.delete(player);
  }

  /** Takes it from everyone, for good. */
  dispose(): void {
    this.destroyForEveryone();
    this.isDisposed = true;
    this.onDispose();
  }
}
