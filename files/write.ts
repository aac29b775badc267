import { writeFileSync } from "node:fs";
import writeFileAtomic from "write-file-atomic";

/** Leaves the old contents or the new, whenever the process dies. Without `isDurable`, a power cut may lose both. */
export function writeAtomically(path: string, contents: string | Uint8Array, isDurable: boolean): void {
  // The package ignores a short write, as on a full disk, and would put half a file in place.
  writeFileAtomic.sync(path, "", {
    fsync: isDurable,
    tmpfileCreated: (temporary) => writeFileSync(temporary, contents),
  });
}
