// The keys of an item or action file that hold no statements.
import { entryNamed, type YamlEntry, type YamlNode } from "../../../files/yaml.js";
import type { ItemFormat, Shape } from "../../../runtime/declare/shape.js";
import type { ItemSettings } from "../../../runtime/engine/module.js";
import { nearest } from "../../../runtime/nearest.js";
import { ignoredText } from "../../diagnostics/actions.js";
import { wrongItemType } from "../../diagnostics/files.js";
import { lettersOf } from "../../hints/words.js";
import type { Lowering } from "../front-end.js";
import { ShapeReader } from "../read-shape.js";
import { uciEvents } from "./roots.js";

/** The lowering reads these, and reports their mistakes as errors. */
const LOWERED = new Set(["id", "name", "item", "type", "arguments", "actions"]);

const keysOf = (shape: Shape): string[] => (shape.kind === "map" ? Object.keys(shape.keys) : []);

/** The key for statements that this one is a slip for. */
export function statementKeyLike(key: string): string | undefined {
  const lower = key.toLowerCase();
  return LOWERED.has(lower) ? undefined : nearest(lower, ["arguments", "actions"], 2);
}

/** The plugin passes over a key that it does not know, and with it the statements below. */
function isLost({ key }: YamlEntry, { library, reporter }: Lowering): boolean {
  const meant = statementKeyLike(key.text);
  const hint = uciEvents(library).byKey.has(key.text)
    ? "Indent it below 'arguments:'."
    : meant && `The closest key is ${meant}.`;
  if (hint) reporter.report(ignoredText, key, `Nothing under '${key.text}' runs.`, hint);
  return hint !== undefined;
}

function otherEntries(root: YamlNode, lowering: Lowering): YamlEntry[] {
  const entries = root.kind === "map" ? root.entries : [];
  return entries.filter((entry) => !LOWERED.has(entry.key.text.toLowerCase()) && !isLost(entry, lowering));
}

export function checkActionKeys(root: YamlNode, { action }: ItemFormat, lowering: Lowering): void {
  if (action.kind === "map")
    new ShapeReader(lowering.reporter).entries(otherEntries(root, lowering), action, "an action");
}

/** What the simulator needs of them, if the item has any. `item` is the game's item that it is made of. */
export function readItemKeys(
  root: YamlNode,
  item: string,
  format: ItemFormat,
  lowering: Lowering,
): ItemSettings | undefined {
  if (format.item.kind !== "map") return undefined;
  const reader = new ShapeReader(lowering.reporter);
  const [typeEntry, dataEntry] = ["customitemtype", "customdata"].map((key) => entryNamed(root, key));
  const written = typeEntry?.value.kind === "scalar" ? typeEntry.value.text : "Item";
  const type = Object.keys(format.types).find((name) => lettersOf(name) === lettersOf(written));
  const dataShape = type === undefined ? undefined : format.types[type].dataFor(item);

  const dataKeys = dataShape ? keysOf(dataShape).map((key) => [key, "custom_data"] as const) : [];
  const { custom_modules: modules } = reader.entries(otherEntries(root, lowering), format.item, "an item", dataKeys);
  if (type === undefined || !dataShape) return undefined;

  const { items } = format.types[type];
  if (typeEntry && items && !items.includes(item) && !lowering.reporter.hasOwnErrors)
    lowering.reporter.report(wrongItemType, typeEntry.value, type, item, items);
  const data = dataEntry && reader.read(dataEntry.value, dataShape, `custom_data of the type ${type}`);
  if (!data && !modules) return undefined;
  // JSON has no place for the entries that did not fit.
  return JSON.parse(
    JSON.stringify({ type, data: Array.isArray(data) ? { data } : (data ?? {}), modules: modules ?? {} }),
  );
}
