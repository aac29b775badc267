import { createRequire } from "node:module";
import { watchMemory } from "../runtime/memory.js";
import { explain } from "./failure.js";
import { err, out } from "./output/terminal.js";
import { runProgram } from "./program.js";

watchMemory(() => {
  // Loaded here, since few runs ever ask.
  const v8: typeof import("node:v8") = createRequire(import.meta.url)("node:v8");
  const { used_heap_size: used, heap_size_limit: most } = v8.getHeapStatistics();
  return { used, most };
});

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
