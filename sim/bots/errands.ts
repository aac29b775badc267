// What a bot does in a room where there is nobody to fight.

import { ENUMS } from "../../games/scpsl/enums.js";
import type { Item } from "../../games/scpsl/items/model.js";
import type { Pickup } from "../../games/scpsl/pickups/model.js";
import type { Room } from "../../games/scpsl/rooms/model.js";
import { Dice } from "../../runtime/engine/dice.js";
import type { Player } from "../../runtime/values/value.js";
import { hasKeycardFor } from "../scpsl/doors/interact.js";
import { pullGeneratorLever } from "../scpsl/generators/interact.js";
import { SimIntercom } from "../scpsl/intercom/host.js";
import { hasRoom } from "../scpsl/items/inventory.js";
import { sameLife } from "../scpsl/players/life.js";
import type { Knob } from "../scpsl/scps/scp914.js";
import { Scp914 } from "../scpsl/scps/scp914.js";
import { AlphaWarhead } from "../scpsl/warhead/host.js";
import { World } from "../world/world.js";
import { isArmed } from "./fighting.js";

const isWorthTaking = ({ isLocked, kind }: Pickup): boolean => !isLocked && kind.endsWith("Pickup");

function pickUpSomething(world: World, dice: Dice, player: Player, room: Room): void {
  if (!hasRoom(player)) return;
  const lying = world.host
    .pickups()
    .filter((pickup) => isWorthTaking(pickup) && world.host.roomAt(pickup.position) === room);
  const wanted = lying.find(
    ({ item }) => item.customId !== undefined || (item.category === "Firearm" && !isArmed(player)),
  );
  const pickup = wanted ?? dice.pick(lying);
  if (pickup) world.host.pickUp(player, pickup);
}

function use(world: World, player: Player, item: Item | undefined): void {
  if (!item) return;
  world.host.equip(player, item);
  if (player.heldItem === item) world.host.useItem(player);
}

function tendToItems(world: World, dice: Dice, player: Player): void {
  const { inventory, health, maxHealth } = player;
  if (health < maxHealth * 0.6)
    use(
      world,
      player,
      inventory.find(({ category }) => category === "Medical"),
    );
  else if (dice.chance(0.4))
    use(
      world,
      player,
      inventory.find(({ customId }) => customId !== undefined),
    );
  const idle = dice.chance(0.15) ? dice.pick(player.inventory) : undefined;
  if (!idle || idle.category === "Firearm" || idle.category === "Keycard" || idle.category === "Armor") return;
  if (dice.chance(0.2)) world.host.dropItem(idle);
  else use(world, player, idle);
}

function workMachines(world: World, dice: Dice, player: Player, room: Room): void {
  const warhead = world.part(AlphaWarhead);
  const isScp = player.team === "SCPs";
  const generator = world.host.generators().find((each) => each.room === room);
  if (
    generator &&
    (isScp || player.team === "FoundationForces" || hasKeycardFor(player, generator.requiredPermissions))
  )
    pullGeneratorLever(world, player, generator, !isScp);
  if (room.name === "HczWarhead" && warhead.hasStarted && dice.chance(0.5)) warhead.stop(player);
  if (isScp) return;
  if (room.name === "HczWarhead") warhead.arm(player);
  if (room.name === "Outside" && warhead.isArmed && !warhead.hasStarted && dice.chance(0.03))
    warhead.pressButton(player);
  if (room.name === "EzIntercom") world.part(SimIntercom).use(player);
  if (room.name !== "Lcz914") return;
  world.host.equip(player, player.inventory.find(({ category }) => category === "Keycard") ?? null);
  world.part(Scp914).run(player, dice.chance(0.6) ? "Fine" : (dice.pick(ENUMS.Scp914KnobSetting) as Knob));
}

export function runErrands(world: World, dice: Dice, player: Player, room: Room): void {
  const isSameLife = sameLife(player);
  const errands =
    player.team === "SCPs" ? [workMachines] : [pickUpSomething, pickUpSomething, tendToItems, workMachines];
  for (const errand of errands) if (isSameLife() && player.room === room) errand(world, dice, player, room);
}
