import { sendEncodingWarnings } from "../files/text-file.js";
import { watchMemory } from "../runtime/memory.js";
import { explain } from "./failure.js";
import { nodeMemory } from "./node-memory.js";
import { err, out, safe } from "./output/terminal.js";
import { runProgram } from "./program.js";

watchMemory(nodeMemory);
sendEncodingWarnings((message) => err.line(`serc: warning: ${safe(message)}`));

async function main(): Promise<number> {
  try {
    return await runProgram();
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
