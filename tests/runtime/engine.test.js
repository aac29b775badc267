// The engine's parts, through the runtime that a host gets.
import { createPlayer, createRuntime } from "../../games/index.js";
import { commandWords } from "../../runtime/engine/commands.js";
import { Dice } from "../../runtime/engine/dice.js";
import { readImport } from "../../runtime/engine/linker.js";
import { Pending } from "../../runtime/engine/pending.js";
import { TickQueue } from "../../runtime/engine/tick-queue.js";
import { build, lines, stage } from "../support/play.js";
import { hosted } from "./support.js";

const failing = (message) => () => {
  throw new Error(message);
};

describe("timers", () => {
  test("fire once, in order, on the first tick at or after their time", () => {
    const { runtime, problems } = hosted({}, {}, { tickRate: 10 });
    const fired = [];
    const note = (name) => () => fired.push(`${name} ${runtime.time}`);
    const { clock } = runtime.env;
    clock.after(101, failing("broken"));
    for (const ms of [200, 101, 0, 1e-9, -5]) clock.after(ms, note(ms));
    clock.after(100, note("cancelled")).cancel();
    runtime.advance(1000);
    expect(fired).toEqual(["0 100", "1e-9 100", "-5 100", "200 200", "101 200"]);
    expect([problems, runtime.isIdle]).toMatchObject([[{ kind: "error", text: "The host failed: broken" }], true]);
  });

  test("keep the runtime busy unless they are in the background", () => {
    const { runtime } = hosted({});
    runtime.env.clock.after(50, failing("never"), { background: true });
    expect(runtime.isIdle).toBe(true);
    const timer = runtime.env.clock.after(50, failing("never"), {});
    expect(runtime.isIdle).toBe(false);
    timer.cancel();
    timer.cancel();
    expect(runtime.isIdle).toBe(true);
  });

  test("are cancelled by a reset, even those of the tick on which it happens", () => {
    const { runtime, problems } = hosted({});
    runtime.env.clock.after(50, () => runtime.reset());
    for (const ms of [50, 90]) runtime.env.clock.after(ms, failing("fired"));
    runtime.advance(100);
    expect([problems, runtime.isIdle]).toEqual([[], true]);
  });
});

test("a queue gives each tick's items once, and takes more after it was thinned", () => {
  const queue = new TickQueue();
  for (const [tick, item] of [
    [1, "a"],
    [2, "x"],
    [1, "x"],
    [1, "b"],
  ])
    queue.add(tick, item);
  queue.keepOnly((item) => item !== "x");
  queue.add(1, "c");
  expect([1, 1, 2].map((tick) => queue.take(tick))).toEqual([["a", "b", "c"], undefined, undefined]);
});

test("only a result's first outcome counts, and a late listener hears at once", () => {
  const [pending, early, late] = [new Pending(), jest.fn(), jest.fn()];
  pending.whenSettled(early);
  pending.reject("first");
  pending.resolve("second");
  pending.whenSettled(late);
  expect([pending.outcome, early.mock.calls.length, late.mock.calls.length]).toEqual([{ error: "first" }, 1, 1]);
});

