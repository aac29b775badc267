import type { PrimitiveHost } from "../../../runtime/cluster/host.js";
import type { StreamedSchematic } from "../../../runtime/cluster/streamed-schematic.js";
import type { Player } from "../../../runtime/values/value.js";
import type { World } from "../../world/world.js";

/** While a player is still loading, their record waits at most this long. */
const LONGEST_SILENCE_MS = 1000;

interface Batch {
  streamIn: number;
  streamOut: number;
  readonly since: number;
}

/** What each client has been sent. The trace gets a count for each burst, not a record for each primitive. */
export class Clients {
  private readonly ids = new Map<Player, Set<number>>();
  private readonly batches = new Map<StreamedSchematic, Map<Player, Batch>>();
  private isFlushDue = false;

  constructor(private readonly world: World) {
    world.on("leave", (player) => this.ids.delete(player));
    world.on("newMap", () => {
      this.batches.clear();
      this.isFlushDue = false;
    });
  }

  /** The ids of the primitives that the player's client has. */
  of(player: Player): ReadonlySet<number> {
    return this.ids.get(player) ?? new Set();
  }

  receive(player: Player, id: number, change: "streamIn" | "streamOut"): void {
    if (!this.ids.has(player)) this.ids.set(player, new Set());
    this.ids.get(player)?.[change === "streamIn" ? "add" : "delete"](id);
    const schematic = this.world.runtime.primitives.ownerOf(id);
    if (!schematic) return;
    const batches = this.batches.get(schematic) ?? new Map<Player, Batch>();
    const batch = batches.get(player) ?? { streamIn: 0, streamOut: 0, since: this.world.time };
    this.batches.set(schematic, batches.set(player, batch));
    batch[change]++;
    this.flushSoon();
  }

  private flushSoon(): void {
    if (!this.isFlushDue) this.world.after(0, () => this.flush());
    this.isFlushDue = true;
  }

  private flush(): void {
    this.isFlushDue = false;
    for (const [schematic, batches] of this.batches) {
      for (const [player, batch] of batches) {
        const { loaded, wanted } = schematic.progressOf(player);
        if (loaded < wanted && this.world.time - batch.since < LONGEST_SILENCE_MS) continue;
        batches.delete(player);
        for (const kind of ["streamOut", "streamIn"] as const) {
          if (batch[kind] > 0)
            this.world.record(kind, {
              player: player.name,
              schematic: schematic.optimised.name,
              count: batch[kind],
              loaded,
            });
        }
      }
      if (batches.size === 0) this.batches.delete(schematic);
    }
    if (this.batches.size > 0) this.flushSoon();
  }
}

export function primitiveHost(world: World): PrimitiveHost {
  const clients = world.part(Clients);
  return {
    spawnPrimitive: (player, id) => clients.receive(player, id, "streamIn"),
    unspawnPrimitive: (player, id) => clients.receive(player, id, "streamOut"),
  };
}
