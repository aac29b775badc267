// What `host.set` does to a player's hand and cuffs, and to a radio's range.
import type { RadioItem } from "../../../games/scpsl/items/model.js";
import type { Player } from "../../../runtime/values/value.js";
import type { Mutable, World } from "../../world/world.js";
import { Pickups } from "../pickups/pickups.js";
import { onSetPlayer, store } from "../players/fields.js";
import { isAlive, type Body } from "../players/life.js";

/** The events name whoever cuffs, so cuffs that came from nobody fire none. */
function hookCuffs(world: World): void {
  const setCuffed = (target: Body, isDisarmed: boolean, by: Player | null): void => {
    const player = isDisarmed ? by : target.disarmedBy;
    const [before, after] = isDisarmed ? ["Cuffing", "Cuffed"] : ["Uncuffing", "Uncuffed"];
    const event = { player, target, canUnDetainAsScp: false };
    if (!isAlive(target)) return;
    const isAllowed = player ? world.emit(before, event) : true;
    if (!isAllowed) return;
    if (!isAlive(target)) return;
    target.disarmedBy = by;
    store(world, target, "isDisarmed", isDisarmed);
    if (isDisarmed) world.part(Pickups).spill(target);
    if (player) world.emit(after, event);
  };
  onSetPlayer(world, "isDisarmed", (target, isDisarmed) => setCuffed(target, isDisarmed, null));
  onSetPlayer(world, "disarmedBy", (target, by) => setCuffed(target, by !== null, by));
}

export function hookItemFields(world: World): void {
  onSetPlayer(world, "heldItem", (player, item) => world.host.equip(player, item));
  hookCuffs(world);
  world.onSet<Mutable<RadioItem>, "range">("RadioItem", "range", (radioItem, range) => {
    const event = { player: radioItem.owner, radioItem, range };
    const isAllowed = event.player ? world.emit("ChangingRadioRange", event) : true;
    if (!isAllowed) return;
    store(world, radioItem, "range", event.range);
    if (event.player) world.emit("ChangedRadioRange", event);
  });
}
