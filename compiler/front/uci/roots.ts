// The objects that an event supplies to UCI actions.
import type { EventField, GameEvent } from "../../../runtime/declare/event.js";
import { Library } from "../../../runtime/declare/library.js";
import { isA, join, nullable, type Type } from "../../../runtime/declare/types.js";

/** Player events that the game gained after UCI listed its own. */
const UNKNOWN_TO_UCI = /Hitmarker|Scp1509|^(DetectedByScp1344|Inspect(ed|ing)Item|ValidatedVisibility)$/;

interface UciEvents {
  /** By the key of their handler, such as `OnUsedItem`. */
  readonly byKey: ReadonlyMap<string, GameEvent>;
  readonly everyField: readonly EventField[];
}

const eventsOfLibrary = new WeakMap<Library, UciEvents>();

export function uciEvents(library: Library): UciEvents {
  const known = eventsOfLibrary.get(library);
  if (known) return known;
  const events = [...library.events.values()].filter(
    ({ group, name }) => group === "Player" && !UNKNOWN_TO_UCI.test(name),
  );
  const found = {
    byKey: new Map(events.map((event) => [`On${event.name}`, event])),
    everyField: events.flatMap(({ fields }) => fields),
  };
  eventsOfLibrary.set(library, found);
  return found;
}

/** Obsolete names that events still have, with the fields that they stand for. */
const OLD_NAMES = new Map([
  ["item", ["usableItem", "coinItem", "throwableItem", "lightItem", "bodyArmorItem", "candyItem"]],
  ["pickup", ["ammoPickup", "bodyArmorPickup", "candyPickup"]],
  ["weapon", ["firearmItem"]],
  ["radio", ["radioItem"]],
  ["target", ["shootingTarget"]],
  ["ragdoll", ["ragdollPrefab"]],
]);

export interface Root {
  /** The payload's fields that may hold it. */
  readonly names: readonly string[];
  readonly type: Type;
  readonly isList: boolean;
  readonly settable: boolean;
}

/** Without an event, the lines are those of a custom action, which any event may call. */
interface Supplier {
  readonly event: GameEvent | undefined;
  readonly library: Library;
}

function fieldsOf({ event, library }: Supplier): readonly EventField[] {
  return event?.fields ?? uciEvents(library).everyField;
}

export function findRoot(written: string, supplier: Supplier): Root | undefined {
  const lower = written.toLowerCase();
  const own = fieldsOf(supplier).filter(({ name }) => name.toLowerCase() === lower);
  const fields = [...own, ...fieldsOf(supplier).filter(({ name }) => OLD_NAMES.get(lower)?.includes(name))];
  if (fields.length === 0) return undefined;
  const type = fields.map((field): Type => (field.type === "players" ? "list:player" : field.type)).reduce(join);
  const isCertain = supplier.event !== undefined && lower === "player";
  return {
    names: [...new Set(fields.map(({ name }) => name))],
    type: isCertain ? type : nullable(type),
    isList: isA(type, "collection"),
    settable: own.some(({ settable }) => settable),
  };
}

export function rootNames(supplier: Supplier): string[] {
  return [...new Set([...fieldsOf(supplier).map(({ name }) => name[0].toUpperCase() + name.slice(1)), "Item"])];
}
