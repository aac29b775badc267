import type { HttpReply, HttpRequest } from "../../../games/scpsl/http/model.js";
import { LIMITS } from "../../../runtime/limits.js";

/** The way out to real servers. */
export interface Network {
  allows(url: string): boolean;
  /** Rejects, in whole sentences that leave the address out, when no reply comes within the limits. */
  send(request: HttpRequest): Promise<HttpReply>;
}

export function tooLarge(): Error {
  return new Error(`The reply is larger than the limit of ${LIMITS.httpBytes / 2 ** 20} MiB.`);
}

export function tooSlow(ms: number): Error {
  return new Error(`No complete reply came within the limit of ${ms / 1000} s.`);
}
