// Past a limit, a real process with a heap of 1 GiB refuses, and names the limit.
import { truncateSync } from "node:fs";
import { project } from "../support/cli.js";
import { lookAt } from "../support/unexpected-errors.js";

const aliases = Array.from(
  { length: 30 },
  (_, level) => `a${level + 1}: &a${level + 1} [*a${level}, *a${level}, *a${level}]`,
);
const action = (line) => `id: 1\nname: A\nactions:\n  - '${line}'`;

test.each([
  ["a huge script", "a.ser", "Print 1\n".repeat(1_100_000), /8 MiB/],
  ["a huge YAML file", "a.yml", `# ${"x".repeat(9_000_000)}`, /8 MiB/],
  ["deep blocks", "a.ser", "if true\n".repeat(100_000), /200/],
  ["deep brackets", "a.ser", `$a = ${"(".repeat(100_000)}1${")".repeat(100_000)}`, /200/],
  ["deep texts", "a.ser", `Print ${'"{'.repeat(100_000)}`, /200/],
  ["a line without end", "a.ser", `Print ${"1 ".repeat(2_000_000)}`, /100,000/],
  ["deep YAML", "a.yml", `a: ${"[".repeat(100_000)}`, /200/],
  ["deep UCI", "a.yml", action("if 1 < 2 then ".repeat(10_000) + "Log x"), /200/],
  ["a YAML alias bomb", "a.yml", ['a0: &a0 "message: hi;"', ...aliases].join("\n"), /Aliases.*500,000/],
])("%s", (_, name, text, limit) => {
  const { status, stdout } = project({ [name]: text }).serc("check", name);
  expect({ status, said: stdout.slice(0, 2000) }).toEqual({ status: 1, said: expect.stringMatching(limit) });
});

test("a huge schematic", () => {
  const folder = project({ "a.json": "" });
  truncateSync(folder.path("a.json"), 300 * 1024 * 1024);
  expect(folder.serc("cluster", "a.json")).toMatchObject({ status: 1, stderr: expect.stringContaining("256 MiB") });
});

test.each([
  ["an endless loop", "attempt\nwhile {Chance 100%}\nend\nend", /1,000,000 loop passes/],
  ["endless recursion", "func F\nrun F\nend\nrun F", /500/],
  ["text that doubles", '$a = "x"\nrepeat 99\n$a = "{$a}{$a}"\nend', /10,000,000 characters/],
  [
    "a collection that doubles",
    "&a = Coll.Create\nColl.Insert &a 1\nrepeat 99\n&a = Coll.Join &a &a\nend",
    /2,000,000 entries/,
  ],
  ["a script that starts itself", "RunScript a\nRunScript a", /50 deep/],
  ["a script that multiplies", "wait 0s\nRunScript a\nRunScript a", /1,000,000 runs/],
  [
    "events that fire each other",
    "!-- OnEvent Hurt\nHeal @all\nDamage @all 1\n!-- OnEvent RoundStarted\nDamage @all 1",
    /50 deep/,
  ],
])("%s", (_, text, limit) => {
  const folder = project({ "a.ser": text, "other.ser": 'wait 1s\nPrint "unharmed"' });
  const trace = lookAt(folder.trace("a.ser", "other.ser", "--for", "2s"));
  expect(trace.find(({ kind }) => kind === "error")).toMatchObject({
    source: expect.stringMatching(/^a\.ser:\d/),
    text: expect.stringMatching(limit),
  });
  expect(trace.at(-1).text).toBe("unharmed");
});

test("one very long line below the limits works", () => {
  const script = `$a = 1\nPrint (${Array(20_000).fill("$a").join(" + ")})\n$b = "${"{$a}".repeat(20_000)}${"x".repeat(2_000_000)}"\nPrint {$b -> length}`;
  expect(
    project({ "a.ser": script })
      .trace("a.ser")
      .slice(-2)
      .map(({ text }) => text),
  ).toEqual(["20000", "2020000"]);
});

test("a day of restarts and reloads ends with no more memory than its first hour", () => {
  const folder = project({
    "day.mjs": `import { compileAll, evaluate } from "serc";
      import { createSim } from "serc/sim";
      const source = ${JSON.stringify("!-- OnEvent RoundStarted\nglobal &seen = Coll.Create\nforever\nwait 20s\nover @alivePlayers with @p\nGiveEffect @p Invisible 9s\nDamage @p 9\nend\nend\n!-- OnEvent Death\nwait 10h\nPrint 1")};
      const modules = compileAll([{ filename: "a.ser", source }]).map(({ code }) => code).map(evaluate);
      const sim = createSim({ tickRate: 20 });
      const sizes = [];
      for (let round = 1; round <= 24 * 12; round++) {
        sim.load(modules);
        for (const player of [...sim.players].slice(0, 4)) sim.leave(player);
        while (sim.players.length < 8) sim.join("player" + round + "-" + sim.players.length);
        sim.startRound();
        sim.advance(150_000);
        sim.load(modules);
        sim.advance(150_000);
        if (sim.trace.some(({ kind }) => kind === "error")) throw new Error("A script failed.");
        sim.restartRound();
        // The trace has a limit of its own.
        sim.trace.length = 0;
        if (round % 12 === 0) { gc(); gc(); sizes.push(process.memoryUsage().heapUsed); }
      }
      console.log(sizes.at(-1) - sizes[0]);`,
  }).linkSerc();
  // With the compilers off, the heap holds no code that comes and goes. What is left is V8's own bookkeeping.
  const { stdout, stderr } = folder.node("--expose-gc", "--jitless", "--no-expose-wasm", "day.mjs");
  expect(stderr).toBe("");
  expect(JSON.parse(stdout)).toBeLessThan(20_000);
});
