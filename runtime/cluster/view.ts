import type { Point } from "../values/vector.js";
import { dueAfter } from "./config.js";
import type { OptimisedSchematic } from "./optimise.js";
import { BOX_REACH, gapSquared } from "./reach.js";
import type { SpatialHash } from "./spatial-hash.js";

/** `everything` is paced like any cluster; `everythingAtOnce` is not. `nothing` takes the non-clustered away too. */
export type Sight = Point | "everything" | "everythingAtOnce" | "noClusters" | "nothing";

export interface Sender {
  spawn(index: number): void;
  unspawn(index: number): void;
}

/** How far a player may move before the clusters near the edge of their range are looked up again. */
const SLACK = 2;

/**
 * What one player has been sent of one schematic. Only clusters whose distance is within `SLACK` of the spawn distance
 * can enter or leave until the player has moved that far, so most ticks test that thin shell alone.
 */
export class View {
  /** Primitives that the player has now, and will have once loading is over. */
  loaded = 0;
  wanted = 0;

  private readonly isInside: Uint8Array;
  private readonly sent: Int32Array;
  /** For a cluster that is loading, the tick on which that began. */
  private readonly since: Float64Array;
  private readonly isQueued: Uint8Array;
  private readonly queue: number[] = [];
  /** Every cluster that is inside or in the shell. */
  private near: number[] = [];
  private shell: number[] = [];
  /** x, y and z of each cluster of the shell, side by side so that a tick reads them in one sweep. */
  private shellCenters: number[] = [];
  private surveyedAt: Point | undefined;
  private sight: Sight = "nothing";
  private tick = 0;

  constructor(
    private readonly schematic: OptimisedSchematic,
    private readonly centers: SpatialHash,
    private readonly rate: number,
    private readonly sender: Sender,
  ) {
    const { count } = schematic.clusters;
    this.isInside = new Uint8Array(count);
    this.isQueued = new Uint8Array(count);
    this.sent = new Int32Array(count);
    this.since = new Float64Array(count);
  }

  /** `isTick` is false for a look between two ticks, in which no time passes. */
  update(sight: Sight, isTick: boolean): void {
    const before = this.sight;
    this.sight = sight;
    if ((before === "nothing") !== (sight === "nothing")) this.showNonClustered(sight !== "nothing");
    // Positions are immutable, so the same one means that the player stands still.
    if (sight !== before && typeof sight !== "string") this.moveTo(sight);
    else if (sight !== before) this.showAll(sight === "everything" || sight === "everythingAtOnce");
    if (isTick) this.tick++;
    if (this.queue.length > 0) this.load(sight === "everythingAtOnce" ? Infinity : this.rate);
  }

  private showNonClustered(isShown: boolean): void {
    const { nonClustered } = this.schematic;
    this.loaded += isShown ? nonClustered.length : -nonClustered.length;
    this.wanted += isShown ? nonClustered.length : -nonClustered.length;
    for (const index of nonClustered) this.sender[isShown ? "spawn" : "unspawn"](index);
  }

  private showAll(isShown: boolean): void {
    if (isShown) this.near = Array.from(this.isInside.keys());
    for (const cluster of this.near) this.set(cluster, isShown);
    if (!isShown) this.near = [];
    this.surveyedAt = undefined;
  }

  private moveTo({ x, y, z }: Point): void {
    const from = this.surveyedAt;
    if (from === undefined || !((x - from.x) ** 2 + (y - from.y) ** 2 + (z - from.z) ** 2 <= SLACK * SLACK))
      return this.survey(x, y, z);
    const { shell, shellCenters, isInside } = this;
    const limit = this.schematic.spawnDistance ** 2;
    for (let index = 0; index < shell.length; index++) {
      const inside =
        gapSquared(shellCenters[index * 3] - x, shellCenters[index * 3 + 1] - y, shellCenters[index * 3 + 2] - z) <=
        limit;
      if (inside !== (isInside[shell[index]] === 1)) this.set(shell[index], inside);
    }
  }

  private survey(x: number, y: number, z: number): void {
    const { spawnDistance, clusters } = this.schematic;
    const limit = spawnDistance ** 2;
    const [innermost, outermost] = [
      Math.max(0, spawnDistance - SLACK * 1.001) ** 2,
      (spawnDistance + SLACK * 1.001) ** 2,
    ];
    for (const cluster of this.near) {
      const at = cluster * 3;
      if (!(gapSquared(clusters.centers[at] - x, clusters.centers[at + 1] - y, clusters.centers[at + 2] - z) <= limit))
        this.set(cluster, false);
    }
    const [near, shell, shellCenters]: number[][] = [[], [], []];
    const buckets = this.centers.query(x, y, z, spawnDistance + SLACK * 1.001 + BOX_REACH);
    const { found, ranges, slots, numbers } = this.centers;
    for (let index = 0; index < buckets; index++) {
      for (let slot = ranges[found[index]] * 4, end = ranges[found[index] + 1] * 4; slot < end; slot += 4) {
        const gap = gapSquared(slots[slot] - x, slots[slot + 1] - y, slots[slot + 2] - z);
        if (gap > outermost) continue;
        near.push(numbers[slot + 3]);
        if (gap <= limit) this.set(numbers[slot + 3], true);
        if (gap < innermost) continue;
        shell.push(numbers[slot + 3]);
        shellCenters.push(slots[slot], slots[slot + 1], slots[slot + 2]);
      }
    }
    this.near = near;
    this.shell = shell;
    this.shellCenters = shellCenters;
    this.surveyedAt = { x, y, z };
  }

  /** Entering queues the cluster. Leaving takes back at once what was sent, and nothing else. */
  private set(cluster: number, isInside: boolean): void {
    if ((this.isInside[cluster] === 1) === isInside) return;
    const { starts, members } = this.schematic.clusters;
    this.isInside[cluster] = Number(isInside);
    this.wanted += (starts[cluster + 1] - starts[cluster]) * (isInside ? 1 : -1);
    if (isInside) {
      this.since[cluster] = this.tick;
      if (this.isQueued[cluster] === 0) this.queue.push(cluster);
      this.isQueued[cluster] = 1;
    }
    while (this.sent[cluster] > 0) {
      this.loaded--;
      this.sender.unspawn(members[starts[cluster] + --this.sent[cluster]]);
    }
  }

  private load(rate: number): void {
    const { queue, sent } = this;
    const { starts, members } = this.schematic.clusters;
    let kept = 0;
    for (let index = 0; index < queue.length; index++) {
      const cluster = queue[index];
      const size = this.isInside[cluster] === 1 ? starts[cluster + 1] - starts[cluster] : 0;
      for (const due = Math.min(size, dueAfter(this.tick - this.since[cluster], rate)); sent[cluster] < due;) {
        this.loaded++;
        this.sender.spawn(members[starts[cluster] + sent[cluster]++]);
      }
      if (sent[cluster] < size) queue[kept++] = cluster;
      else this.isQueued[cluster] = 0;
    }
    queue.length = kept;
  }
}
