import { CommanderError } from "commander";
import { explain } from "./failure.js";
import { err, out } from "./output/terminal.js";
import { createProgram } from "./program.js";

async function main(): Promise<number> {
  let status = 0;
  try {
    await createProgram((result) => (status = result), process.argv[2]).parseAsync();
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    status = error.exitCode === 0 ? 0 : 2;
  } finally {
    out.flush();
  }
  return status;
}

main().then(
  // A request that is still under way must not keep the process alive.
  (status) => process.exit(status),
  (error) => {
    const { message, status } = explain(error);
    try {
      if (message) err.line(message);
    } finally {
      process.exit(status);
    }
  },
);
