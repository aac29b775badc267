import { err } from "./terminal.js";

export interface Progress {
  advance(): void;
  finish(): void;
}

/** Work that is over sooner shows no bar. */
const QUIET_MS = 300;

/** A bar on standard error, if that is a terminal. */
export async function startProgress(label: string, total: number): Promise<Progress> {
  if (!err.isTerminal) return { advance: () => undefined, finish: () => undefined };
  const { default: bars } = await import("cli-progress");
  const bar = new bars.SingleBar(
    { format: `${label} {bar} {value}/{total}`, clearOnComplete: true, linewrap: true },
    bars.Presets.shades_classic,
  );
  const began = performance.now();
  let done = 0;
  return {
    advance() {
      done++;
      if (bar.isActive) bar.update(done);
      else if (performance.now() - began > QUIET_MS) bar.start(total, done);
    },
    finish: () => bar.stop(),
  };
}
