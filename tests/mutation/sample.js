// Stryker is given places, and plants every fault that fits in one. This checker sets aside those outside the sample.
import { createHash } from "node:crypto";
import { relative } from "node:path";

/** Lines count from 0 here, as they do inside Stryker. */
function describeFault({ fileName, location: { start, end }, mutatorName, replacement }) {
  const file = relative(".", fileName).replaceAll("\\", "/");
  return `${file}:${start.line + 1}:${start.column}-${end.column} ${mutatorName} ${replacement.replace(/\s+/g, " ")}`;
}

/** The sample is the faults with the lowest lots. */
export const lotOf = (mutant, seed) =>
  createHash("sha256")
    .update(`${seed} ${describeFault(mutant)}`)
    .digest("hex");

const checker = {
  async init() {},
  async check(mutants) {
    const { SAMPLE_SEED, SAMPLE_LAST_LOT } = process.env;
    const verdictOn = (mutant) =>
      lotOf(mutant, SAMPLE_SEED) <= SAMPLE_LAST_LOT
        ? { status: "passed" }
        : { status: "compileError", reason: "Not drawn." };
    return Object.fromEntries(mutants.map((mutant) => [mutant.id, verdictOn(mutant)]));
  },
};

export const strykerPlugins = [{ kind: "Checker", name: "sample", factory: () => checker }];
