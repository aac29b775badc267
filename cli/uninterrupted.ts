import { constants } from "node:os";
import { setImmediate as nextTurn } from "node:timers/promises";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Ctrl-C during `work` takes effect after it, never inside a write. */
export async function uninterrupted(work: () => void): Promise<void> {
  const leave = (signal: (typeof SIGNALS)[number]): never => process.exit(128 + constants.signals[signal]);
  for (const signal of SIGNALS) process.on(signal, leave);
  try {
    work();
    await nextTurn();
  } finally {
    for (const signal of SIGNALS) process.off(signal, leave);
  }
}
