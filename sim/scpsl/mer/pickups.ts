import { ENUMS } from "../../../games/scpsl/enums.js";
import type { Placed } from "../../../games/scpsl/geometry.js";
import type { ItemType } from "../../../games/scpsl/items/model.js";
import type { MerSchematic } from "../../../games/scpsl/mer/model.js";
import type { Pickup } from "../../../games/scpsl/pickups/model.js";
import type { Block, Schematic } from "../../../runtime/cluster/schematic.js";
import { eachWorldTransform } from "../../../runtime/cluster/world-transforms.js";
import type { Player } from "../../../runtime/values/value.js";
import { Vector3 } from "../../../runtime/values/vector.js";
import type { World } from "../../world/world.js";
import { Pickups } from "../pickups/pickups.js";

/** The pickups that are blocks of a schematic. A locked one is a button. */
export class SchematicPickups {
  /** By the index of their block. */
  private readonly owned = new WeakMap<MerSchematic, Map<number, Pickup>>();
  private readonly buttons = new WeakMap<Pickup, MerSchematic>();

  constructor(private readonly world: World) {}

  spawn(schematic: MerSchematic, source: Schematic): void {
    const { host } = this.world;
    const pickups = new Map<number, Pickup>();
    this.owned.set(schematic, pickups);
    source.blocks.forEach((block, index) => {
      const type = this.drawItem(block);
      if (!type) return;
      const pickup = host.createPickup(type);
      pickups.set(index, pickup);
      if ("Locked" in block.properties) this.buttons.set(pickup, schematic);
    });
    this.follow(schematic, source);
    for (const pickup of pickups.values()) host.spawnPickup(pickup, pickup.position);
  }

  follow(schematic: MerSchematic, { blocks }: Schematic): void {
    const pickups = this.owned.get(schematic);
    if (!pickups?.size) return;
    eachWorldTransform(blocks, schematic, (index, { position, rotation }) => {
      const pickup = pickups.get(index);
      // The sum drops the noise of the turn.
      const placed: Placed = { position: Vector3.zero.plus(position), rotation };
      if (pickup) Object.assign(pickup, placed);
    });
  }

  /** What players have taken stays theirs. */
  remove(schematic: MerSchematic): void {
    for (const pickup of this.owned.get(schematic)?.values() ?? []) this.world.part(Pickups).remove(pickup);
  }

  /** False if the pickup is no button. */
  press(player: Player, pickup: Pickup): boolean {
    const schematic = this.buttons.get(pickup);
    if (!schematic) return false;
    if (pickup.isDestroyed || !player.isConnected) return true;
    this.world.record("schematic", { action: "press", schematic: schematic.name, player: player.name });
    this.world.emit("ButtonInteracted", { button: pickup, pickup, player, schematic });
    return true;
  }

  /** The game draws a whole number from 0 to 100, and leaves the pickup out if that is above its `Chance`. */
  private drawItem({ type, properties: { ItemType: written, Chance = 100 } }: Block): ItemType | undefined {
    const item = type === "Pickup" ? ENUMS.ItemType[Number(written ?? NaN)] : undefined;
    if (!item || item === "None") return undefined;
    const chance = Math.floor(Number(Chance));
    return chance >= 100 || this.world.runtime.env.dice.chance((chance + 1) / 101) ? item : undefined;
  }
}
