import type { ClientPrimitive } from "../../../runtime/cluster/client-primitive.js";
import type { OptimisedSchematic } from "../../../runtime/cluster/optimise.js";
import { COLLIDABLE, VISIBLE } from "../../../runtime/cluster/primitives.js";
import type { Timer } from "../../../runtime/engine/clock.js";
import { plural, showNumber } from "../../../runtime/values/show.js";
import { Color, type Player } from "../../../runtime/values/value.js";
import { Vector3 } from "../../../runtime/values/vector.js";
import type { World } from "../../world/world.js";
import { Schematics, type Spawned } from "./schematics.js";

const MARKER_COLOR = new Color(1, 0, 1, 0.4);
const CHECK_MS = 1000;
const HINT_MS = 3000;
const NO_SCHEMATICS = "No schematic is spawned.";

type PlayerCommand = (player: Player, words: readonly string[]) => string;

function centersOf({ clusters: { count, centers } }: OptimisedSchematic): Vector3[] {
  return Array.from(
    { length: count },
    (_, at) => new Vector3(centers[at * 3], centers[at * 3 + 1], centers[at * 3 + 2]),
  );
}

function counts(clientSide: number, serverSide: number): string {
  return `${clientSide + serverSide} in all, ${clientSide} client-side, ${serverSide} server-side`;
}

/** MEROptimizer's commands. */
export class OptimizerCommands {
  private readonly schematics: Schematics;
  /** For those who have asked, a sphere around each cluster. */
  private readonly markers = new Map<Player, ClientPrimitive[]>();
  /** Those who have the running count on, with the hint that they saw last. */
  private readonly watchers = new Map<Player, string>();
  private nextCheck: Timer | undefined;

  constructor(private readonly world: World) {
    this.schematics = world.part(Schematics);
    this.schematics.onChange = () => [...this.markers.keys()].forEach((player) => this.mark(player, true));
    world.on("newMap", () => {
      this.markers.clear();
      this.watchers.clear();
    });
    world.on("leave", (player) => {
      this.mark(player, false);
      this.watch(player, false);
    });

    for (const name of ["mero.disable", "mero.d"]) world.builtInCommands.set(name, () => this.toggleOptimising());
    this.forPlayers(["mero.info"], () => this.info());
    this.forPlayers(["mero.clusters"], () => this.clusters());
    this.forPlayers(["mero.realtimedisplay", "mero.rtdp"], (player) => {
      this.watch(player, !this.watchers.has(player));
      return `The count of your loaded primitives is ${this.watchers.has(player) ? "on" : "off"}.`;
    });
    this.onOrOff(["mero.displayClusters", "mero.dpc"], (player, isShown) => {
      this.mark(player, isShown);
      return `The reach of each cluster is ${isShown ? "shown" : "hidden"}.`;
    });
    this.onOrOff(["mero.displayPrimitives", "mero.dp"], (player, isShown) => {
      world.runtime.primitives.showAll(player, isShown);
      return `Every client-side primitive is ${isShown ? "shown" : "hidden"} until your role changes.`;
    });
  }

  private get spawned(): Spawned[] {
    return [...this.schematics.spawned.values()];
  }

  private forPlayers(names: readonly string[], command: PlayerCommand): void {
    for (const name of names) {
      this.world.builtInCommands.set(name.toLowerCase(), (words, sender) =>
        sender ? command(sender, words) : `Only a player can use ${name}.`,
      );
    }
  }

  private onOrOff(names: readonly string[], command: (player: Player, isOn: boolean) => string): void {
    this.forPlayers(names, (player, [word = ""]) =>
      ["true", "false"].includes(word.toLowerCase())
        ? command(player, word.toLowerCase() === "true")
        : `Write ${names[0]} true, or ${names[0]} false.`,
    );
  }

  private toggleOptimising(): string {
    const { schematics } = this;
    schematics.isOptimising = !schematics.isOptimising;
    return schematics.isOptimising
      ? "Schematics that spawn from now on are optimised."
      : "Schematics that spawn from now on in this round are not optimised.";
  }

  private sum(count: (schematic: Spawned) => number): number {
    return this.spawned.reduce((total, schematic) => total + count(schematic), 0);
  }

  private totals(): [clientSide: number, serverSide: number] {
    return [
      this.sum(({ optimised }) => optimised.primitives.length),
      this.sum(({ optimised }) => optimised.serverSide),
    ];
  }

  private info(): string {
    const lines = this.spawned.map(({ time, optimised: { name, primitives, serverSide, clusters } }) => {
      const colliders = primitives.flags.filter((flags) => flags & COLLIDABLE).length;
      const parts = [
        counts(primitives.length, serverSide),
        plural(colliders, "collider"),
        plural(clusters.count, "cluster"),
      ];
      return `CustomSchematic-${name}, spawned at ${showNumber(Math.round(time) / 1000)} s: ${parts.join(", ")}`;
    });
    return [`Objects: ${counts(...this.totals())}`, ...lines].join("\n");
  }

  private clusters(): string {
    const lines = this.spawned.flatMap(({ optimised }) => {
      const { count, starts } = optimised.clusters;
      const clusters = centersOf(optimised).map(({ x, y, z }, at) => {
        const center = [x, y, z].map((axis) => showNumber(Number(axis.toFixed(2)))).join(", ");
        return `  ${at + 1} at (${center}): ${plural(starts[at + 1] - starts[at], "primitive")}`;
      });
      return [`CustomSchematic-${optimised.name}: ${plural(count, "cluster")}`, ...clusters];
    });
    return lines.join("\n") || NO_SCHEMATICS;
  }

  private mark(player: Player, isShown: boolean): void {
    for (const marker of this.markers.get(player) ?? []) marker.dispose();
    if (!isShown) return void this.markers.delete(player);
    const markers = this.spawned.flatMap(({ optimised }) => {
      const scale = Vector3.one.times(2 * optimised.spawnDistance);
      return centersOf(optimised).map((position) =>
        this.world.runtime.primitives.create({ type: "Sphere", position, scale, color: MARKER_COLOR, flags: VISIBLE }),
      );
    });
    for (const marker of markers) marker.spawnFor(player);
    this.markers.set(player, markers);
  }

  private watch(player: Player, isOn: boolean): void {
    if (!isOn && !this.watchers.has(player)) return;
    if (isOn) this.watchers.set(player, "");
    else this.watchers.delete(player);
    this.check();
  }

  private check(): void {
    const { world, watchers } = this;
    const [clientSide, serverSide] = this.totals();
    for (const [player, last] of watchers) {
      const loaded = this.sum(({ streamed }) => streamed?.progressOf(player).loaded ?? 0);
      const text = `Loaded primitives: ${loaded} of ${clientSide + serverSide}`;
      watchers.set(player, text);
      if (text !== last) world.host.hint([player], HINT_MS, text);
    }
    this.nextCheck?.cancel();
    if (watchers.size > 0) this.nextCheck = world.after(CHECK_MS, () => this.check(), { background: true });
  }
}