describe("dice", () => {
  const drawing = (...draws) => new Dice(() => draws.shift() ?? failing("too many draws")());

  test("turn a draw into each sort of result", () => {
    const dice = drawing(0.29, 0.3, 0.49, 0.5, 0, 0.999, 0.25, 0.7);
    expect([dice.chance(0.3), dice.chance(0.3), dice.isTails(), dice.isTails()]).toEqual([true, false, true, false]);
    expect([dice.whole(3, 6), dice.whole(3, 6), dice.real(2, 4), dice.pick([..."abc"])]).toEqual([3, 6, 2.5, "c"]);
    expect(drawing(0.5, 0.6, 0.49).sample([..."abcd"], 2)).toEqual(["b", "c"]);
  });

  test("use each forced draw once, and count those that could not have come", () => {
    const dice = drawing(0.9);
    for (const chance of [true, false, true, false]) dice.force({ chance });
    expect([0, 1, 1, 0, 0.5].map((odds) => dice.chance(odds))).toEqual([true, false, true, false, false]);
    expect(dice.impossible).toBe(2);
    for (const random of [0, 1, 5, 6, 2.6, 2.6]) dice.force({ random });
    expect([0, 0, 0, 0, 0].map(() => dice.whole(1, 5)).concat(dice.real(1, 5))).toEqual([0, 1, 5, 6, 3, 2.6]);
    expect(dice.impossible).toBe(4);
    for (const coin of ["tails", "heads"]) dice.force({ coin });
    expect([dice.isTails(), dice.isTails()]).toEqual([true, false]);
  });

  test("never draw a forced player a second time", () => {
    const dice = drawing(0);
    dice.force({ take: ["a"] });
    expect(dice.take([..."abc"], 2)).toEqual(["a", "b"]);
  });

  test("take the forced players first, and others for the rest", () => {
    const dice = drawing(0.9, 0);
    dice.force({ take: ["stranger", "d"] });
    dice.force({ take: ["c", "b", "a"] });
    expect([dice.take([..."abcd"], 2), dice.take([..."abcd"], 2)]).toEqual([
      ["b", "d"],
      ["b", "c"],
    ]);
  });
});

describe("commands", () => {
  const SCRIPT = '!-- CustomCommand Say\n-- arguments first second?\nPrint "{$first} {$first is 5}"';

  test("quotes group words, and a backtick escapes a character in them", () => {
    expect(commandWords('say  "a `"b`\n c" de "')).toEqual([
      { text: "say", quoted: false },
      { text: 'a "b\n c', quoted: true },
      { text: "de", quoted: false },
      { text: '"', quoted: false },
    ]);
  });

  test("are found in any case, with or without a mark in front", () => {
    const { runtime, said } = hosted(SCRIPT);
    const statuses = ["SAY 5", ".say a<br>b", "/say x y", "s.ay 1", " "].map((line) => runtime.command(line).status);
    expect(statuses).toEqual(["started", "started", "started", "unknown", "unknown"]);
    expect([said, runtime.env.commands.names]).toEqual([["5 true", "a\nb false", "x false"], ["Say"]]);
  });

  test("show their usage when the count is wrong, and go with their script", () => {
    const { runtime } = hosted({ "a.ser": SCRIPT, "b.ser": "!-- CustomCommand other\nPrint 1" });
    expect(["say", "say 1 2 3"].map((line) => runtime.command(line))).toEqual([
      { status: "refused", message: "Too few arguments. Usage: Say <first> [second]" },
      { status: "refused", message: expect.stringMatching(/^Too many arguments.* Usage: Say <first> \[second\]$/) },
    ]);
    expect(["a.ser", "a.ser"].map((file) => runtime.unload(file))).toEqual([true, false]);
    expect([runtime.env.commands.names, [...runtime.coverage.keys()]]).toEqual([["other"], ["b.ser"]]);
  });
});

test.each([
  ["Heal", { kind: "method", name: "Heal" }],
  ["Heal#12", { kind: "method", name: "Heal" }],
  ["@all^", { kind: "method", name: "@all" }],
  ["uci:user/a/b*", { kind: "method", name: "uci:user/a/b" }],
  ["uci/player/Health=#10", { kind: "member", name: "Health", space: "uci", owner: "player" }],
  ["ser/?/name", { kind: "member", name: "name", space: "ser", owner: undefined }],
])("the import %s", (spelling, meaning) => {
  expect(readImport(spelling)).toEqual(meaning);
});

test.each(["Nope", "Nope*", "Print#9", "@empty?x", "ser/player/nope", "ser/player/userId=", "ser/player/name#0"])(
  "a module that imports %s is refused",
  (name) => {
    const [module] = build("Print 1");
    const load = () => createRuntime().load({ ...module, imports: [name] });
    expect(load).toThrow(`main.ser uses ${name.replace(/[*#?].*/, "")}, which is not declared here.`);
  },
);

