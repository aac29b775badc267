// Every file that serc writes goes through here.
import {
  chownSync,
  closeSync,
  fchmodSync,
  fsyncSync,
  openSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { atPath, PathError } from "./find.js";

/**
 * What an existing file must be for serc to replace it: one whose change the user has asked for, as with a database or
 * `migrate --write`, or one that serc knows by its text as its own.
 */
export type Claim = "askedFor" | ((text: string) => boolean);

const TEMPORARY = /\.serc-(\d+)\.tmp$/;
const WRITABLE = 0o222;

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

const swept = new Set<string>();

/** A process that is killed in the middle of a write cannot tidy up, so the next one does. */
function sweep(folder: string): void {
  if (swept.has(folder)) return;
  swept.add(folder);
  for (const name of readdirSync(folder)) {
    const pid = Number(TEMPORARY.exec(name)?.[1]);
    if (pid === process.pid || (pid > 0 && !isRunning(pid)))
      rmSync(join(folder, name), { force: true, recursive: true });
  }
}

/**
 * Leaves the old contents or the new, whenever the process dies. Without `isDurable`, a power cut may lose both.
 * A file that would not change is not touched, and gives false.
 * This is not write-file-atomic, which ignores a short write on a full disk and takes a tenth of a build's time.
 */
export function replaceFile(path: string, contents: string | Uint8Array, claim: Claim, isDurable = false): boolean {
  return atPath("write", path, () => {
    const old = statSync(path, { throwIfNoEntry: false });
    const target = old ? realpathSync.native(path) : path;
    sweep(dirname(target));
    if (old) {
      if (!old.isFile())
        throw new PathError(`Cannot write ${path}: it is ${old.isDirectory() ? "a folder" : "not a regular file"}.`);
      const before = readFileSync(path);
      if (before.equals(Buffer.from(contents))) return false;
      if (claim !== "askedFor" && old.size > 0 && !claim(before.toString()))
        throw new PathError(`${path} was not written by serc, so it is left alone. Choose another name.`);
      if ((old.mode & WRITABLE) === 0) throw new PathError(`Cannot write ${path}: it is marked read-only.`);
    }

    const temporary = `${target}.serc-${process.pid}.tmp`;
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
    return true;
  });
}
