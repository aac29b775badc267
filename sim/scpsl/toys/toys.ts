import type { Placed } from "../../../games/scpsl/geometry.js";
import {
  isToy,
  type AdminToy,
  type InteractableToy,
  type ToyKind,
  type ToyParent,
  type Toys as ToyTypes,
} from "../../../games/scpsl/toys/model.js";
import type { Player } from "../../../runtime/values/value.js";
import { Quaternion, Vector3 } from "../../../runtime/values/vector.js";
import type { Mutable, World } from "../../world/world.js";
import { COMMON_DEFAULTS, OWN_DEFAULTS } from "./defaults.js";

const PLACING_FIELDS: ReadonlySet<string> = new Set(["position", "rotation", "scale", "parent"]);

export interface ToyObserver {
  created?(toy: AdminToy): void;
  /** The field is `parent` also when the toy has moved because something above it has. */
  changed?(toy: AdminToy, field: string): void;
  /** Also for each toy that is left when the round restarts. */
  destroyed?(toy: AdminToy): void;
}

export interface Transform extends Placed {
  readonly scale: Vector3;
}

/** A player's camera, relative to their body. */
const EYES: Transform = { position: new Vector3(0, 0.6, 0), rotation: Quaternion.none, scale: Vector3.one };

function scaled({ x, y, z }: Vector3, by: Vector3): Vector3 {
  return new Vector3(x * by.x, y * by.y, z * by.z);
}

function within(outer: Transform, inner: Transform): Transform {
  return {
    position: outer.position.plus(outer.rotation.turn(scaled(inner.position, outer.scale))),
    rotation: outer.rotation.times(inner.rotation),
    scale: scaled(inner.scale, outer.scale),
  };
}

/** The toy or player that a parent is, or is part of. */
function holderOf(parent: ToyParent | null): AdminToy | Player | null {
  return parent?.kind === "PlayerCamera" ? parent.player : parent;
}

export class Toys {
  /** Those that have not been destroyed, oldest first. */
  readonly all = new Set<AdminToy>();
  private readonly children = new Map<AdminToy | Player | null, Set<AdminToy>>();
  private readonly observers = new Set<ToyObserver>();
  private lastId = 0;

  constructor(private readonly world: World) {
    world.on("newMap", () => {
      this.remove([...this.all]);
      this.lastId = 0;
    });
    world.on("move", (player) => this.carry(player));
    world.on("leave", (player) => [...(this.children.get(player) ?? [])].forEach((toy) => this.destroy(toy)));
    for (const [kind, own] of Object.entries(OWN_DEFAULTS)) {
      for (const field of [...Object.keys(COMMON_DEFAULTS), ...Object.keys(own)] as (keyof AdminToy)[])
        world.onSet<AdminToy, typeof field>(kind, field, (toy, _, assign) => this.change(toy, field, assign));
    }
  }

  /** Returns a function that ends the observing. */
  observe(observer: ToyObserver): () => void {
    this.observers.add(observer);
    return () => void this.observers.delete(observer);
  }

  create<Kind extends ToyKind>(kind: Kind, settings?: Partial<ToyTypes[Kind]>): ToyTypes[Kind] {
    const netId = ++this.lastId;
    const label = `${kind} ${netId}`;
    const identity = { kind, netId, label, isDestroyed: false };
    const toy: AdminToy = { ...COMMON_DEFAULTS, ...OWN_DEFAULTS[kind], ...settings, ...identity };
    this.all.add(toy);
    this.attach(toy);
    this.record("create", toy);
    for (const observer of this.observers) observer.created?.(toy);
    return toy as ToyTypes[Kind];
  }

  destroy(toy: AdminToy): void {
    if (toy.isDestroyed) return;
    this.record("destroy", toy);
    this.remove([toy, ...this.descendants(toy)]);
  }

  /** Where it is on the map, after all of its parents. */
  worldTransform(toy: AdminToy): Transform {
    let transform: Transform = toy;
    let { parent } = toy;
    for (; isToy(parent); parent = parent.parent) transform = within(parent, transform);
    if (parent?.kind === "PlayerCamera") transform = within(EYES, transform);
    const player = holderOf(parent);
    return player ? within(player, transform) : transform;
  }

  worldPosition(toy: AdminToy): Vector3 {
    return this.worldTransform(toy).position;
  }

  /** The player presses the toy, and holds the key for as long as it asks. False if it cannot be used. */
  interact(player: Player, toy: InteractableToy): boolean {
    const { world } = this;
    const event = { player, interactable: toy };
    const canUse = (): boolean => toy.isSpawned && !toy.isDestroyed && !toy.isLocked && player.isConnected;
    const finish = (name: string): void => {
      this.record("interact", toy, { player: player.name });
      world.emit(name, event);
      world.emit("ScriptToyInteracted", { player, toy });
    };
    if (!canUse()) return false;
    if (toy.interactionDuration <= 0) {
      finish("InteractedToy");
      return true;
    }
    if (!world.emit("SearchingToy", { ...event })) return false;
    const { role } = player;
    world.after(toy.interactionDuration * 1000, () => {
      if (canUse() && player.role === role) finish("SearchedToy");
      else world.emit("SearchToyAborted", event);
    });
    return true;
  }

  private record(action: string, { kind, netId }: AdminToy, more?: object): void {
    this.world.record("toy", { action, target: `${kind} ${netId}`, ...more });
  }

  private change(toy: AdminToy, field: string, assign: () => void): void {
    if (toy.isDestroyed) return;
    if (field === "parent") this.detach(toy);
    assign();
    if (field === "parent") this.attach(toy);
    for (const observer of this.observers) observer.changed?.(toy, field);
    if (PLACING_FIELDS.has(field)) this.carry(toy);
  }

  private carry(holder: AdminToy | Player): void {
    if (this.observers.size === 0 || !this.children.has(holder)) return;
    for (const toy of this.descendants(holder))
      for (const observer of this.observers) observer.changed?.(toy, "parent");
  }

  private descendants(holder: AdminToy | Player): Set<AdminToy> {
    const found = new Set(this.children.get(holder));
    for (const toy of found) this.children.get(toy)?.forEach((child) => found.add(child));
    return found;
  }

  private attach(toy: AdminToy): void {
    const holder = holderOf(toy.parent);
    if (holder) this.children.set(holder, (this.children.get(holder) ?? new Set<AdminToy>()).add(toy));
  }

  private detach(toy: AdminToy): void {
    const holder = holderOf(toy.parent);
    const siblings = this.children.get(holder);
    siblings?.delete(toy);
    if (siblings?.size === 0) this.children.delete(holder);
  }

  private remove(toys: readonly Mutable<AdminToy>[]): void {
    for (const toy of toys) {
      toy.isDestroyed = true;
      this.all.delete(toy);
      this.detach(toy);
      for (const observer of this.observers) observer.destroyed?.(toy);
    }
  }
}