test.each([undefined, { format: 1 }, { format: 0, link() {} }, { format: "2", link() {} }])(
  "%j is no module",
  (module) => {
    expect(() => createRuntime().load(module)).toThrow("not a compiled script");
  },
);

describe("names", () => {
  const action = (id, name) => `id: ${id}\nname: ${name}\nactions: [Log ${name}]`;
  const item = "id: 3\nname: Lucky Coin\nitem: Coin";
  const FILES = {
    "Plain.ser": "Print 1",
    "two.ser": "!-- Function Pay\n-- argument $a\n-- argument $b\nPrint $a\n!-- OnEvent Death\nPrint 2",
    "three.ser": "!-- Function A\nPrint 1\n!-- Function B\nPrint 1\n!-- CustomCommand go\nPrint 1",
    "aid.yml": action(7, "Aid"),
    "coin.yml": item,
    "Quiz.yaml": "win: 'message: hi;'",
  };
  const load = () => hosted(FILES, { sendMessage() {}, message() {} }).runtime;

  test.each([
    ["plain", "Plain"],
    ["a/b\\PLAIN.TXT", "Plain"],
    ["a\\b/two.ser:2", "two:2"],
    ["PAY", "two:1"],
    ["two", "two:1"],
    ["7", "Aid"],
    ["AID", "Aid"],
    ["quiz.YML:WIN", "Quiz:win"],
    ["quiz.yaml:win", "Quiz:win"],
  ])("%s finds %s", (asked, name) => {
    const runtime = load();
    expect([asked, asked].map((each) => runtime.find(each).name)).toEqual([name, name]);
  });

  test.each(["three", "plain.ser.bak", "two.ser:", "Lucky Coin"])("%s finds nothing", (asked) => {
    expect(() => load().find(asked)).toThrow(`No script, action or set called ${asked} is loaded.`);
  });

  test("a function is never a plain script, and an item goes by id or name", () => {
    const { scripts } = load().env;
    expect([scripts.function("plain"), scripts.function("three:2").name]).toEqual([undefined, "three:2"]);
    expect(["3", "lucky COIN", "7"].map((name) => scripts.item(name)?.id)).toEqual([3, 3, undefined]);
  });

  test.each([
    ["two:2", {}, "only runs when the event Death fires"],
    ["three:3", {}, "only runs as the command go"],
    ["pay", {}, "needs $a and $b, so pass them."],
    ["pay", { $a: 1 }, "needs $b, so pass it."],
    ["pay", { "@a": 1 }, "The value for @a must be"],
  ])("%s cannot be started with %j", (name, given, message) => {
    expect(() => load().start(name, { with: given })).toThrow(message);
  });

  test.each([
    [{ "x/plain.ser": "Print 1" }, "script plain"],
    [{ "x.ser": "!-- Function PAY\nPrint 1" }, "function pay"],
    [{ "x.ser": "!-- CustomCommand GO\nPrint 1" }, "command go"],
    [{ "x.yml": action(7, "Other") }, "action with the id 7"],
    [{ "x.yml": item }, "item with the id 3"],
  ])("two files cannot define the same: %j", (files, claim) => {
    expect(() => load().load(build(files))).toThrow(`and ${Object.keys(files)[0]} both define the ${claim}.`);
  });

  test("a replaced script is found anew", () => {
    const runtime = load();
    const old = runtime.find("plain");
    runtime.load(build({ "Plain.ser": "Print 2" }));
    expect([old, runtime.find("plain")].map((section) => runtime.env.scripts.has(section))).toEqual([false, true]);
    runtime.unload(old.module);
    expect(runtime.env.scripts.has(old)).toBe(false);
    expect(() => runtime.find("plain")).toThrow("No script");
  });
});

test.each([{ tickRate: 0 }, { tickRate: Infinity }, { tickRate: NaN }, { budget: 0.5 }])("%j is refused", (options) => {
  expect(() => createRuntime(options)).toThrow(`${Object.keys(options)[0]} must be`);
});

