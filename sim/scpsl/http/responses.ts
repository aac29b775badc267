import type { HttpReply, HttpRequest } from "../../../games/scpsl/http/model.js";
import { LIMITS } from "../../../runtime/limits.js";
import { suggest } from "../../../runtime/nearest.js";
import { tooLarge, tooSlow } from "./network.js";

/** A prepared answer to the requests that match its `url` and `method`. */
export interface ResponseEntry {
  /** Any part of the address. */
  readonly url?: string;
  readonly method?: string;
  /** 200 by default. */
  readonly status?: number;
  /** Text is sent as it is, and anything else as JSON. */
  readonly body?: unknown;
  readonly headers?: Readonly<Record<string, string | number>>;
  /** Virtual milliseconds until it arrives. */
  readonly delay?: number;
  /** How many requests it answers: all by default. */
  readonly times?: number;
}

export interface Answer {
  readonly outcome: HttpReply | Error;
  readonly delay?: number;
}

const METHODS = ["get", "post", "patch", "delete"];

const isText = (value: unknown): boolean => typeof value === "string";
const isWholeIn = (min: number, max: number) => (value: unknown) =>
  Number.isInteger(value) && Number(value) >= min && Number(value) <= max;

const FIELDS = new Map<string, readonly [expects: string, test: (value: unknown) => boolean]>([
  ["url", ["text", isText]],
  ["method", ["GET, POST, PATCH or DELETE", (value) => METHODS.includes(String(value).toLowerCase())]],
  ["status", ["a whole number from 100 to 599", isWholeIn(100, 599)]],
  ["body", ["text or data", () => true]],
  ["headers", ["a map of names to values", (value) => Object(value) === value && !Array.isArray(value)]],
  ["delay", ["a number of milliseconds", (value) => typeof value === "number" && value >= 0]],
  ["times", ["a whole number of at least 1", isWholeIn(1, Infinity)]],
]);

function check(entry: ResponseEntry): void {
  for (const [name, value] of Object.entries(entry)) {
    const field = FIELDS.get(name);
    if (!field) throw new TypeError(`A response has no field '${name}'. ${suggest(name, [...FIELDS.keys()])}`);
    if (value !== undefined && !field[1](value))
      throw new TypeError(`The '${name}' of a response must be ${field[0]}.`);
  }
}

/** The limits of a real request hold here too, so that a scenario can rehearse them. */
function toAnswer({ status = 200, body = "", headers = {}, delay }: ResponseEntry): Answer {
  if (delay !== undefined && delay > LIMITS.httpMilliseconds)
    return { outcome: tooSlow(LIMITS.httpMilliseconds), delay: LIMITS.httpMilliseconds };
  const text = typeof body === "string" ? body : JSON.stringify(body);
  if (new TextEncoder().encode(text).length > LIMITS.httpBytes) return { outcome: tooLarge(), delay };
  const named = Object.entries(headers).map(([name, value]) => [name.toLowerCase(), String(value)] as const);
  return { outcome: { status, body: text, headers: Object.fromEntries(named) }, delay };
}

export class Responses {
  private readonly waiting: { url: string; method?: string; answer: Answer; left: number }[] = [];

  constructor(entries: readonly ResponseEntry[]) {
    for (const entry of entries.toReversed()) this.putFirst(entry);
  }

  putFirst(entry: ResponseEntry): void {
    check(entry);
    const { url = "", method, times = Infinity } = entry;
    this.waiting.unshift({ url, method: method?.toUpperCase(), answer: toAnswer(entry), left: times });
  }

  take(request: HttpRequest): Answer | undefined {
    const index = this.waiting.findIndex(
      ({ url, method = request.method }) => method === request.method && request.url.includes(url),
    );
    if (index < 0) return undefined;
    const found = this.waiting[index];
    found.left--;
    if (found.left === 0) this.waiting.splice(index, 1);
    return found.answer;
  }
}
