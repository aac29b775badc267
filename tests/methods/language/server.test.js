import { covers } from "../../support/covers.js";
import { stage } from "../../support/play.js";

covers("Messages", "Round and server");

test.each([
  ["Print hi Red", { kind: "print", text: "hi", color: "Red" }],
  ["Reply hi", { kind: "reply", to: [], text: "hi" }],
  ["Error oops", { kind: "reply", text: "oops", isError: true }],
  ['Broadcast @all 5s "Hello, all"', { kind: "broadcast", to: ["ada", "bo"], duration: 5, text: "Hello, all" }],
  ["AnimatedBroadcast @ada 2s hi 20", { kind: "broadcast", to: ["ada"], animated: true, lineLength: 20 }],
  ["Hint @bo 1.5s hi", { kind: "hint", to: ["bo"], duration: 1.5, text: "hi" }],
  ['Countdown @ada 10s "%seconds% left"', { kind: "countdown", to: ["ada"], duration: 10, text: "%seconds% left" }],
  ["ClearCountdown @ada", { kind: "clearCountdown", to: ["ada"] }],
  ["ClearBroadcasts *", { kind: "clearBroadcasts", to: ["ada", "bo"] }],
])("%s leaves its record", (line, record) => {
  expect(stage().run(line).sim.trace.at(-1)).toMatchObject({ time: 0, source: "snippet1.ser:1", ...record });
});

test("a round starts, ends and restarts, with its events in order", () => {
  const events = ["WaitingForPlayers", "RoundStarting", "RoundStarted", "RoundEnding", "RoundEnded", "RoundRestarted"];
  const game = stage(
    Object.fromEntries(events.map((event) => [`${event}.ser`, `!-- OnEvent ${event}\nPrint ${event}`])),
  );
  const state = () =>
    ["hasStarted", "isInProgress", "hasEnded", "duration"].map((info) => game.show(`RoundInfo ${info}`)).join(" ");
  expect(state()).toBe("false false false 0s");
  game.run("StartRound").wait(90);
  expect(state()).toBe("true true false 1m 30s");
  game.run("EndRound");
  expect(state()).toBe("true false true 1m 30s");
  game.run("RestartRound\nwait 1s\nPrint survived").wait(2);
  expect(state()).toBe("false false false 0s");
  expect(game.prints.filter((text) => /^[A-Z]|survived/.test(text))).toEqual([...events, "WaitingForPlayers"]);
});

test("a cancelled RoundStarting keeps the lobby", () => {
  expect(stage("!-- OnEvent RoundStarting\nIsAllowed false").run("StartRound").show("RoundInfo hasStarted")).toBe(
    "false",
  );
});

test("locks and friendly fire are kept by the server", () => {
  const game = stage({}, { players: { ada: { role: "Scientist" }, bo: { role: "NtfCaptain" } } }).run(
    "RoundLock true\nLobbyLock true",
  );
  expect(game.sim.host.round()).toMatchObject({ isLocked: true, isLobbyLocked: true });
  const hit = () => game.sim.hurt(game.ada, { amount: 10, attacker: game.bo }) ?? game.ada.health;
  expect(hit()).toBe(100);
  game.run("SetFriendlyFire true");
  expect(hit()).toBe(90);
});

test("ServerInfo reads the server", () => {
  const game = stage({}, { tickRate: 30 });
  const { name, ip, port, maxPlayers } = game.sim.host.server();
  const infos = ["name", "ip", "port", "maxPlayers", "playerCount", "tps", "maxTps", "isVerified"];
  expect(infos.map((info) => game.show(`ServerInfo ${info}`))).toEqual([
    name,
    ip,
    `${port}`,
    `${maxPlayers}`,
    "2",
    "30",
    "30",
    "false",
  ]);
});
