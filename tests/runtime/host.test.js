import { jest } from "@jest/globals";
import { readdirSync, readFileSync } from "node:fs";
import { SourceMapConsumer } from "source-map";
import { compile, evaluate } from "../../compiler/index.js";
import { createPlayer, createRuntime, FORMAT, LinkError } from "../../games/index.js";
import { LIMITS } from "../../runtime/limits.js";
import { Trace } from "../../sim/trace.js";
import { build, lines, stage } from "../support/play.js";
import { hosted } from "./support.js";

test("linking names each method that the host cannot run, and loads nothing", () => {
  const runtime = createRuntime({ host: { print() {}, players: () => [] } });
  const load = () => runtime.load(build({ "fine.ser": "Print 1", "a.ser": "Heal @all\nKill @all" }));
  expect(load).toThrow(LinkError);
  expect(load).toThrow("Heal needs host.heal(); Kill needs host.kill()");
  expect(() => runtime.start("fine")).toThrow(/No script/);
});

test("a host's own players are those that scripts see", () => {
  const ada = createPlayer("ada", { health: 30 });
  const { runtime, said } = hosted("!-- OnEvent Dying\nPrint {@evPlayer -> health}\nIsAllowed false");
  expect([runtime.emit("Dying", { player: ada }), said]).toEqual([false, ["30"]]);
});

test("replacing or unloading a module stops its runs and handlers, and no others", () => {
  const ticker = (word) => `!-- OnEvent RoundStarted\nforever\nwait 1s\nPrint ${word}\nend`;
  const { runtime, said } = hosted({ "a.ser": ticker("old"), "b.ser": ticker("other") });
  runtime.emit("RoundStarted");
  runtime.advance(1000);
  runtime.load(build({ "a.ser": ticker("new") }));
  runtime.advance(1000);
  expect(runtime.unload("b")).toBe(true);
  runtime.emit("RoundStarted");
  runtime.advance(1000);
  expect(said).toEqual(["old", "other", "other", "new"]);
});

test("an exception from the host ends that run alone", () => {
  const cause = new Error("no network");
  const files = {
    "a.ser": "!-- OnEvent RoundStarted\nwait 1s\nKill @all\nPrint never",
    "b.ser": "!-- OnEvent RoundStarted\nwait 1s\nPrint 1\nwait 1s\nPrint 2",
  };
  const { runtime, said, problems } = hosted(files, {
    players: () => [createPlayer("ada")],
    kill() {
      throw cause;
    },
  });
  runtime.emit("RoundStarted");
  runtime.advance(2000);
  expect(problems).toMatchObject([{ kind: "error", file: "a.ser", line: 3, cause }]);
  expect([said, runtime.isIdle]).toEqual([["1", "2"], true]);
});

test("real time does not drift when timers come late", () => {
  jest.useFakeTimers();
  try {
    // Fake timers fire on whole milliseconds, so each of these ticks of 16⅔ ms is early or late.
    const { runtime } = hosted("Print 1");
    const stop = runtime.runInRealTime();
    jest.advanceTimersByTime(600_005);
    expect(runtime.time).toBe(600_000);
    stop();
    jest.advanceTimersByTime(1000);
    expect(runtime.time).toBe(600_000);
  } finally {
    jest.useRealTimers();
  }
});

test("an array that a script is started with is a collection, unless it holds players", () => {
  const { runtime, said } = hosted('Print "{&a -> sum} {&b -> length} {AmountOf @c}"');
  runtime.start("main", { with: { a: [1, 2], "&b": [], c: [createPlayer("ada")] } });
  expect(said).toEqual(["3 0 1"]);
});

test("wrong calls say what is wrong", () => {
  expect(() => createRuntime().advance("5s")).toThrow(/milliseconds/);
  expect(() => evaluate(compile("Prnt 1").code)).toThrow(/diagnostics/);
});

test("a module of a newer format is refused with advice", () => {
  const [module] = build("Print 1");
  expect(() => createRuntime().load({ ...module, format: FORMAT + 1 })).toThrow(/format 2.*Upgrade serc/);
  expect(() => createRuntime().load({})).toThrow(/not a compiled script/);
});

test("modules that were built in format 1 still load and run", () => {
  const folder = "tests/fixtures/format-1";
  const game = stage();
  game.sim.load(
    readdirSync(folder)
      .filter((name) => name.endsWith(".js"))
      .map((name) => evaluate(readFileSync(`${folder}/${name}`, "utf8"))),
  );
  game.sim.start("decimals");
  game.sim.start("language");
  game.wait(1).sim.command("toll 30", { sender: game.ada });
  game.sim.start("Aid", { player: game.ada });
  game.sim.start("quiz:win", { player: game.ada, with: { prize: 5 } });
  game.wait(2);
  expect(game.errors).toEqual([]);
  expect(game.prints).toEqual([
    "0.6 0.5 0.15 42",
    "0.3 120 [ERROR]",
    "caught",
    "ada;bo; 1s",
    "ada has 70",
    "ada has 75",
  ]);
  expect(game.texts("message")).toEqual(["ada wins 5"]);
});

test("the source map leads from each emitted statement to its line", async () => {
  const script = lines(
    "func F",
    "  Print 102",
    "end",
    "repeat 2",
    "  wait 1s",
    "  if {Chance 50%}",
    "    Print 107",
    "  end",
    "end",
    "attempt",
    "  Print 111",
    "end",
    "run F",
  );
  const { code, map } = compile(script, { filename: "a.ser" });
  const consumer = await new SourceMapConsumer(map);
  const lineOf = (text) => {
    const before = code.slice(0, code.indexOf(text)).split("\n");
    return consumer.originalPositionFor({ line: before.length, column: before.at(-1).length }).line;
  };
  expect(['Print("102"', "yield 1000", "if (Chance", 'Print("107"', 'Print("111"', "F(1)"].map(lineOf)).toEqual([
    2, 5, 6, 7, 11, 13,
  ]);
});

test("the trace keeps its latest records within the limit, and a listener sees them all", () => {
  let seen = 0;
  const trace = new Trace(() => seen++);
  for (let time = 1; time <= LIMITS.traceRecords * 2; time++) trace.add({ time, kind: "print", source: "server" });
  expect(trace.records.length).toBeLessThanOrEqual(LIMITS.traceRecords);
  expect([seen, trace.records.at(-1).time]).toEqual([LIMITS.traceRecords * 2, LIMITS.traceRecords * 2]);
});
