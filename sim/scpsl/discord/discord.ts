import type { HttpReply, HttpRequest } from "../../../games/scpsl/http/model.js";
import { tryJsonObject } from "../../../runtime/library/json/parse.js";
import type { World } from "../../world/world.js";
import { faultsOf, isEmpty, type Fault } from "./limits.js";

const TRAILING_SLASH = /\/$/;

/** Discord publishes no figure for webhooks; this is the one that its rate-limit headers usually give. */
const RATE = { requests: 5, ms: 2000 };
const REMEMBERED_MESSAGES = 100_000;
const EPOCH = Date.UTC(2015, 0, 1);
const NO_CONTENT: HttpReply = { status: 204, body: "" };

function reply(status: number, data: object, headers?: HttpReply["headers"]): HttpReply {
  return { status, body: JSON.stringify(data), headers };
}

function invalidForm(faults: readonly Fault[]): HttpReply {
  type Level = Record<string, unknown>;
  const errors: Level = {};
  for (const { path, code, message } of faults) {
    path.reduce((level, key) => (level[key] ??= {}) as Level, errors)._errors = [{ code, message }];
  }
  return reply(400, { message: "Invalid Form Body", code: 50035, errors });
}

/** Stands in for Discord's webhook API. It is outside the game, so its messages outlast the round. */
export class Discord {
  /** For each message id, the webhook and thread that it is in. */
  private readonly messages = new Map<string, string>();
  /** The open rate-limit window of each webhook, oldest first. */
  private readonly windows = new Map<string, { endsAt: number; used: number }>();
  private serial = 0;

  constructor(private readonly world: World) {}

  answer({ method, url, body = "" }: HttpRequest): HttpReply {
    const { pathname, searchParams } = new URL(url);
    const [webhook, id] = pathname.replace(TRAILING_SLASH, "").split("/messages/") as [string, string?];
    const place = `${webhook} ${searchParams.get("thread_id")}`;
    const limited = this.rateLimit(webhook);
    if (limited) return limited;
    if (id !== undefined && this.messages.get(id) !== place)
      return reply(404, { message: "Unknown Message", code: 10008 });
    if (id !== undefined && method === "DELETE") {
      this.messages.delete(id);
      return NO_CONTENT;
    }
    const message = tryJsonObject(body);
    if (!message) return reply(400, { message: "The request body contains invalid JSON", code: 50109 });
    const faults = faultsOf(message);
    if (faults.length > 0) return invalidForm(faults);
    if (method === "PATCH") return reply(200, { id });
    if (isEmpty(message)) return reply(400, { message: "Cannot send an empty message", code: 50006 });
    return searchParams.get("wait") === "true" ? reply(200, { id: this.remember(place) }) : NO_CONTENT;
  }

  private rateLimit(webhook: string): HttpReply | undefined {
    const now = Math.round(this.world.time);
    for (const [each, { endsAt }] of this.windows) {
      if (endsAt > now) break;
      this.windows.delete(each);
    }
    const window = this.windows.get(webhook) ?? { endsAt: now + RATE.ms, used: 0 };
    this.windows.set(webhook, window);
    window.used++;
    if (window.used <= RATE.requests) return undefined;
    const seconds = (window.endsAt - now) / 1000;
    const headers = { "retry-after": String(Math.ceil(seconds)) };
    return reply(429, { message: "You are being rate limited.", retry_after: seconds, global: false }, headers);
  }

  /** An id is a snowflake: the time above 22 low bits. */
  private remember(place: string): string {
    const ms = Math.max(0, this.world.host.now() - EPOCH);
    const id = String((BigInt(ms) << 22n) + BigInt(++this.serial));
    this.messages.set(id, place);
    if (this.messages.size > REMEMBERED_MESSAGES) this.messages.delete(this.messages.keys().next().value as string);
    return id;
  }
}