test("time goes only forward, and never from inside a run", () => {
  const { runtime, problems } = hosted("Print 1", { print: () => runtime.tick() }, { budget: 1 });
  runtime.advance(0);
  expect(() => runtime.advance(-1)).toThrow(RangeError);
  runtime.start("main");
  expect([runtime.time, problems]).toMatchObject([
    0,
    [{ text: expect.stringContaining("from inside a script's run"), line: 1 }],
  ]);
});

test("the console gets what the host cannot take", () => {
  const logged = jest.spyOn(console, "error").mockImplementation(() => {});
  const cause = new Error("no screen");
  for (const report of [undefined, failing("no log")]) hosted("\nPrint (1 / 0)", { report }).runtime.start("main");
  const { runtime } = hosted({}, { report: undefined });
  runtime.env.scheduler.fail(cause);
  const warning = [expect.stringMatching(/^main.ser:2: warning: A number cannot be divided/)];
  expect(logged.mock.calls).toEqual([warning, warning, ["error: The host failed: no screen", cause]]);
  logged.mockRestore();
});

test("a trigger starts its scripts with what it is given, and says whether there were any", () => {
  const { runtime, said } = hosted('!-- OnCustomTrigger alarm\nPrint "{$level} {@sender -> name}"');
  const options = { player: createPlayer("ada"), with: { level: 2 } };
  expect([runtime.trigger("alarm", options), runtime.trigger("other"), said]).toEqual([true, false, ["2 ada"]]);
});

test("an event that is not known is named, and one that cannot be cancelled is not", () => {
  const { runtime } = hosted("!-- OnEvent Death\nPrint 1\n!-- OnEvent Dying\nPrint 2");
  expect(() => runtime.emit("Deth")).toThrow(/no event called Deth\. .*Death/);
  const payload = {};
  expect([runtime.emit("Death", { isAllowed: false }), runtime.emit("Dying", payload), payload]).toEqual([
    true,
    true,
    { isAllowed: true },
  ]);
  expect(runtime.env.events.eventsOf(runtime.find("main:2"))).toEqual(["Dying"]);
});

test("a reset brings back disabled events and the player variables, and drops other globals", () => {
  const { runtime } = hosted("global $g = 1\ndelete @all");
  const { events, globals } = runtime.env;
  const existing = () => ["$g", "@all"].filter((name) => globals.names().includes(name));
  runtime.start("main");
  expect([true, true].map((isOff) => events.setDisabled("Dying", isOff))).toEqual([true, false]);
  expect([runtime.emit("Dying"), existing()]).toEqual([false, ["$g"]]);
  runtime.reset();
  expect([runtime.emit("Dying"), existing()]).toEqual([true, ["@all"]]);
});

