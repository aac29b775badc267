import type { Failure } from "../../sim/scenario/run.js";
import { safe, type Stream } from "./terminal.js";

export function printFailures(failures: readonly Failure[], stream: Stream): void {
  for (const { file, line, message, details } of failures) {
    stream.line(`  ${stream.paint("bold", `${safe(file)}:${line}`)} ${stream.paint("red", safe(message))}`);
    for (const detail of details) stream.line(`    ${safe(detail)}`);
  }
}
