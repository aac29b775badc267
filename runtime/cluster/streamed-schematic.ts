import type { Player } from "../values/value.js";
import { ColliderIndex } from "./colliders.js";
import type { PrimitiveHost } from "./host.js";
import type { OptimisedSchematic } from "./optimise.js";
import { hashOfCenters } from "./reach.js";
import type { SpatialHash } from "./spatial-hash.js";
import { View, type Sight } from "./view.js";

/** A schematic that is in the world. Its primitives have the ids from `firstId` on, in their order. */
export class StreamedSchematic {
  private readonly views = new Map<Player, View>();
  private readonly hiddenFrom = new WeakSet<Player>();
  private readonly centers: SpatialHash;
  private colliderIndex: ColliderIndex | undefined;

  constructor(
    readonly optimised: OptimisedSchematic,
    readonly firstId: number,
    private readonly rate: number,
    private readonly host: PrimitiveHost,
  ) {
    this.centers = hashOfCenters(optimised);
  }

  get colliders(): ColliderIndex {
    return (this.colliderIndex ??= new ColliderIndex(this.optimised.primitives));
  }

  /** How many of its primitives the player has now, and how many they will have once loading is over. */
  progressOf(player: Player): { readonly loaded: number; readonly wanted: number } {
    return this.views.get(player) ?? { loaded: 0, wanted: 0 };
  }

  /** Takes effect on the next tick. */
  setHidden(player: Player, isHidden: boolean): void {
    if (isHidden) this.hiddenFrom.add(player);
    else this.hiddenFrom.delete(player);
  }

  update(player: Player, sight: Sight, isTick: boolean): void {
    (this.views.get(player) ?? this.open(player)).update(this.hiddenFrom.has(player) ? "nothing" : sight, isTick);
  }

  private open(player: Player): View {
    const { host, firstId } = this;
    const view = new View(this.optimised, this.centers, this.rate, {
      spawn: (index) => host.spawnPrimitive(player, firstId + index),
      unspawn: (index) => host.unspawnPrimitive(player, firstId + index),
    });
    this.views.set(player, view);
    return view;
  }

  /** They have left, so nothing is sent. */
  forget(player: Player): void {
    this.views.delete(player);
  }

  takeBack(): void {
    for (const view of this.views.values()) view.update("nothing", false);
    this.views.clear();
  }
}
