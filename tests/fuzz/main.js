// `npm run fuzz -- COUNT [FIRST_SEED]` tries COUNT inputs of each kind, and prints one input for each distinct fault.
import { inputFor, KINDS } from "./inputs.js";
import { trial } from "./trial.js";

const [count = 1000, first = 1] = process.argv.slice(2).map(Number);
const faults = new Set();

for (const kind of KINDS) {
  const outcomes = { ran: 0, refused: 0, faulty: 0 };
  for (let seed = first; seed < first + count; seed++) {
    const text = inputFor(kind, seed);
    try {
      outcomes[trial(kind, text)]++;
    } catch (error) {
      outcomes.faulty++;
      if (!faults.has(error.message)) console.log(kind, seed, JSON.stringify(text), error.stack);
      faults.add(error.message);
    }
  }
  console.log(kind, outcomes);
}
process.exitCode = faults.size > 0 ? 1 : 0;
