// What the methods that use the network share.
import type { Env } from "../../../runtime/engine/env.js";
import { Pending } from "../../../runtime/engine/pending.js";
import { ScriptError } from "../../../runtime/errors.js";
import { requireJsonObject } from "../../../runtime/library/json/parse.js";
import type { JsonToken } from "../../../runtime/library/json/token.js";
import type { HttpReply, HttpRequest } from "./model.js";

/** The first group is what stands before the token, and may be shown. */
const WEBHOOK_TOKEN = /(\/webhooks\/(?:\d+\/)?)[^/]+(?:\/(?!messages\/)[^/]*)*/i;
const WEB_SCHEME = /^https?:\/\//i;

export interface Exchange<T> {
  /** Turns a successful reply into the method's result. */
  read(reply: HttpReply): T;
  /** What a refusal says beyond its status. */
  explain?(reply: HttpReply): string;
  /** The milliseconds after which to send it again, if a refused request is worth another attempt. */
  retryIn?(reply: HttpReply, attempt: number): number | undefined;
}

/** An address without the parts that hold secrets: a password, the query, a webhook's token. */
export function showAddress(url: string): string {
  const { origin, pathname, search } = new URL(url);
  return origin + pathname.replace(WEBHOOK_TOKEN, "$1…") + (search && "?…");
}

export function isWebAddress(url: string): boolean {
  return WEB_SCHEME.test(url) && URL.canParse(url);
}

export function send<T>({ host, clock }: Env<"request">, request: HttpRequest, exchange: Exchange<T>): Pending<T> {
  if (!isWebAddress(request.url))
    throw new ScriptError("The address is not a web address. Write all of it, starting with https:// or http://.");
  const pending = new Pending<T>();
  const failure = (reason: string): ScriptError =>
    new ScriptError(`The ${request.method} request to ${showAddress(request.url)} failed. ${reason}`.trim());

  function receive(outcome: HttpReply | Error, attempt: number): void {
    if (!("status" in outcome)) throw failure(outcome.message);
    if (outcome.status >= 200 && outcome.status < 300) return pending.resolve(exchange.read(outcome));
    const pause = exchange.retryIn?.(outcome, attempt);
    if (pause === undefined)
      throw failure(`The reply has status ${outcome.status}. ${exchange.explain?.(outcome) ?? ""}`);
    clock.after(pause, () => start(attempt + 1));
  }

  /** These steps run outside the script, which must get their errors. */
  function guarded(step: () => void): void {
    try {
      step();
    } catch (error) {
      pending.reject(error);
    }
  }

  function start(attempt: number): void {
    guarded(() => host.request(request, (outcome) => guarded(() => receive(outcome, attempt))));
  }

  start(1);
  return pending;
}

export function getJson<T>(env: Env<"request">, url: string, use: (json: JsonToken) => T): Pending<T> {
  const explain = (reason: string): string => `The reply from ${showAddress(url)} is not a JSON object: ${reason}.`;
  return send(
    env,
    { service: "http", method: "GET", url },
    { read: ({ body }) => use(requireJsonObject(body, explain)) },
  );
}
