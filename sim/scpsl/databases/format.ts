// The real plugin's files: one object that maps each key to {"Type": …, "Value": …}.
import type { StoredValue } from "../../../games/scpsl/databases/model.js";
import { literalToken } from "../../../runtime/library/json/index.js";
import { requireJsonObject } from "../../../runtime/library/json/parse.js";
import { JsonToken } from "../../../runtime/library/json/token.js";
import { readableJson } from "../../../runtime/library/json/write.js";
import { Color, Duration, isLiteral, kindOf, type Player } from "../../../runtime/values/value.js";
import { readDuration } from "../../../runtime/values/words.js";

const TEXT_TYPE = /^(?:Static|Dynamic)?TextValue$|^EnumValue\b/;
const HEX_COLOR = /^#?(?:[\da-f]{2}){3,4}$/i;
const LEADING_MINUS = /^-/;

/** Entries stay as they were read, so that saving keeps those that serc does not understand. */
export type Entries = Map<string, JsonToken>;

/** Json.NET takes these for its own notes. Newer versions of the plugin write `$type` at the root and in each entry. */
export const RESERVED_KEYS: ReadonlySet<string> = new Set(["$type", "$id", "$ref", "$value", "$values"]);

export function parseEntries(text: string, path: string): Entries {
  const root = requireJsonObject(
    text,
    (reason) => `The database ${path} is damaged: ${reason}. It was left as it is; mend it, or move it away.`,
  );
  return new Map(root.children.map(({ text: key, children }) => [key, children[0]]));
}

export function printEntries(entries: Entries): string {
  const root = new JsonToken("Object");
  for (const [key, entry] of entries) root.set(key, entry);
  return readableJson(root);
}

export function toEntry(value: StoredValue): JsonToken {
  if (isLiteral(value)) {
    const Type = typeof value === "string" ? "StaticTextValue" : `${kindOf(value)}Value`;
    return JsonToken.object({ Type, Value: literalToken(value) });
  }
  const Value = { $type: "System.String[], mscorlib", $values: value.map(({ userId }) => userId) };
  return JsonToken.object({ Type: "PlayerValue", Value });
}

function fromText(type: string, text: string): StoredValue | undefined {
  if (TEXT_TYPE.test(type)) return text;
  if (type === "ColorValue") return HEX_COLOR.test(text) ? Color.fromHex(text) : undefined;
  const ms = type === "DurationValue" ? readDuration(text.replace(LEADING_MINUS, "")) : undefined;
  return ms === undefined ? undefined : new Duration(text.startsWith("-") ? -ms : ms);
}

/** `undefined` for an entry that serc does not understand. */
export function fromEntry(entry: JsonToken, online: readonly Player[]): StoredValue | undefined {
  const type = entry.get("Type")?.text ?? "";
  const value = entry.get("Value");
  if (value === undefined) return undefined;
  if (value.type === "String") return fromText(type, value.text);
  // Up to 2⁵³ a whole number is exact. A longer one, such as a Steam id, keeps its digits as text.
  const whole = /^-?\d{16}(?=(\.0+)?$)/.exec(value.text)?.[0];
  if (type === "NumberValue" && whole && String(Number(whole)) === whole && Math.abs(Number(whole)) <= 2 ** 53)
    return Number(whole);
  if ((type === "NumberValue" && value.isNumber) || (type === "BoolValue" && value.type === "Boolean"))
    return value.literal;
  const list = value.get("$values") ?? value;
  if (type !== "PlayerValue" || list.type !== "Array") return undefined;
  const userIds = new Set(list.children.map(({ text }) => text));
  return online.filter(({ userId }) => userIds.has(userId));
}
