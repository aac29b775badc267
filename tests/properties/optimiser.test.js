import { readFileSync } from "node:fs";
import { yamlFrontEnd } from "../../compiler/front/yaml.js";
import { compileAll, evaluate } from "../../compiler/index.js";
import { outlineOf } from "../../compiler/outline.js";
import { analyse } from "../../compiler/project.js";
import { KEYWORDS } from "../../grammar/ser/lexer.js";
import { lines, play, stage } from "../support/play.js";
import { randomProject } from "../support/random-scripts.js";
import { allowErrors } from "../support/unexpected-errors.js";

const SCRIPTS = Number(process.env.RUNS ?? 300);

function codesOf(files, optimise) {
  const scripts = Object.entries(files).map(([filename, source]) => ({ filename, source }));
  return compileAll(scripts, { optimise }).map(({ code }) => code);
}

function traceOf(codes) {
  const { sim, ada, bo } = stage({}, { budget: 300 });
  sim.load(codes.map(evaluate));
  sim.start("script");
  sim.advance(500);
  if (sim.runtime.env.scripts.item("1")) {
    sim.host.equip(ada, sim.host.giveItem(ada, "Coin", 1));
    for (const attacker of [bo, undefined]) sim.hurt(ada, { amount: 5, attacker });
    sim.start("quiz:win", { player: ada });
    sim.advance(200);
  }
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
  allowErrors();
  const unused = new Set(Object.keys(PASSES));
  let [compiled, reachedEnd] = [0, 0];
  for (let seed = 1; seed <= SCRIPTS; seed++) {
    const files = randomProject(seed);
    const on = codesOf(files, true);
    if (on.includes(undefined)) continue;
    const trace = traceOf(on);
    expect({ files, trace }).toEqual({ files, trace: traceOf(codesOf(files, false)) });
    compiled++;
    const lastLine = `script.ser:${files["script.ser"].split("\n").length}`;
    if (trace.some(({ source }) => source === lastLine)) reachedEnd++;
    for (const pass of unused) if (PASSES[pass].test(on[0])) unused.delete(pass);
  }
  // The comparison says little unless the scripts get far and every pass has its turn.
  expect([...unused]).toEqual([]);
  expect(compiled).toBeGreaterThan(SCRIPTS * 0.7);
  expect(reachedEnd).toBeGreaterThan(SCRIPTS * 0.2);
}, 600_000);

test("the generator reaches every keyword, and every construct that a language lowers to", () => {
  const [written] = readFileSync("compiler/ir.ts", "utf8").split("// The low-level kinds.");
  const statements = readFileSync("compiler/ir.ts", "utf8").split("export type Loop")[1];
  const declared = [...(written + statements).matchAll(/readonly (?:kind|form|scope): ([^;}]+)/g)];
  const unreached = new Set([...KEYWORDS, ...declared.flatMap(([, names]) => names.match(/\w+/g))]);
  expect(unreached.size).toBeGreaterThan(40);
  // It stands for an error.
  unreached.delete("invalid");
  for (let seed = 1; seed <= SCRIPTS && unreached.size > 0; seed++) {
    const files = randomProject(seed);
    const units = analyse(
      Object.entries(files).map(([path, text]) => ({ path, text })),
      {},
      yamlFrontEnd,
    );
    if (units.some(({ reporter }) => reporter.hasErrors)) continue;
    for (const [word] of files["script.ser"].matchAll(/^\w+/gm)) if (KEYWORDS.includes(word)) unreached.delete(word);
    for (const { statements, nodes } of units.flatMap(({ program }) => program.sections.map(outlineOf)))
      for (const { kind, form, scope } of [...statements, ...nodes])
        for (const name of [kind, form, scope]) unreached.delete(name);
  }
  expect([...unreached]).toEqual([]);
});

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
  expect(play(script, { optimise }).prints).toEqual(["[ERROR] 3"]);
});
