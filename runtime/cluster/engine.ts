import type { SightPolicy } from "../declare/policies.js";
import { LinkError } from "../errors.js";
import type { Host } from "../host.js";
import type { Player } from "../values/value.js";
import { Color } from "../values/value.js";
import type { Point } from "../values/vector.js";
import { ClientPrimitive } from "./client-primitive.js";
import { containsPoint, overlapsBox } from "./colliders.js";
import { clusterConfig, spawnRateOf, type ClusterConfig } from "./config.js";
import type { PrimitiveHost } from "./host.js";
import { optimiseSchematic, type OptimisedSchematic } from "./optimise.js";
import { COLLIDABLE, NO_TRANSFORM, VISIBLE, type Primitive, type Transform } from "./primitives.js";
import type { Schematic } from "./schematic.js";
import { StreamedSchematic } from "./streamed-schematic.js";
import type { Sight } from "./view.js";

export interface Collider {
  readonly id: number;
  readonly primitive: Primitive;
  /** It can be seen through. */
  readonly isGlass: boolean;
}

const NEEDED = ["players", "spawnPrimitive", "unspawnPrimitive"] as const;
const PLAIN_CUBE: Primitive = { ...NO_TRANSFORM, type: "Cube", color: new Color(1, 1, 1), flags: COLLIDABLE | VISIBLE };

/** Streams primitives to players on each tick of the runtime. It follows joins, leaves, moves and roles by looking. */
export class PrimitiveEngine {
  readonly config: ClusterConfig;
  /** Oldest first. */
  schematics: readonly StreamedSchematic[] = [];
  private readonly clientPrimitives = new Map<number, ClientPrimitive>();
  private overrides = new WeakMap<Player, { readonly sight: Sight; readonly role: string }>();
  private readonly host: PrimitiveHost & Pick<Host, "players">;
  /** The host's exceptions are reported, so that one cannot leave a cluster half sent. */
  private readonly guarded: PrimitiveHost;
  private known: readonly Player[] = [];
  private nextId = 1;

  constructor(
    host: Partial<Host>,
    config: Partial<ClusterConfig> | undefined,
    private readonly policy: SightPolicy,
    onError: (error: unknown) => void,
  ) {
    const absent = NEEDED.filter((name) => typeof host[name] !== "function");
    if (absent.length > 0)
      throw new LinkError(`Streaming primitives needs ${absent.map((name) => `host.${name}()`).join(" and ")}.`);
    this.config = clusterConfig(config);
    this.host = host as Host;
    const guard = (name: keyof PrimitiveHost) => (player: Player, id: number) => {
      try {
        this.host[name](player, id);
      } catch (error) {
        onError(error);
      }
    };
    this.guarded = { spawnPrimitive: guard("spawnPrimitive"), unspawnPrimitive: guard("unspawnPrimitive") };
  }

  /** Optimises a schematic where it is placed, and starts to stream it. To move it, remove it and spawn it again. */
  spawn(schematic: Schematic, placement: Partial<Transform> = {}): StreamedSchematic {
    return this.add(optimiseSchematic(schematic, this.config, { ...NO_TRANSFORM, ...placement }));
  }

  /** The non-clustered primitives are sent at once. */
  add(optimised: OptimisedSchematic, hiddenFrom: readonly Player[] = []): StreamedSchematic {
    const streamed = new StreamedSchematic(optimised, this.nextId, spawnRateOf(this.config), this.guarded);
    for (const player of hiddenFrom) streamed.setHidden(player, true);
    this.nextId += optimised.primitives.length;
    this.schematics = [...this.schematics, streamed];
    this.update(false);
    return streamed;
  }

  remove(streamed: StreamedSchematic): void {
    this.followPlayers();
    streamed.takeBack();
    this.schematics = this.schematics.filter((each) => each !== streamed);
  }

