import { WEBHOOK_PREFIX } from "../../../games/scpsl/discord/model.js";
import type { HttpHost } from "../../../games/scpsl/http/host.js";
import type { HttpReply, HttpRequest } from "../../../games/scpsl/http/model.js";
import { messageOf } from "../../../runtime/errors.js";
import { tryJsonObject } from "../../../runtime/library/json/parse.js";
import type { World } from "../../world/world.js";
import { Discord } from "../discord/discord.js";
import type { Network } from "./network.js";
import { Responses, type Answer, type ResponseEntry } from "./responses.js";

/** A simulated reply takes time too, so that a script behaves as it does on a server. */
const USUAL_DELAY = 100;

type Done = (outcome: HttpReply | Error) => void;

/** Answers a request from the prepared responses, else over the network, else by itself. */
export class Requests {
  /** The real requests that are not answered yet. */
  inFlight = 0;
  private readonly responses: Responses;
  /** A request that is sent again comes from a timer, yet belongs to the line that first sent it. */
  private readonly sources = new WeakMap<HttpRequest, string>();
  private readonly waiters: (() => void)[] = [];
  private mapNumber = 0;

  constructor(private readonly world: World) {
    this.responses = new Responses(world.options.responses ?? []);
    world.on("newMap", () => this.mapNumber++);
  }

  /** Adds a response that wins over all older ones. Throws a `TypeError` for a malformed one. */
  respond(entry: ResponseEntry): void {
    this.responses.putFirst(entry);
  }

  /** Resolves when the next real request is answered, or at once if none is in flight. */
  settled(): Promise<void> {
    return this.inFlight === 0 ? Promise.resolve() : new Promise((resolve) => this.waiters.push(resolve));
  }

  send(request: HttpRequest, done: Done): void {
    const { network } = this.world.options;
    const prepared = this.responses.take(request);
    const isReal = !prepared && network !== undefined && network.allows(request.url);
    this.record(request, isReal);
    if (isReal) return void this.sendForReal(network, request, done);
    const { outcome, delay = USUAL_DELAY }: Answer = prepared ?? { outcome: this.simulate(request) };
    this.world.after(delay, () => done(outcome));
  }

  private record(request: HttpRequest, isReal: boolean): void {
    const { service, method, url, body } = request;
    const firstSource = this.sources.get(request);
    const text = service === "discord" && body && tryJsonObject(body)?.get("content")?.text;
    this.world.record(service, {
      method,
      url,
      ...(body !== undefined && { body }),
      ...(text && { text }),
      ...(isReal && { real: true }),
      ...(firstSource && { source: firstSource, retry: true }),
    });
    const { source } = this.world.runtime.env.scheduler;
    if (source) this.sources.set(request, source);
  }

  private async sendForReal(network: Network, request: HttpRequest, done: Done): Promise<void> {
    const { mapNumber } = this;
    this.inFlight++;
    const outcome = await network.send(request).catch((error) => new Error(messageOf(error)));
    this.inFlight--;
    // A restart has stopped the script that asked.
    if (mapNumber === this.mapNumber) done(outcome);
    for (const wake of this.waiters.splice(0)) wake();
  }

  private simulate(request: HttpRequest): HttpReply | Error {
    if (request.method === "GET") {
      const { host } = new URL(request.url);
      return new Error(`Nothing answers it here. Add a response to the scenario, or pass --allow-net ${host}.`);
    }
    return request.url.startsWith(WEBHOOK_PREFIX)
      ? this.world.part(Discord).answer(request)
      : { status: 200, body: "{}" };
  }
}

export function httpHost(world: World): HttpHost {
  const requests = world.part(Requests);

  return { request: (request, done) => requests.send(request, done) };
}
