import { existsSync } from "node:fs";
import { project, SERC, textsOf, THREE_LANGUAGES, until, testWithShell } from "../support/cli.js";
import { lookAt } from "../support/unexpected-errors.js";

test("a flagless script starts when it is named, not when it is found in a folder", () => {
  const folder = project({ "a.ser": 'wait 1.5s\nBroadcast @all 5s "hi"' });
  expect(folder.trace("a.ser", "--players", "2").at(-1)).toMatchObject({
    time: 1.5,
    kind: "broadcast",
    source: "a.ser:2",
    to: ["Player1", "Player2"],
    text: "hi",
  });
  expect(textsOf(folder.trace("."), "broadcast")).toEqual([]);
  expect(folder.serc("run", "a.ser").stdout).toMatch(/0:01\.500 +broadcast +to 8 players for 5s: hi +\(a\.ser:2\)/);
});

test("--for ends the round, and a seed reproduces it", () => {
  const folder = project({ "a.ser": "forever\nwait 1s\nPrint {Random 1 1000000}\nend" });
  const prints = (seed) => textsOf(folder.trace("a.ser", "--for", "3s", "--seed", seed), "print");
  const first = prints("5");
  expect(first).toHaveLength(3);
  expect(prints("5")).toEqual(first);
  expect(prints("6")).not.toEqual(first);
});

test("a run-time error names its line and gives status 1", () => {
  const folder = project({ "a.ser": "$n = 0\nwhile true\n$n = $n + 1\nif $n < 0\nbreak\nend\nend" });
  expect(lookAt(folder.trace("a.ser", "--budget", "50")).at(-1)).toMatchObject({
    kind: "error",
    source: "a.ser:2",
    text: expect.stringContaining("50"),
  });
  expect(folder.serc("run", "a.ser").status).toBe(1);
});

test("colour codes become colours on a terminal, and control characters never reach it", () => {
  const folder = project({ "q.yml": 'win: |\n  message: "&aGood";', "a.ser": 'Print "\x1b[2J\x07\x9b"\nPrnt\x1b[2J' });
  expect(folder.run(process.execPath, [SERC, "run", "q.yml"], { FORCE_COLOR: "1" }).stdout).toMatch(/\[[\d;]+mGood/);
  const said = (...args) => Object.values(folder.serc(...args).output).join("");
  const outputs = [said("check", "a.ser"), said("check", "a.ser", "--format", "json"), said("run", "no\x1b[2J")];
  folder.write({ "a.ser": 'Print "\x1b[2J\x07\x9b"' });
  outputs.push(said("run", "a.ser"), said("run", "a.ser", "--format", "json"));
  expect(outputs.filter((text) => ["\x1b", "\x07", "\x9b"].some((control) => text.includes(control)))).toEqual([]);
  expect(outputs.filter((text) => !text.includes("u001b"))).toEqual([]);
});

describe("output that cannot be written", () => {
  const through = (tail) =>
    project({ "a.ser": "forever\nwait 0s\nPrint 1\nend" }).run("sh", [
      "-c",
      `"$0" "$1" run a.ser --for 9999h ${tail}`,
      process.execPath,
      SERC,
    ]);

  testWithShell("a closed pipe ends the run quietly", () => {
    expect(through("| head -1")).toMatchObject({ status: 0, stderr: "" });
  });

  (existsSync("/dev/full") ? test : test.skip)("a full disk gets one line", () => {
    expect(through("> /dev/full")).toMatchObject({
      status: 2,
      stderr: "serc: Cannot write the output: the disk is full.\n",
    });
  });
});

test("serc bench measures each section of all three languages", () => {
  const results = project(THREE_LANGUAGES).json("bench", "scripts", "--time", "10ms");
  expect(results.map(({ name }) => name).sort()).toEqual(["Aid", "hello", "quiz:win"]);
  for (const { runsPerSecond, microsecondsPerRun, shareOfTick } of results) {
    expect((runsPerSecond * microsecondsPerRun) / 1e6).toBeCloseTo(1, 1);
    expect((shareOfTick * 1e6) / 60 / microsecondsPerRun).toBeCloseTo(1, 1);
  }
});

test("the timeline gives a cause, one line for one effect on many, and what never ran", () => {
  const folder = project({
    "a.ser": "!-- OnEvent RoundStarted\nGiveEffect @all Invisible 0s 1\n!-- OnEvent ThrewItem\nPrint thrown",
  });
  const { stdout, stderr } = folder.serc("run", "a.ser");
  expect(stdout.trim().split("\n")).toEqual([
    expect.stringMatching(/round +started/),
    expect.stringMatching(/when +RoundStarted/),
    expect.stringMatching(/8 players got Invisible .*until cleared/),
  ]);
  expect(stderr).toMatch(/a\.ser:3 ThrewItem never fired.*--bots/);
  expect(folder.serc("run", "a.ser", "--verbose").stdout).toMatch(/joined/);
});

test("bots play one round to its end, with no script too", () => {
  const states = project()
    .trace("--bots", "--players", "6")
    .filter(({ kind }) => kind === "round");
  expect(states.map(({ state }) => state)).toEqual(["started", "ended", "restarted"]);
});

test("serc bench gets past a guard, gives the cost in a round, and compares", () => {
  const folder = project({
    "a.ser":
      '!-- OnEvent Death\nif {VarExists @evAttacker} is false\nstop\nend\nrepeat 4000 with $i\n$text = "{$i}"\nend\nHeal @evAttacker',
  });
  const [result] = folder.json("bench", "a.ser", "--time", "10ms");
  expect(result.error).toBeUndefined();
  expect(result.inRound.runs).toBeGreaterThan(0);
  expect(result.inRound.hottestLines[0].line).toBe(6);
  folder.write({ "old.json": JSON.stringify([{ ...result, microsecondsPerRun: 1e9 }]) });
  expect(folder.json("bench", "a.ser", "--time", "10ms", "--compare", "old.json")[0].change).toBeCloseTo(-1);
});

test("serc test writes JUnit's XML, with the users' text as text", () => {
  const folder = project({ "a&b.scenario.yml": 'steps:\n  - saw: { text: "<b>" }', "fine.scenario.yml": "steps: []" });
  const { stdout, status } = folder.serc("test", "--format", "junit");
  expect([status, stdout.includes("<b>")]).toEqual([1, false]);
  expect(stdout).toMatch(/<testsuites tests="2" failures="1">[^]*name="a&#38;b.scenario.yml"[^]*<failure /);
});

test("serc test --watch plays again after a change", async () => {
  const folder = project({ "a.ser": "Print one", "a.scenario.yml": "steps: [run: a, saw: { text: two }]" });
  const child = folder.start("test", "--watch");
  let said = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (said += chunk));
  try {
    await until(() => said.includes("Watching"));
    folder.write({ "a.ser": "Print two" });
    await until(() => said.includes("1 passed"));
    expect(said).toContain("1 failed");
  } finally {
    child.kill();
  }
});
