import { decodeWith } from "../../files/code-pages.js";
import type { HttpReply, HttpRequest } from "../../games/scpsl/http/model.js";
import { isWebAddress } from "../../games/scpsl/http/requests.js";
import { LIMITS } from "../../runtime/limits.js";
import { tooLarge, tooSlow, type Network } from "../scpsl/http/network.js";

const MOST_REDIRECTS = 5;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);
const HOST_AND_PORT = /^(\[[\da-f:.]+\]|[\p{L}\d_.-]+)(?::(\d+))?$/iu;

export interface NetworkOptions {
  /** For a request with all of its redirects. */
  readonly timeoutMs?: number;
}

/** An allowed entry as `host` or `host:port`, spelt as a parsed address would have it. */
function normalise(entry: string): string {
  const [, host, port] = HOST_AND_PORT.exec(entry) ?? [];
  if (!host || !URL.canParse(`http://${entry}`))
    throw new TypeError(`'${entry}' is not a host. Write its name alone, as in example.com or localhost:8080.`);
  return new URL(`http://${host}`).hostname + (port ? `:${Number(port)}` : "");
}

async function readBody(response: Response): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    size += chunk.length;
    if (size > LIMITS.httpBytes) throw tooLarge();
    chunks.push(chunk);
  }
  return decodeWith(decoderFor(response.headers.get("content-type") ?? ""), Buffer.concat(chunks));
}

/** UTF-8, unless the reply names a character set that is known. */
function decoderFor(contentType: string): TextDecoder {
  try {
    return new TextDecoder(/charset="?([\w-]+)/i.exec(contentType)?.[1]);
  } catch {
    return new TextDecoder();
  }
}

/** `fetch` gives a header's bytes as Latin-1, and servers send an address in UTF-8. */
function escapedBytes(header: string): string {
  return header.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`);
}

/** `fetch` may quote the whole address in its errors, so only their code is passed on. */
function connectionError({ cause }: Error): Error {
  const code = (cause as NodeJS.ErrnoException | undefined)?.code;
  return new Error(`The connection failed${code ? ` (${code})` : ""}. Check the address, and that the server is up.`);
}

/** Lets requests go to these hosts and no others. Each is a name, for any port, or `name:port`. */
export function allowNetwork(
  hosts: readonly string[],
  { timeoutMs = LIMITS.httpMilliseconds }: NetworkOptions = {},
): Network {
  const allowed = new Set(hosts.map(normalise));

  function allows(url: string): boolean {
    if (!isWebAddress(url)) return false;
    const { protocol, hostname, port } = new URL(url);
    return allowed.has(hostname) || allowed.has(`${hostname}:${port || (protocol === "https:" ? 443 : 80)}`);
  }

  async function follow(request: HttpRequest, signal: AbortSignal, redirects: number): Promise<HttpReply> {
    const { method, url, body } = request;
    if (!allows(url)) {
      const host = isWebAddress(url) ? new URL(url).host : "something other than a web server";
      throw new Error(`It ${redirects > 0 ? "was redirected" : "goes"} to ${host}, which --allow-net does not name.`);
    }
    if (new URL(url).username !== "" || new URL(url).password !== "")
      throw new Error("Its address holds user:password@, which serc refuses to send. Leave that part out.");
    const headers = { "user-agent": "serc", ...(body !== undefined && { "content-type": "application/json" }) };
    const response = await fetch(url, { method, body, headers, signal, redirect: "manual" });
    const { status } = response;
    const location = response.headers.get("location");
    if (!REDIRECTS.has(status) || location === null || !URL.canParse(location, url))
      return { status, headers: Object.fromEntries(response.headers), body: await readBody(response) };
    await response.body?.cancel();
    if (redirects === MOST_REDIRECTS)
      throw new Error(`It was redirected more than the limit of ${MOST_REDIRECTS} times.`);
    const becomesGet = status === 303 || (status < 303 && method === "POST");
    const next: HttpRequest = becomesGet ? { ...request, method: "GET", body: undefined } : request;
    return follow({ ...next, url: new URL(escapedBytes(location), url).href }, signal, redirects + 1);
  }

  async function send(request: HttpRequest): Promise<HttpReply> {
    const signal = AbortSignal.timeout(timeoutMs);
    try {
      return await follow(request, signal, 0);
    } catch (error) {
      if (signal.aborted) throw tooSlow(timeoutMs);
      throw (error as Error).name === "TypeError" ? connectionError(error as Error) : error;
    }
  }

  return { allows, send };
}
