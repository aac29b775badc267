import { compile, evaluate } from "../../compiler/index.js";
import { lines, stage } from "../support/play.js";
import { randomScript } from "../support/random-scripts.js";

const SCRIPTS = Number(process.env.RUNS ?? 400);

function traceOf(code) {
  const { sim } = stage({}, { budget: 300 });
  sim.load(evaluate(code));
  sim.start("script");
  sim.advance(500);
  return sim.trace;
}

/** What shows in a module when each pass has done something. */
const PASSES = {
  "whole-number arithmetic": /\bwhole\(/,
  "whole-number products": /multiplyWhole\(/,
  "decimal arithmetic": /\b(add|multiply)\(/,
  "known decimal places": /\b(add|multiply)Scaled\(/,
  "known properties": /ser\/player\//,
  "single players": /"Damage"/,
  "folded conditions": /if \((true|false)\)/,
  "lifted loops": /function loopAtLine/,
  "unboxed decimals": /= \+\$/,
  "steps counted locally": /let steps/,
  "lifted text parts": /function textPart/,
  "shared functions": /^ {4}function\*? \$F/m,
  "estimated comparisons": /isClear\(/,
  "estimated roundings": /isClearOfHalf\(/,
  "estimated floors": /isClearOfWhole\(/,
  "estimates kept in variables": /_size = /,
  "lists of players in one loop": /function playersAtLine/,
  "players counted without a list": /function countAtLine/,
  "claims that carry their place": /claim\(\S+, \d/,
  "borrowed variables": /_outer/,
};

test("generated scripts give the same trace with the optimiser on and off", () => {
  const unused = new Set(Object.keys(PASSES));
  let [compiled, reachedEnd] = [0, 0];
  for (let seed = 1; seed <= SCRIPTS; seed++) {
    const source = randomScript(seed);
    const [on, off] = [true, false].map((optimise) => compile(source, { optimise }).code);
    if (on === undefined) continue;
    const trace = traceOf(on);
    expect({ source, trace }).toEqual({ source, trace: traceOf(off) });
    compiled++;
    if (trace.at(-1).source === `script.ser:${source.split("\n").length}`) reachedEnd++;
    for (const pass of unused) if (PASSES[pass].test(on)) unused.delete(pass);
  }
  // The comparison says little unless the scripts get far and every pass has its turn.
  expect([...unused]).toEqual([]);
  expect(compiled).toBeGreaterThan(SCRIPTS * 0.7);
  expect(reachedEnd).toBeGreaterThan(SCRIPTS * 0.2);
}, 600_000);

test.each([true, false])("a loop that fails inside a text keeps what it stored (optimiser: %s)", (optimise) => {
  const script = lines(
    "func $Count",
    "repeat 5 with $i",
    "$last = $i",
    "$rest = 6 % (3 - $i)",
    "end",
    "return 1",
    "end",
    "$last = 0",
    'Print "{{run $Count} + 1} {$last}"',
  );
  expect(traceOf(compile(script, { optimise }).code).at(-1).text).toBe("[ERROR] 3");
});
