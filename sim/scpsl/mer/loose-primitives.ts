// Primitives that are in no schematic, and that every player has wherever they are.
import type { Enum } from "../../../games/scpsl/enums.js";
import type { AdminToy, PrimitiveObjectToy } from "../../../games/scpsl/toys/model.js";
import type { ClientPrimitive } from "../../../runtime/cluster/client-primitive.js";
import { COLLIDABLE, VISIBLE, type Primitive } from "../../../runtime/cluster/primitives.js";
import type { World } from "../../world/world.js";
import { Toys } from "../toys/toys.js";

/** A toy's fields that change nothing that a client draws. */
const UNSEEN_FIELDS = new Set(["isStatic", "movementSmoothing", "syncInterval"]);

export function flagBits(flags: readonly Enum<"PrimitiveFlags">[]): number {
  return (flags.includes("Collidable") ? COLLIDABLE : 0) | (flags.includes("Visible") ? VISIBLE : 0);
}

/** Changes `shown`, or without it makes a new client primitive that has a collider. */
export function showToEveryone(world: World, primitive: Primitive, shown?: ClientPrimitive): ClientPrimitive {
  shown?.update(primitive);
  if (shown) return shown;
  const created = world.runtime.primitives.create(primitive, { hasCollider: true });
  created.spawnForEveryone();
  return created;
}

/** Keeps one client primitive for each primitive toy that is spawned. */
export class ToyPrimitives {
  private readonly shown = new Map<AdminToy, ClientPrimitive>();
  private readonly toys: Toys;

  constructor(private readonly world: World) {
    this.toys = world.part(Toys);
    this.toys.observe({
      created: (toy) => this.follow(toy),
      changed: (toy, field) => {
        if (!UNSEEN_FIELDS.has(field)) this.follow(toy);
      },
      destroyed: (toy) => this.drop(toy),
    });
  }

  private follow(toy: AdminToy): void {
    if (toy.kind !== "PrimitiveObjectToy" || !toy.isSpawned) return this.drop(toy);
    const { primitiveType: type, color, flags } = toy as PrimitiveObjectToy;
    const { position, rotation, scale } = this.toys.worldTransform(toy);
    const primitive = { position, rotation, scale, type, color, flags: flagBits(flags) };
    this.shown.set(toy, showToEveryone(this.world, primitive, this.shown.get(toy)));
  }

  private drop(toy: AdminToy): void {
    this.shown.get(toy)?.dispose();
    this.shown.delete(toy);
  }
}
