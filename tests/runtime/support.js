import { createRuntime } from "../../games/index.js";
import { build } from "../support/play.js";

/** A runtime with a host of a few lines, in place of the simulator. */
export function hosted(files, host = {}, options = {}) {
  const [said, problems] = [[], []];
  const runtime = createRuntime({
    host: { print: (text) => said.push(text), report: (problem) => problems.push(problem), ...host },
    ...options,
  });
  runtime.load(build(files));
  return { runtime, said, problems };
}
