import { existing, type MerAnimator, type MerSchematic, type SchematicData } from "../../../games/scpsl/mer/model.js";
import { optimiseSchematic, type OptimisedSchematic } from "../../../runtime/cluster/optimise.js";
import { NO_TRANSFORM, type Transform } from "../../../runtime/cluster/primitives.js";
import { SchematicError, type Schematic } from "../../../runtime/cluster/schematic.js";
import type { StreamedSchematic } from "../../../runtime/cluster/streamed-schematic.js";
import { ScriptError } from "../../../runtime/errors.js";
import { quote } from "../../../runtime/values/show.js";
import type { Player } from "../../../runtime/values/value.js";
import { plain } from "../../world/core.js";
import type { Mutable, World } from "../../world/world.js";
import { MerFiles, type SchematicFile } from "./files.js";
import { SchematicPickups } from "./pickups.js";

const PARTS = ["position", "rotation", "scale"] as const;

export interface SimSchematic extends Mutable<MerSchematic> {
  readonly source: Schematic;
  /** Called once, when it is destroyed or its spawn is cancelled. */
  readonly onGone?: () => void;
}

/** A schematic that is in the world. */
export interface Spawned {
  /** In virtual milliseconds. */
  readonly time: number;
  /** `mero.disable` was off when it spawned. */
  readonly isOptimised: boolean;
  readonly hiddenFrom: WeakSet<Player>;
  optimised: OptimisedSchematic;
  /** Absent when all of it stays on the server. */
  streamed?: StreamedSchematic;
}

export class Schematics {
  /** Oldest first. */
  readonly spawned = new Map<MerSchematic, Spawned>();
  /** Whether the schematics that spawn from now on are optimised. */
  isOptimising = true;
  /** Called when one has spawned, moved or gone. */
  onChange: (() => void) | undefined;
  private readonly pickups: SchematicPickups;

  constructor(private readonly world: World) {
    this.pickups = world.part(SchematicPickups);
    world.on("newMap", () => {
      for (const schematic of this.spawned.keys()) (schematic as SimSchematic).isDestroyed = true;
      this.spawned.clear();
      this.isOptimising = true;
    });
    for (const part of PARTS) {
      world.onSet<SimSchematic, typeof part>("MERSchematic", part, (schematic, value) =>
        this.place(existing(schematic), { [part]: value }),
      );
    }
  }

  /** Reads its file. It is not in the world until `spawn`. */
  prepare(name: string, placement: Transform, onGone?: () => void): SimSchematic {
    return { ...describe(this.world.part(MerFiles).schematic(name)), ...placement, onGone };
  }

  /** False if a handler prevented it. */
  spawn(schematic: SimSchematic): boolean {
    const { world } = this;
    const { name, data } = schematic;
    if (!world.emit("SchematicSpawning", { data, name })) this.destroy(schematic);
    if (schematic.isDestroyed) return false;
    const isOptimised = this.isOptimising;
    const optimised = this.optimise(schematic, isOptimised);
    const state: Spawned = { time: world.time, isOptimised, hiddenFrom: new WeakSet(), optimised };
    this.spawned.set(schematic, state);
    this.record("spawn", schematic, { position: plain(schematic.position), clientSide: optimised.primitives.length });
    this.stream(state);
    this.pickups.spawn(schematic, schematic.source);
    if (!schematic.isDestroyed) world.emit("SchematicSpawned", { schematic, name });
    return true;
  }

  /** Clusters depend on where the primitives are, so it is optimised and streamed anew. */
  place(schematic: SimSchematic, changes: Partial<Transform>): void {
    const state = this.spawned.get(schematic);
    const placed = { ...schematic, ...changes };
    const changed = PARTS.filter((part) => placed[part].identity !== schematic[part].identity);
    if (changed.length === 0) return;
    if (state) state.optimised = this.optimise(placed, state.isOptimised);
    Object.assign(schematic, changes);
    if (!state) return;
    this.record("place", schematic, Object.fromEntries(changed.map((part) => [part, plain(schematic[part])])));
    this.unstream(state);
    this.stream(state);
    this.pickups.follow(schematic, schematic.source);
  }

  destroy(schematic: SimSchematic): void {
    const state = this.spawned.get(schematic);
    if (schematic.isDestroyed) return;
    schematic.isDestroyed = true;
    schematic.onGone?.();
    if (!state) return;
    this.spawned.delete(schematic);
    this.record("destroy", schematic);
    this.unstream(state);
    this.onChange?.();
    this.pickups.remove(schematic);
    this.world.emit("SchematicDestroyed", { schematic, name: schematic.name });
  }

  show(player: Player, schematic: MerSchematic, isShown: boolean): void {
    const state = this.spawned.get(schematic);
    if (!state || !player.isConnected) return;
    state.hiddenFrom[isShown ? "delete" : "add"](player);
    this.record(isShown ? "show" : "hide", schematic, { player: player.name });
    if (!state.streamed) return;
    state.streamed.setHidden(player, !isShown);
    this.world.runtime.primitives.update(false);
  }

  /** For a scenario's event: the newest of that name, or else one without blocks that is not in the world. */
  sample(wanted?: string): MerSchematic {
    const spawned = [...this.spawned.keys()].findLast(({ name }) => wanted === undefined || name === wanted);
    const name = wanted ?? "Schematic";
    return spawned ?? describe({ folder: `Schematics/${name}`, schematic: { name, blocks: [], warnings: [] } });
  }

  private optimise(placed: SimSchematic, isOptimised: boolean): OptimisedSchematic {
    const config = isOptimised ? this.world.options.clustering : { is_enabled: false };
    try {
      return optimiseSchematic(placed.source, config, placed);
    } catch (error) {
      if (!(error instanceof SchematicError)) throw error;
      throw new ScriptError(`The schematic ${quote(placed.name)} cannot be placed there. ${error.message}`);
    }
  }

  private stream(state: Spawned): void {
    const { runtime, players } = this.world;
    if (state.optimised.primitives.length > 0) {
      state.streamed = runtime.primitives.add(
        state.optimised,
        players.filter((player) => state.hiddenFrom.has(player)),
      );
    }
    this.onChange?.();
  }

  private unstream({ streamed }: Spawned): void {
    if (streamed) this.world.runtime.primitives.remove(streamed);
  }

  private record(action: string, { name }: MerSchematic, more?: object): void {
    this.world.record("schematic", { action, schematic: name, ...more });
  }
}

function describe({ folder, schematic: source }: SchematicFile): SimSchematic {
  const { name: schematicName, blocks } = source;
  const numbered = ({ name }: { name: string }, at: number) => ({ schematicName, index: at + 1, name });
  const data: SchematicData = {
    kind: "SchematicObjectDataList",
    path: folder,
    blocks: blocks.map((block, at) => ({ kind: "MERSchematicBlock", ...numbered(block, at) })),
  };
  const atRest = { kind: "MERAnimator", state: "", isPlaying: false, trueParameters: [] } as const;
  const animators = blocks
    .filter(({ animatorName }) => animatorName !== undefined)
    .map((block, at): MerAnimator => ({ ...atRest, ...numbered(block, at) }));
  return { ...NO_TRANSFORM, kind: "MERSchematic", name: schematicName, source, data, animators, isDestroyed: false };
}