  /** A white, solid unit cube at the origin, unless told otherwise. Nobody has it yet. */
  create(primitive: Partial<Primitive> = {}, { hasCollider = false } = {}): ClientPrimitive {
    const id = this.nextId++;
    const dispose = (): void => void this.clientPrimitives.delete(id);
    const created = new ClientPrimitive(
      id,
      { ...PLAIN_CUBE, ...primitive },
      hasCollider,
      this.guarded,
      () => this.followPlayers(),
      (player) => this.policy.sightOf(player, this.config) !== undefined,
      dispose,
    );
    this.clientPrimitives.set(id, created);
    return created;
  }

  /** The schematic that an id belongs to. A client primitive has none. */
  ownerOf(id: number): StreamedSchematic | undefined {
    return this.schematics.find(
      ({ firstId, optimised }) => id >= firstId && id < firstId + optimised.primitives.length,
    );
  }

  /** What the id that the host was given stands for. */
  describe(id: number): Primitive | undefined {
    const owner = this.ownerOf(id);
    return owner ? owner.optimised.primitives.get(id - owner.firstId) : this.clientPrimitives.get(id)?.primitive;
  }

  /** Gives a player every schematic's primitives at once, or none, until their role changes. */
  showAll(player: Player, isShown: boolean): void {
    this.overrides.set(player, { sight: isShown ? "everythingAtOnce" : "nothing", role: this.policy.roleOf(player) });
    this.update(false);
  }

  collidersAt(point: Point): Collider[] {
    return this.collidersNear(point, 0).filter(({ primitive }) => containsPoint(primitive, point));
  }

  /** Those that touch a box whose edges lie along the axes. A round shape counts by the box around it. */
  collidersIn(min: Point, max: Point): Collider[] {
    const center = { x: (min.x + max.x) / 2, y: (min.y + max.y) / 2, z: (min.z + max.z) / 2 };
    const extent = { x: Math.abs(max.x - center.x), y: Math.abs(max.y - center.y), z: Math.abs(max.z - center.z) };
    return this.collidersNear(center, Math.max(extent.x, extent.y, extent.z)).filter(({ primitive }) =>
      overlapsBox(primitive, center, extent),
    );
  }

  private collidersNear(point: Point, reach: number): Collider[] {
    const fixed = this.schematics.flatMap(({ colliders, firstId, optimised }) =>
      colliders
        .near(point, reach)
        .map((index) => ({ id: firstId + index, primitive: optimised.primitives.get(index) })),
    );
    const loose = [...this.clientPrimitives.values()].filter(
      ({ hasCollider, primitive }) => hasCollider && primitive.flags & COLLIDABLE,
    );
    return [...fixed, ...loose].map(({ id, primitive }) => ({ id, primitive, isGlass: primitive.color.a < 1 }));
  }

  /** The runtime calls this with `true` once a tick. With `false` it sends what is due without time passing. */
  update(isTick: boolean): void {
    const players = this.followPlayers();
    if (this.schematics.length === 0) return;
    for (const player of players) {
      const usual = this.policy.sightOf(player, this.config);
      if (usual === undefined) continue;
      const sight = this.sightOf(player, usual);
      for (const schematic of this.schematics) schematic.update(player, sight, isTick);
    }
  }

  private followPlayers(): readonly Player[] {
    const { known } = this;
    const players = (this.known = this.host.players());
    if (players === known) return players;
    const [before, now] = [new Set(known), new Set(players)];
    const clientPrimitives = [...this.clientPrimitives.values()];
    for (const gone of known.filter((player) => !now.has(player))) {
      for (const holder of [...this.schematics, ...clientPrimitives]) holder.forget(gone);
    }
    for (const newcomer of players.filter((player) => !before.has(player))) {
      for (const primitive of clientPrimitives) if (primitive.isForEveryone) primitive.spawnFor(newcomer);
    }
    return players;
  }

  private sightOf(player: Player, usual: Sight): Sight {
    const override = this.overrides.get(player);
    if (override?.role === this.policy.roleOf(player)) return override.sight;
    if (override) this.overrides.delete(player);
    return usual;
  }

  /** Takes everything from everyone, as at a round restart. */
  clear(): void {
    this.overrides = new WeakMap();
    for (const schematic of this.schematics) this.remove(schematic);
    for (const primitive of this.clientPrimitives.values()) primitive.dispose();
  }
}
