import {
  chownSync,
  closeSync,
  fchmodSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";

/**
 * Leaves the old contents or the new, whenever the process dies. Without `isDurable`, a power cut may lose both.
 * This is not write-file-atomic, which ignores a short write on a full disk and takes a tenth of a build's time.
 */
export function writeAtomically(path: string, contents: string | Uint8Array, isDurable: boolean): void {
  const old = statSync(path, { throwIfNoEntry: false });
  const target = old ? realpathSync.native(path) : path;
  const temporary = `${target}.${Math.random().toString(36).slice(2)}.tmp`;
  const descriptor = openSync(temporary, "wx");
  try {
    try {
      if (old) fchmodSync(descriptor, old.mode);
      writeFileSync(descriptor, contents);
      if (isDurable) fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    // A file that root rewrites must stay writable for the server's own account.
    if (old && process.getuid?.() === 0) chownSync(temporary, old.uid, old.gid);
    renameSync(temporary, target);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}
