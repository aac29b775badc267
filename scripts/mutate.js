// Tests the tests: Stryker plants a seeded sample of faults, and Jest must notice them. `npm run mutate -- COUNT SEED`
import { Stryker } from "@stryker-mutator/core";
import { Instrumenter } from "@stryker-mutator/instrumenter";
import { readFileSync } from "node:fs";
import { relative, resolve } from "node:path";
import { globSync } from "tinyglobby";
import jestConfig from "../jest.config.js";
import { lotOf } from "../tests/mutation/sample.js";

const [count = 350, seed = 1] = process.argv.slice(2).map(Number);
const SOURCES = ["compiler/optimise/**/*.ts", "compiler/emit/*.ts", "runtime/engine/*.ts", "runtime/cluster/*.ts"];
const TARGET = 0.85;

async function drawSample() {
  const quiet = new Proxy({}, { get: () => () => false });
  const files = globSync(SOURCES).map((name) => ({ name, content: readFileSync(name, "utf8"), mutate: true }));
  const options = { plugins: null, excludedMutations: [], ignorers: [] };
  const { mutants } = await new Instrumenter(quiet).instrument(files, options);
  // A fault that empties a whole block is easy to notice, and would flatter the tests.
  return mutants
    .filter(({ location: { start, end } }) => start.line === end.line)
    .map((mutant) => ({ ...mutant, lot: lotOf(mutant, seed) }))
    .sort((a, b) => (a.lot < b.lot ? -1 : 1))
    .slice(0, count);
}

const sample = await drawSample();
Object.assign(process.env, { SAMPLE_SEED: seed, SAMPLE_LAST_LOT: sample.at(-1).lot });

const results = await new Stryker({
  mutate: sample.map(
    ({ fileName, location: { start, end } }) =>
      `${fileName}:${start.line + 1}:${start.column}-${end.line + 1}:${end.column}`,
  ),
  plugins: ["@stryker-mutator/jest-runner", resolve("tests/mutation/sample.js")],
  checkers: ["sample"],
  testRunner: "jest",
  jest: {
    enableFindRelatedTests: false,
    config: {
      ...jestConfig,
      testMatch: ["**/mutation/every-test.js"],
      testEnvironment: resolve("tests/mutation/first-failure.cjs"),
    },
  },
  // A fault that times out counts as caught, so a busy machine must not cause that.
  timeoutMS: 30_000,
  maxTestRunnerReuse: 15,
  reporters: ["progress-append-only"],
  ignorePatterns: ["dist", "*.vsix"],
  disableTypeChecks: false,
  concurrency: 2,
  dryRunTimeoutMinutes: 20,
}).runMutationTest();

const withStatus = (...wanted) => results.filter(({ status }) => wanted.includes(status));
const [caught, missed] = [withStatus("Killed", "Timeout"), withStatus("Survived", "NoCoverage")];
const unjudged = withStatus("RuntimeError");
for (const { status, fileName, location, replacement, statusReason = "" } of [...missed, ...unjudged]) {
  const place = `${relative(".", fileName)}:${location.start.line}:${location.start.column}`;
  console.log(`${status}: ${place} ${replacement} ${statusReason.slice(0, 100)}`.replace(/\s+/g, " "));
}
const judged = caught.length + missed.length;
console.log(
  `${caught.length} of ${judged} faults were caught, ${withStatus("Timeout").length} of them by never ending.`,
);
console.log(`${unjudged.length} more kept the tests from running at all, and are not counted.`);
process.exitCode = caught.length >= judged * TARGET ? 0 : 1;
