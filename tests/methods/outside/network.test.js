import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import { allowNetwork } from "../../../sim/node/index.js";
import { Requests } from "../../../sim/scpsl/http/host.js";
import { play } from "../../support/play.js";
import { WEBHOOK } from "./support.js";

const servers = [];
afterEach(() => servers.splice(0).forEach((server) => server.close().closeAllConnections()));

/** A server on loopback, with the requests that it has seen. */
async function serve(answer) {
  const seen = [];
  const server = createServer(async (request, response) => {
    const { method, url, headers } = request;
    seen.push({ method, url, type: headers["content-type"], body: await text(request) });
    answer(response, url, seen.length);
  });
  servers.push(server);
  await once(server.listen(0, "127.0.0.1"), "listening");
  const host = `127.0.0.1:${server.address().port}`;
  return { host, url: `http://${host}`, seen };
}

const redirect = (response, status, location) => response.writeHead(status, { location }).end();

async function finish(game) {
  const requests = game.sim.world.part(Requests);
  while (requests.inFlight > 0 || !game.sim.runtime.isIdle) {
    await requests.settled();
    game.sim.runtime.tick();
  }
  return game;
}

const getFrom = (url) => `*j = HTTP.Get "${url}"\nPrint {*j -> n -> asText}`;
const online = (script, hosts, options) => finish(play(script, { network: allowNetwork(hosts, options) }));

test("requests reach an allowed host, while other scripts go on", async () => {
  const { host, url, seen } = await serve((response) => response.end('{"n": "żółw"}'));
  const game = play(`${getFrom(`${url}/a?b=1`)}\nHTTP.Post "${url}/p" *j`, { network: allowNetwork([host]) });
  expect(game.sim.world.part(Requests).inFlight).toBe(1);
  expect(game.run("wait 1s\nPrint other").wait(2).prints).toEqual(["other"]);
  expect((await finish(game)).prints).toEqual(["other", "żółw"]);
  expect(game.records("http")).toMatchObject([{ real: true }, { real: true }]);
  expect(seen).toEqual([
    { method: "GET", url: "/a?b=1", body: "" },
    { method: "POST", url: "/p", type: "application/json", body: '{"n":"żółw"}' },
  ]);
});

test("a prepared response comes before the network", async () => {
  const { host, url, seen } = await serve((response) => response.end("{}"));
  const game = play(getFrom(url), { network: allowNetwork([host]), responses: [{ body: { n: 1 } }] });
  expect((await finish(game)).prints).toEqual(["1"]);
  expect(seen).toEqual([]);
});

test("a host that is not allowed gets nothing, by request or by redirect", async () => {
  const other = await serve((response) => response.end('{"n": 2}'));
  const first = await serve((response) => redirect(response, 302, other.url));
  expect((await online(getFrom(other.url), [first.host])).errors).toEqual([expect.stringContaining("--allow-net")]);
  expect((await online(getFrom(first.url), [first.host])).errors).toEqual([
    expect.stringContaining(`redirected to ${other.host}`),
  ]);
  await expect(allowNetwork([first.host]).send({ method: "GET", url: other.url })).rejects.toThrow("--allow-net");
  expect(other.seen).toEqual([]);
  expect((await online(getFrom(first.url), [first.host, other.host])).prints).toEqual(["2"]);
});

test.each([
  [307, { method: "POST", body: "{}" }],
  [303, { method: "GET", body: "" }],
])("after a %i, a POST goes on as %j", async (status, expected) => {
  const { host, url, seen } = await serve((response, path) =>
    path === "/" ? redirect(response, status, "/b") : response.end(),
  );
  await online(`HTTP.Post "${url}" {JSON.Create}`, [host]);
  expect(seen[1]).toMatchObject({ url: "/b", ...expected });
});

test.each([
  ["endless redirects", (response) => redirect(response, 302, "/"), /limit of 5 times/],
  ["a refusal", (response) => response.writeHead(500).end(), /status 500/],
  ["a dropped connection", (response) => response.destroy(), /connection failed/],
  ["a large reply that never ends", (response) => response.write("x".repeat(2 ** 20 + 1)), /limit of 1 MiB/],
  [
    "a small reply that unpacks to a large one",
    (response) => response.writeHead(200, { "content-encoding": "gzip" }).end(gzipSync(Buffer.alloc(2 ** 24))),
    /limit of 1 MiB/,
  ],
])("%s ends in an error", async (_, answer, message) => {
  const { host, url } = await serve(answer);
  expect((await online(getFrom(url), [host])).errors).toEqual([expect.stringMatching(message)]);
});

test("a reply of exactly 1 MiB is read", async () => {
  const { host, url } = await serve((response) => response.end('{"n": 1}'.padEnd(2 ** 20)));
  expect((await online(getFrom(url), [host])).prints).toEqual(["1"]);
});

test.each([
  ["never starts", () => {}],
  ["never ends", (response) => response.write("{")],
])("a reply that %s runs out of time", async (_, answer) => {
  const { host, url } = await serve(answer);
  expect((await online(getFrom(url), [host], { timeoutMs: 100 })).errors).toEqual([
    expect.stringContaining("limit of 0.1 s"),
  ]);
});

describe("Discord, played by a server on loopback", () => {
  const SEND = `Print {Discord.SendMessageAndWait "${WEBHOOK}" {Discord.CreateMessage "hi"}}`;

  async function limitedOnce() {
    const { host, url, seen } = await serve((response, _, count) =>
      count === 1 ? response.writeHead(429).end('{"retry_after": 0.5}') : response.end('{"id": "1456789012345678901"}'),
    );
    const loopback = allowNetwork([host]);
    const send = (request) => loopback.send({ ...request, url: request.url.replace("https://discord.com", url) });
    return { seen, game: play(SEND, { network: { allows: () => true, send } }) };
  }

  test("a 429 is followed by the same request", async () => {
    const { game, seen } = await limitedOnce();
    expect((await finish(game)).prints).toEqual(["1456789012345678901"]);
    expect(seen).toHaveLength(2);
    expect(seen[1]).toMatchObject({ url: "/api/webhooks/123/SECRET?wait=true", body: '{"content":"hi"}' });
  });

  test("a reply that comes after a restart is dropped", async () => {
    const { game, seen } = await limitedOnce();
    game.sim.restartRound();
    expect((await finish(game)).prints).toEqual([]);
    expect(seen).toHaveLength(1);
  });
});

// These only compare names: nothing is sent.
test.each([
  ["Example.test", "https://example.test:8443/a", true],
  ["example.test:443", "https://example.test/a", true],
  ["example.test:80", "http://example.test/a", true],
  ["example.test:80", "https://example.test/a", false],
  ["example.test", "https://api.example.test/", false],
  ["example.test", "https://example.test@other.test/", false],
  ["example.test", "ftp://example.test/", false],
  ["[::1]:8080", "http://[::1]:8080/", true],
])("allowing %s decides %s as %s", (entry, url, expected) => {
  expect(allowNetwork([entry]).allows(url)).toBe(expected);
});

test.each(["https://example.test", "example.test/path", "*", "", "example.test:99999"])("%j is not a host", (entry) => {
  expect(() => allowNetwork([entry])).toThrow("is not a host");
});
