// What lies about when a round with bots begins.

import type { Enum } from "../../games/scpsl/enums.js";
import type { ItemType } from "../../games/scpsl/items/model.js";
import { Dice } from "../../runtime/engine/dice.js";
import { FacilityMap } from "../scpsl/map/facility-map.js";
import { Pickups } from "../scpsl/pickups/pickups.js";
import { World } from "../world/world.js";

type Cache = readonly [room: Enum<"RoomName">, ...items: ItemType[]];

const CACHES: readonly Cache[] = [
  ["LczClassDSpawn", "Coin", "KeycardJanitor"],
  ["LczToilets", "KeycardZoneManager", "Coin", "GunCOM15", "Painkillers"],
  ["LczGlassroom", "KeycardResearchCoordinator", "Medkit"],
  ["Lcz173", "GunCOM18", "KeycardZoneManager"],
  ["LczComputerRoom", "KeycardScientist", "Flashlight", "Radio"],
  ["Lcz330", "SCP330", "SCP330"],
  ["LczGreenhouse", "KeycardZoneManager", "SCP207"],
  ["LczArmory", "GunCrossvec", "GunFSP9", "GrenadeHE", "ArmorCombat", "Ammo9x19"],
  ["HczArmory", "GunE11SR", "GunAK", "GrenadeFlash", "Ammo556x45"],
  ["Hcz096", "KeycardMTFOperative"],
  ["HczServers", "SCP500", "Adrenaline"],
  ["HczMicroHID", "MicroHID"],
  ["EzOfficeSmall", "Medkit", "KeycardFacilityManager"],
];

export function scatterLoot(world: World, dice: Dice): void {
  const map = world.part(FacilityMap);
  function lay(room: Enum<"RoomName">, type: ItemType, customId?: number): void {
    world
      .part(Pickups)
      .lay(world.host.createPickup(type, customId), map.room(room).position.plus({ x: 1, y: 1, z: 1 }));
  }
  for (const [room, ...items] of CACHES) for (const type of items) lay(room, type);
  // Each custom item lies in several rooms, so that somebody finds it.
  for (const { item } of world.runtime.env.scripts.modules) {
    if (!item) continue;
    for (const [room] of [CACHES[0], ...dice.sample(CACHES, 2)]) lay(room, item.type as ItemType, item.id);
  }
}
