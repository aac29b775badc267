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

export const legacyEncoding = warning("legacy-encoding", {
  explanation: "The file is in a code page from before Unicode. A server reads it as UTF-8, and shows other letters.",
  word: (codePage: string) => ({
    problem: `This file was read as ${codePage}, but a server expects UTF-8.`,
    hint: "In your editor, choose Save As, and UTF-8 as the encoding.",
  }),
});

export const danglingLink = warning("dangling-link", {
  explanation: "The name is a link to a file that has been moved or deleted. The other files are not affected.",
  word: () => ({ problem: "This is a link to a file that is not there.", hint: "Mend the link, or delete it." }),
});

export const hiddenExtension = error("hidden-extension", {
  explanation: "Notepad adds .txt to a name, and Windows hides it. A .txt file counts as a SER script.",
  example: { "a.scenario.yml.txt": "steps: []" },
  word: (name: string) => ({
    problem: `This file's name ends in .txt, so it is not read as YAML.`,
    hint: `Rename it to ${short(name)}. In Windows Explorer, first turn on View, Show, File name extensions.`,
  }),
});
