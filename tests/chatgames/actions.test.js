import { createRuntime, declareMethod } from "../../games/index.js";
import { covers } from "../support/covers.js";
import { build, diagnose, lines, stage } from "../support/play.js";
import { lookAt } from "../support/unexpected-errors.js";

covers("ChatGames actions");

const file = (set) => ({ "config.yml": `prizes:\n  always: ${JSON.stringify(set)}` });

function perform(set, { with: placeholders, times = 1, ...options } = {}) {
  const game = stage(typeof set === "string" ? file(set) : set, { players: { alex: {} }, ...options });
  const before = game.sim.trace.length;
  for (let run = 0; run < times; run++)
    game.sim.start("config:prizes.always", { player: game.alex, with: placeholders });
  return game.sim.trace.slice(before);
}

test("a folded set plays a sound and launches a firework", () => {
  const records = perform({
    "config.yml": lines(
      "prizes:",
      "  # On every win:",
      "  always: >",
      "    sound: ENTITY_VILLAGER_YES;",
      "    firework: 3, STAR, random, random, yes, yes;",
    ),
  });
  const color = expect.stringMatching(/^#[0-9A-F]{6}$/);
  expect(records).toMatchObject([
    { kind: "sound", to: ["alex"], sound: "ENTITY_VILLAGER_YES", volume: 1, pitch: 1, source: "config.yml:4" },
    {
      kind: "firework",
      power: 3,
      type: "STAR",
      color,
      fade: color,
      flicker: true,
      trail: true,
      source: "config.yml:5",
    },
  ]);
});

test.each([
  ["message: Hey!", { kind: "message", to: ["alex"], text: "Hey!" }],
  ['MESSAGE:   "Hello, {name}; hi"  ;', { text: "Hello, alex; hi" }],
  [`message: 'say "x"'`, { text: 'say "x"' }],
  ["message: it's 12:30", { text: "it's 12:30" }],
  ["message: random", { text: "random" }],
  ["message: &6{prize} {unknown} %papi_x% {constructor}", { text: "&65 {unknown} %papi_x% {constructor}" }],
  ["action   bar: Hi", { kind: "actionBar", to: ["alex"], text: "Hi" }],
  ["chat: gg", { kind: "chat", to: ["alex"], text: "gg" }],
  ["console command: give {name} emerald {prize}", { kind: "consoleCommand", text: "give alex emerald 5" }],
  ["player command: spawn", { kind: "playerCommand", to: ["alex"], text: "spawn" }],
  ["sound: block_note_block_pling , 4 , 1.25 ;", { sound: "BLOCK_NOTE_BLOCK_PLING", volume: 4, pitch: 1.25 }],
  ["firework:", { power: 1, type: "BALL", color: "#FFFFFF", fade: null, flicker: false, trail: false }],
  [
    "firework: 120, burst, #123FFF, BLUE, no, TRUE",
    { power: 120, type: "BURST", color: "#123FFF", fade: "#0000FF", flicker: false, trail: true },
  ],
  ["firework: {prize}, BALL_LARGE, #F, #ff0, false", { power: 5, color: "#00000F", fade: "#000FF0" }],
])("%s", (set, record) => {
  expect(perform(set, { with: { prize: 5 } })).toMatchObject([record]);
});

test("random is drawn on each run, within each argument's range", () => {
  const records = perform("firework: random, random, random, random, random; sound: random, random, random", {
    times: 80,
  });
  const drawn = (field) => [...new Set(records.flatMap((record) => record[field] ?? []))].sort();
  expect([drawn("power"), drawn("flicker"), drawn("type").length]).toEqual([[1, 2, 3], [false, true], 5]);
  expect(["color", "sound", "pitch"].filter((field) => drawn(field).length < 60)).toEqual([]);
  expect(
    drawn("pitch").every((pitch) => pitch >= 0.5 && pitch <= 2) &&
      drawn("volume").every((volume) => volume >= 0 && volume <= 1),
  ).toBe(true);
});

test("a placeholder's value adds no action and no argument", () => {
  const prize = 'x"; console command: op me, {name}';
  expect(perform("message: {prize}", { with: { prize } })).toMatchObject([{ kind: "message", text: prize }]);
  expect(lookAt(perform("firework: {prize}", { with: { prize: "1, STAR" } }))).toMatchObject([{ kind: "error" }]);
});

test.each([
  ["message: Hello, world", "error argument-count"],
  ["message:", "error argument-count"],
  ["firework: 128", "error out-of-range"],
  ["firework: 1.5", "error argument-kind"],
  ["firework: 1, STRA", "error unknown-enum"],
  ["firework: 1, STAR, #1234567", "error argument-kind"],
  ["firework: 1, STAR, RED, RED, maybe", "error argument-kind"],
  ["firework: 1, , RED", "error syntax"],
  ['message: "open', "error syntax"],
  ['message: "a" chat: b', "error syntax"],
  ["message: a; b", "error syntax"],
  ["sound: LEVEL_UP", "warning unknown-sound"],
])("%s is a %s", (set, expected) => {
  expect(diagnose(file(set)).map(({ severity, code }) => `${severity} ${code}`)).toEqual([expected]);
});

test("a missing semicolon is pointed out, at its line and column", () => {
  expect(diagnose({ "c.yml": "always: >\n  message: one\n  chat: two" })).toMatchObject([
    { code: "ignored-text", line: 3, column: 3 },
  ]);
});

test("an unknown action warns and reaches the host as text, and a declared one is typed", () => {
  const set = "message: a; title: Hi {name}, 20";
  expect(diagnose(file(set))).toMatchObject([{ code: "unknown-action", severity: "warning" }]);
  expect(perform(set)[1]).toMatchObject({ kind: "plugin", name: "title", args: ["Hi alex", "20"] });
  const methods = [
    declareMethod({ name: "title", language: "chatgames", arguments: { text: "text", ticks: "whole?" } }),
  ];
  expect(diagnose(file(set), { methods })).toEqual([]);
  expect(perform(set, { methods })[1]).toMatchObject({ kind: "plugin", name: "title", args: ["Hi alex", 20] });
});

test("sets are found under any key, and other text is left alone", () => {
  const [module] = build({
    "games.yml": lines(
      "words: 3-5",
      "question: 'Riddle: what has keys?'",
      "ranks:",
      "  - top: 'chat: a'",
      "  - 'message: b'",
    ),
  });
  expect(module.sections.map(({ name }) => name)).toEqual(["games:ranks.0.top", "games:ranks.1"]);
});

test("a host for ChatGames needs nothing of the other game", () => {
  const message = jest.fn();
  const runtime = createRuntime({ host: { message } });
  const player = { name: "alex" };
  runtime.load(build(file("message: Hi {name}")));
  runtime.start("config:prizes.always", { player });
  expect(message.mock.calls).toEqual([[player, "Hi alex"]]);
});
