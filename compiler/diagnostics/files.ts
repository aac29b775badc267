// Mistakes in the keys and values of items, maps and settings.
import { error, short, warning, type Wording } from "./diagnostic.js";

export const unknownKey = warning("unknown-key", {
  explanation: "The plugin passes over a key that it does not know, so the setting keeps its default, or becomes 0.",
  example: { "coin.yml": "id: 1\nname: Coin\nitem: Coin\nwieght: 2" },
  word: (key: string, owner: string, advice: Pick<Wording, "hint" | "fix">) => ({
    problem: `There is no key '${short(key)}' in ${owner}, so it has no effect.`,
    ...advice,
  }),
});

export const badValue = warning("bad-value", {
  explanation: "A key has a value that the plugin cannot use. It then refuses the file, or takes a default instead.",
  example: { "coin.yml": "id: 1\nname: Coin\nitem: Coin\nweight: heavy" },
  word: (problem: string, hint?: string, fix?: string) => ({ problem, hint, fix }),
});

export const wrongItemType = error("wrong-item-type", {
  explanation: "UCI does not register an item whose custom_item_type does not suit the game's item that it is made of.",
  example: { "gun.yml": "id: 1\nname: Gun\nitem: Coin\ncustom_item_type: Weapon" },
  word: (type: string, item: string, items: readonly string[]) => ({
    problem: `UCI refuses a ${type} whose item is ${item}.`,
    hint: `Set 'item' to ${items.length > 2 ? "one such as " : ""}${items.slice(0, 2).join(" or ")}, or 'custom_item_type' to Item.`,
  }),
});
