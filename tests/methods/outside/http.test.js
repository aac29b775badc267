import { createSim } from "../../../sim/index.js";
import { Requests } from "../../../sim/scpsl/http/host.js";
import { covers } from "../../support/covers.js";
import { play, stage } from "../../support/play.js";

covers("HTTP", "IP addresses");

const GET = '*j = HTTP.Get "https://example.test/n?key=SECRET"\nPrint {*j -> n -> asNumber}';
const get = (...responses) => play(GET, { responses, seconds: 20 });

test("a request waits for its answer while other scripts go on", () => {
  const game = play(GET, { responses: [{ body: { n: 4 }, delay: 2000 }] }).run("wait 1s\nPrint other");
  expect(game.wait(1.9).prints).toEqual(["other"]);
  expect(game.wait(0.2).prints).toEqual(["other", "4"]);
  expect(game.records("http")).toEqual([
    { time: 0, kind: "http", source: "main.ser:1", method: "GET", url: "https://example.test/n?key=SECRET" },
  ]);
});

test("the first response that matches answers, as often as it may", () => {
  const responses = [
    { url: "/other", body: { n: 0 } },
    { method: "post", body: { n: 0 } },
    { url: "example.test", body: '{"n": 1}', times: 2 },
    { body: { n: 2 } },
  ];
  const script = `repeat 3\n${GET}\nend`;
  expect(play(script, { responses, seconds: 1 }).prints).toEqual(["1", "1", "2"]);
  expect(play(script, { responses, seconds: 1 }).prints).toEqual(["1", "1", "2"]);
});

test("a response that is added later wins", () => {
  const game = stage({}, { responses: [{ body: { n: 1 } }] });
  game.sim.world.part(Requests).respond({ body: { n: 2 }, times: 1 });
  expect(game.run(GET).run(GET).wait(1).prints).toEqual(["2", "1"]);
});

test.each([
  ["no response", [], /Add a response to the scenario, or pass --allow-net example.test/],
  ["a refusal", [{ status: 503 }], /status 503/],
  ["a page that is not JSON", [{ body: "<html>" }], /not a JSON object/],
  ["a slow reply", [{ body: {}, delay: 15_001 }], /limit of 15 s/],
  ["a large reply", [{ body: { n: "é".repeat(2 ** 19) } }], /limit of 1 MiB/],
])("%s is an error at the script's line, without the query", (_, responses, message) => {
  const [error] = get(...responses).records("error");
  expect(error).toMatchObject({ source: "main.ser:1", text: expect.stringMatching(message) });
  expect(error.text).not.toContain("SECRET");
});

test("attempt catches a failed request", () => {
  expect(play(`attempt\n${GET}\non_error\nPrint caught\nend`, { seconds: 1 }).prints).toEqual(["caught"]);
});

test("POST and PATCH succeed unanswered, and send the object as it was then", () => {
  const game = play(
    `*j = JSON.Create
JSON.Add *j "n" 1.5
HTTPPost "https://example.test/a" *j
JSON.Add *j "n" "two"
HTTPPatch "https://example.test/b" *j
Print done`,
    { seconds: 1 },
  );
  expect(game.prints).toEqual(["done"]);
  expect(game.records("http")).toMatchObject([
    { method: "POST", url: "https://example.test/a", body: '{"n":1.5}' },
    { method: "PATCH", url: "https://example.test/b", body: '{"n":"two"}' },
  ]);
});

test.each(["example.test", "file:///notes.txt", "https://"])("%s is not an address", (address) => {
  const game = play(`*j = HTTPGet "${address}"`);
  expect(game.errors).toEqual([expect.stringContaining("not a web address")]);
  expect(game.records("http")).toEqual([]);
});

test("a restart drops a request that is waiting", () => {
  const game = play(GET, { responses: [{ body: { n: 1 } }] });
  game.sim.restartRound();
  expect(game.wait(1).prints).toEqual([]);
});

test.each([
  [{ staus: 200 }, /closest one is status/],
  [{ status: "ok" }, /100 to 599/],
  [{ times: 0 }, /at least 1/],
  [{ delay: "5s" }, /milliseconds/],
])("the response %j is refused", (entry, message) => {
  expect(() => createSim({ responses: [entry] })).toThrow(message);
});

describe("GetIPInfo", () => {
  const IP = "203.0.113.9";
  const FIELDS = "isVPN isHosting provider country type riskScore confidence firstSeen lastSeen".split(" ");

  function lookUp(call, ipAddress, body) {
    const game = stage({}, { responses: [{ body }] });
    Object.assign(game.ada, { ipAddress });
    return game.run(`*ip = ${call}\nPrint "${FIELDS.map((field) => `{*ip -> ${field}}`).join("|")}"`).wait(1);
  }

  test("reads the reply of proxycheck.io", () => {
    const game = lookUp('GetIPInfoWithKey @ada "k&1"', IP, {
      status: "ok",
      [IP]: {
        network: { provider: "Example", type: "Hosting" },
        location: { country_name: "Poland" },
        detections: { proxy: true, hosting: true, risk: 66, confidence: 90, first_seen: "2026-01-01", last_seen: null },
      },
    });
    expect(game.prints).toEqual(["true|true|Example|Poland|Hosting|66|90|2026-01-01|Unknown"]);
    expect(game.records("http")).toMatchObject([{ url: `https://proxycheck.io/v3/${IP}?key=k%261` }]);
  });

  test.each(["127.0.0.1", "10.1.2.3", "172.31.0.1", "192.168.0.2", "localhost"])("%s is not sent", (address) => {
    const game = lookUp("GetIPInfo @ada", address);
    expect(game.prints).toEqual(["false|false|Unknown|Unknown|Local Network|0|0|Unknown|Unknown"]);
    expect(game.records("http")).toEqual([]);
  });

  test("passes on the service's refusal", () => {
    const { errors } = lookUp("GetIPInfo @ada", IP, { status: "error", message: "Out of queries." });
    expect(errors).toEqual([expect.stringContaining("Out of queries.")]);
  });
});
