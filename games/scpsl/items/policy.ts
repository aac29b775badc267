import type { ItemPolicy } from "../../../runtime/declare/policies.js";

export const itemPolicy: ItemPolicy = {
  heldBy: (player) => player.heldItem,

  /** The custom item in their hand reacts, or else their armour. */
  reacting({ heldItem, inventory }, customId) {
    const item = heldItem?.customId === undefined ? inventory.find((each) => each.category === "Armor") : heldItem;
    return item?.customId === customId ? item : undefined;
  },
};
