import { explain } from "./failure.js";
import { err, out } from "./output/terminal.js";

async function main(): Promise<number> {
  const [command, ...args] = process.argv.slice(2);
  // The commonest call has no options, and so need not load their parser.
  const isPlainCheck = command === "check" && args.length > 0 && !args.some((arg) => arg.startsWith("-"));
  try {
    if (isPlainCheck) return await (await import("./commands/check.js")).check(args, { format: "text" });
    return await (await import("./program.js")).runProgram(command);
  } finally {
    out.flush();
  }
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
