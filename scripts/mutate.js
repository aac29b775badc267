// Tests the tests: Stryker plants a seeded sample of faults, and Jest must notice them. `npm run mutate -- COUNT SEED`
import { Stryker } from "@stryker-mutator/core";
import { Instrumenter } from "@stryker-mutator/instrumenter";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { relative, resolve } from "node:path";
import { globSync } from "tinyglobby";
import jestConfig from "../jest.config.js";

const [count = 300, seed = 1] = process.argv.slice(2).map(Number);
const SOURCES = ["compiler/optimise/**/*.ts", "compiler/emit/*.ts", "runtime/engine/*.ts", "runtime/cluster/*.ts"];
const TARGET = 0.85;

const keyOf = ({ fileName, mutatorName, replacement }, line) =>
  `${relative(".", fileName)}:${line} ${mutatorName} ${replacement}`;

async function sample() {
  const quiet = new Proxy({}, { get: () => () => false });
  const files = globSync(SOURCES).map((name) => ({ name, content: readFileSync(name, "utf8"), mutate: true }));
  const { mutants } = await new Instrumenter(quiet).instrument(files, {
    plugins: null,
    excludedMutations: [],
    ignorers: [],
  });
  const lot = (mutant) =>
    createHash("sha256")
      .update(`${seed} ${keyOf(mutant, mutant.location.start.line + 1)}`)
      .digest("hex");
  // Stryker is given places, and tries every fault inside one. A whole block would bring hundreds.
  return mutants
    .filter(({ location: { start, end } }) => start.line === end.line)
    .map((mutant) => [lot(mutant), mutant])
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, mutant]) => mutant);
}

/** The first places of the sample, until they hold enough faults. */
function placesFor(mutants) {
  const isInside = (inner, { fileName, location: { start, end } }) =>
    inner.fileName === fileName &&
    inner.location.start.line === start.line &&
    inner.location.start.column >= start.column &&
    inner.location.end.column <= end.column;
  const [places, planted] = [[], new Set()];
  for (const mutant of mutants) {
    if (planted.size >= count) break;
    const { start, end } = mutant.location;
    places.push(`${mutant.fileName}:${start.line + 1}:${start.column}-${end.line + 1}:${end.column}`);
    for (const inner of mutants) if (isInside(inner, mutant)) planted.add(inner);
  }
  return places;
}

const results = await new Stryker({
  mutate: placesFor(await sample()),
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
const caught = withStatus("Killed", "Timeout");
for (const mutant of results.filter((each) => !caught.includes(each)))
  console.log(`${mutant.status}: ${keyOf(mutant, `${mutant.location.start.line}:${mutant.location.start.column}`)}`);
console.log(
  `${caught.length} of ${results.length} faults were caught, ${withStatus("Timeout").length} by never ending.`,
);
process.exitCode = caught.length >= results.length * TARGET ? 0 : 1;
