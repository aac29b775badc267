// Lets one process at a time change a file. The lock libraries catch Ctrl-C, which a busy simulator would never see.
import { mkdirSync, readdirSync, renameSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isRunning } from "./write.js";

const PATIENCE_MS = 10_000;
const PAUSE_MS = 2;

function attempt(step: () => void): boolean {
  try {
    step();
    return true;
  } catch {
    return false;
  }
}

/** Only the holder's own entry goes, and a folder cannot be removed with an entry in it, so a newer lock is safe. */
function release(lock: string, holder: string): void {
  attempt(() => rmSync(join(lock, holder)));
  attempt(() => rmdirSync(lock));
}

/** The lock is a folder beside the file, with one entry that is named after the process that holds it. */
export function exclusively<Result>(path: string, work: () => Result): Result {
  const [lock, own] = [`${path}.lock`, String(process.pid)];
  const prepared = `${lock}.serc-${own}.tmp`;
  mkdirSync(prepared, { recursive: true });
  writeFileSync(join(prepared, own), "");
  const deadline = Date.now() + PATIENCE_MS;
  while (!attempt(() => renameSync(prepared, lock))) {
    attempt(() => {
      const [holder = own] = readdirSync(lock);
      if (holder === own || !isRunning(Number(holder))) release(lock, holder);
    });
    if (Date.now() > deadline) {
      rmSync(prepared, { recursive: true });
      throw new Error(
        `Another process has been changing it for ${PATIENCE_MS / 1000} seconds. If none is, delete ${lock}.`,
      );
    }
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MS);
  }
  try {
    return work();
  } finally {
    release(lock, own);
  }
}
