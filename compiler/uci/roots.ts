// The objects that an event supplies to UCI actions.
import { isA, join, nullable, type Type } from "../../runtime/declare/types.js";
import { EVENTS, type EventField, type GameEvent } from "../../runtime/game/events/index.js";

/** Player events that the game gained after UCI listed its own. */
const UNKNOWN_TO_UCI = /Hitmarker|Scp1509|^(DetectedByScp1344|Inspect(ed|ing)Item|ValidatedVisibility)$/;

export const UCI_EVENTS: ReadonlyMap<string, GameEvent> = new Map(
  [...EVENTS.values()]
    .filter(({ group, name }) => group === "Player" && !UNKNOWN_TO_UCI.test(name))
    .map((event) => [`On${event.name}`, event]),
);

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

let everyField: readonly EventField[] | undefined;

function fieldsOf(event: GameEvent | undefined): readonly EventField[] {
  return event?.fields ?? (everyField ??= [...UCI_EVENTS.values()].flatMap(({ fields }) => fields));
}

/** Without an event, what any event may supply under the name. */
export function findRoot(written: string, event: GameEvent | undefined): Root | undefined {
  const lower = written.toLowerCase();
  const own = fieldsOf(event).filter(({ name }) => name.toLowerCase() === lower);
  const fields = [...own, ...fieldsOf(event).filter(({ name }) => OLD_NAMES.get(lower)?.includes(name))];
  if (fields.length === 0) return undefined;
  const type = fields.map((field): Type => (field.type === "players" ? "list:player" : field.type)).reduce(join);
  const isCertain = event !== undefined && lower === "player";
  return {
    names: [...new Set(fields.map(({ name }) => name))],
    type: isCertain ? type : nullable(type),
    isList: isA(type, "collection"),
    settable: own.some(({ settable }) => settable),
  };
}

export function rootNames(event: GameEvent | undefined): string[] {
  return [...new Set([...fieldsOf(event).map(({ name }) => name[0].toUpperCase() + name.slice(1)), "Item"])];
}
