// What Discord refuses in a webhook's message.
import { MOST_EMBEDS } from "../../../games/scpsl/discord/model.js";
import { isWebAddress } from "../../../games/scpsl/http/requests.js";
import type { JsonToken } from "../../../runtime/library/json/token.js";

const PATH_SEPARATORS = /[.[\]]+/;
const RESERVED_NAMES = /clyde|discord/;

export interface Fault {
  readonly path: readonly string[];
  readonly code: string;
  readonly message: string;
}

/** Paths into the message, where `*` stands for each item of a list. */
const MESSAGE_LIMITS = { content: 2000, username: 80, embeds: MOST_EMBEDS, "embeds.*.fields": 25 };
const EMBED_TEXT_LIMITS = {
  "embeds.*.title": 256,
  "embeds.*.description": 4096,
  "embeds.*.author.name": 256,
  "embeds.*.footer.text": 2048,
  "embeds.*.fields.*.name": 256,
  "embeds.*.fields.*.value": 1024,
};
const EMBED_TEXT_TOTAL = 6000;
const EMBED_ADDRESSES = ["url", "image.url", "thumbnail.url", "author.url", "author.icon_url", "footer.icon_url"];

function find(message: JsonToken, path: string): JsonToken[] {
  const step = (tokens: JsonToken[], key: string): JsonToken[] =>
    tokens.flatMap((token) => (key === "*" ? token.children : (token.get(key) ?? [])));
  return path.split(".").reduce(step, [message]);
}

/** Discord trims text, and counts code points. */
function sizeOf({ type, text, children }: JsonToken): number {
  return type === "String" ? [...text.trim()].length : children.length;
}

function faultAt({ path }: JsonToken, code: string, message: string): Fault {
  return { path: path.split(PATH_SEPARATORS).filter(Boolean), code, message };
}

export function faultsOf(message: JsonToken): Fault[] {
  const faults = Object.entries({ ...MESSAGE_LIMITS, ...EMBED_TEXT_LIMITS }).flatMap(([path, limit]) =>
    find(message, path)
      .filter((token) => sizeOf(token) > limit)
      .map((token) => faultAt(token, "BASE_TYPE_MAX_LENGTH", `Must be ${limit} or fewer in length.`)),
  );
  for (const token of EMBED_ADDRESSES.flatMap((path) => find(message, `embeds.*.${path}`))) {
    if (token.type === "String" && token.text !== "" && !isWebAddress(token.text))
      faults.push(faultAt(token, "URL_TYPE_INVALID_URL", "Not a well formed URL."));
  }
  const reserved = RESERVED_NAMES.exec(message.get("username")?.text.toLowerCase() ?? "");
  if (reserved)
    faults.push({ path: ["username"], code: "USERNAME_INVALID_CONTAINS", message: `Cannot contain "${reserved[0]}".` });
  const embedTexts = Object.keys(EMBED_TEXT_LIMITS).flatMap((path) => find(message, path));
  if (embedTexts.reduce((sum, token) => sum + sizeOf(token), 0) > EMBED_TEXT_TOTAL) {
    const complaint = `Embed size exceeds maximum size of ${EMBED_TEXT_TOTAL}.`;
    faults.push({ path: ["embeds"], code: "MAX_EMBED_SIZE_EXCEEDED", message: complaint });
  }
  return faults;
}

export function isEmpty(message: JsonToken): boolean {
  const content = message.get("content");
  const hasContent = content?.literal !== undefined && content.text.trim() !== "";
  return !hasContent && !message.get("poll") && !find(message, "embeds.*").some((embed) => sizeOf(embed) > 0);
}
