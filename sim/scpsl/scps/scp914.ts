import type { Enum } from "../../../games/scpsl/enums.js";
import type { Item, ItemType } from "../../../games/scpsl/items/model.js";
import type { Player } from "../../../runtime/values/value.js";
import { World } from "../../world/world.js";
import { Movement } from "../movement/movement.js";
import { hasBody, sameLife } from "../players/life.js";

export type Knob = Enum<"Scp914KnobSetting">;

/** The game's recipes are not simulated: keycards move along this ladder, and other items stay or are destroyed. */
const KEYCARDS: readonly ItemType[] = [
  "KeycardJanitor",
  "KeycardScientist",
  "KeycardResearchCoordinator",
  "KeycardFacilityManager",
  "KeycardO5",
];
const RUNGS: Record<Knob, number> = { Rough: -2, Coarse: -1, OneToOne: 0, Fine: 1, VeryFine: 2 };
const TO_OUTPUT = { x: 2, y: 0, z: 0 };

export class Scp914 {
  private knob: Knob = "Coarse";

  constructor(private readonly world: World) {
    world.on("newMap", () => (this.knob = "Coarse"));
  }

  /** The player turns the knob, starts the machine, and steps in with what they hold. */
  run(player: Player, knobSetting: Knob): void {
    const { world } = this;
    if (!hasBody(player)) return;
    const isSameLife = sameLife(player);
    this.turn(player, knobSetting);
    const start = { player, knobSetting: this.knob };
    if (!world.emit("Activating", start)) return;
    world.record("scp914", { player: player.name, knob: start.knobSetting });
    world.emit("Activated", start);
    const inside = { ...start, newPosition: player.position.plus(TO_OUTPUT) };
    if (!isSameLife() || !world.emit("ProcessingPlayer", inside) || !isSameLife()) return;
    world.part(Movement).move(player, inside.newPosition);
    if (player.heldItem) this.refine(player, player.heldItem, inside.knobSetting);
    if (isSameLife()) world.emit("ProcessedPlayer", inside);
  }

  private turn(player: Player, knobSetting: Knob): void {
    const event = { player, oldKnobSetting: this.knob, knobSetting };
    if (knobSetting === this.knob || !this.world.emit("KnobChanging", event)) return;
    this.knob = event.knobSetting;
    this.world.emit("KnobChanged", event);
  }

  private refine(player: Player, item: Item, knobSetting: Knob): void {
    const { world } = this;
    const event = { player, item, knobSetting };
    if (!world.emit("ProcessingInventoryItem", event) || item.owner !== player) return;
    const rung = item.customId === undefined ? KEYCARDS.indexOf(item.type) : -1;
    const becomes = rung < 0 ? undefined : KEYCARDS[Math.min(KEYCARDS.length - 1, rung + RUNGS[event.knobSetting])];
    if (rung >= 0 || event.knobSetting === "Rough") world.host.destroyItem(item);
    const result = (becomes && world.host.giveItem(player, becomes)) ?? item;
    world.emit("ProcessedInventoryItem", { ...event, oldItemType: item.type, item: result });
  }
}