describe("runs", () => {
  const SLEEPER = lines("wait 1s", "Print $n");

  test("any of a script's sleepers can be stopped, and the others wake", () => {
    const { runtime, said } = hosted(SLEEPER);
    const { scheduler } = runtime.env;
    const runs = [0, 1, 2, 3, 4, 5].map((n) => runtime.start("main", { with: { n } }));
    const ending = scheduler.endOf(runs[1]);
    for (const index of [3, 2, 5, 0]) scheduler.stop(runs[index]);
    const live = (most) => scheduler.liveRuns(runs[0].section, most).map((run) => runs.indexOf(run));
    expect([live(), live(1), ending.outcome]).toEqual([[4, 1], [4], undefined]);
    runtime.advance(1000);
    expect([said, live(), runtime.isIdle]).toEqual([["1", "4"], [], true]);
    expect([ending.outcome, scheduler.endOf(runs[1]).outcome]).toEqual([{ value: undefined }, { value: undefined }]);
  });

  test("stopping thousands loses none of the others", () => {
    const { runtime, said } = hosted(SLEEPER);
    const runs = Array.from({ length: 3000 }, (_, n) => runtime.start("main", { with: { n } }));
    runs.slice(1).forEach((run) => runtime.env.scheduler.stop(run));
    runtime.advance(1000);
    expect(said).toEqual(["0"]);
  });

  test("one can be woken early, unless it is over or waits for a result", () => {
    const { runtime, said } = hosted({
      "main.ser": SLEEPER,
      "outer.ser": "$n = 2\nRunScriptAndWait main $n\nPrint outer",
    });
    const [run, outer] = [runtime.start("main", { with: { n: 1 } }), runtime.start("outer")];
    for (const each of [run, run, outer]) runtime.env.scheduler.hurry(each);
    expect([said, runtime.env.scheduler.isInRun]).toEqual([["1"], false]);
  });

  test("each gets the whole budget, and a caller goes on with what it had", () => {
    const loop = (count) => `repeat ${count}\nend`;
    const files = {
      "main.ser": lines(loop(6), "RunScript other", loop(4), "Print fits", loop(1), "Print never"),
      "other.ser": loop(10),
    };
    const { runtime, said, problems } = hosted(files, {}, { budget: 10 });
    runtime.start("main");
    expect([said, problems]).toMatchObject([["fits"], [{ file: "main.ser", line: 7, column: 1 }]]);
  });

  test("scripts that start each other stop 50 deep, with one error that names them", () => {
    const { runtime, said, problems } = hosted({
      "a.ser": "Print a\nRunScript b\nRunScript b",
      "b.ser": "RunScript a",
    });
    runtime.start("a");
    expect([said.length, problems]).toMatchObject([
      26,
      [{ text: expect.stringMatching(/more than 50 deep \(a, b\)/) }],
    ]);
    runtime.start("a");
    expect(problems).toHaveLength(2);
  });
});

test("real time makes up for five seconds of a stall at most", () => {
  jest.useFakeTimers({ doNotFake: ["performance"] });
  const now = jest.spyOn(performance, "now").mockReturnValue(1000);
  try {
    const { runtime } = hosted({}, {}, { tickRate: 10 });
    const stop = runtime.runInRealTime();
    now.mockReturnValue(61_030);
    jest.advanceTimersByTime(100);
    expect(runtime.time).toBe(5000);
    // The next is due 70 ms later.
    now.mockReturnValue(61_100);
    jest.advanceTimersByTime(69);
    expect(runtime.time).toBe(5000);
    jest.advanceTimersByTime(1);
    expect(runtime.time).toBe(5100);
    stop();
    expect(jest.getTimerCount()).toBe(0);
  } finally {
    now.mockRestore();
    jest.useRealTimers();
  }
});

describe("a value whose kind only shows when the script runs", () => {
  const failureOf = (line) =>
    stage().attempt(lines("*d = Dict.Create", "Dict.Add *d 1 @ada", "Dict.Add *d 2 (0 - 1)", line))[0];

  test.each([
    ["*x = Dict.Get *d 1", "The value for *x must be a reference, but it is a player. Call it @x."],
    ["repeat {Dict.Get *d 2}\nend", "The count for repeat must be 0 or more, but it is the number -1."],
    ["over {Dict.Get *d 2}\nend", "What 'over' goes through must be players or a collection"],
    ["wait {Dict.Get *d 2}", "The time to wait must be a duration such as 5s"],
    ["if {Dict.Get *d 2}\nend", "A condition must be true or false, but it is the number -1. Compare it with 'is'."],
    ["$x = {Dict.Get *d 1} -> helth", "There is no 'helth' in a player. The closest one is health."],
    ["$x = {Dict.Get *d 2} -> upper", "It is a property of text."],
    ["func $F\nif {Chance 0%}\nreturn 1\nend\nend\n$x = run $F", "The function $F ended without 'return'"],
  ])("is refused in plain words: %s", (line, message) => {
    expect(failureOf(line)).toContain(message);
  });
});

test("a command's script gets the command as a reference", () => {
  const { runtime, said } = hosted("!-- CustomCommand go\nPrint {*command -> isValid}");
  runtime.command("go");
  expect(said).toEqual(["true"]);
});
