import { closeSync, openSync, readSync } from "node:fs";
import { atPath } from "../../files/find.js";

/** How the JavaScript and declaration files that serc writes begin. */
export const MARK = "// Compiled by serc";
/** And how its source maps do. */
export const MAP_MARK = '{"version":3,"x_serc":true';

export const isBuilt = (text: string): boolean => text.startsWith(MARK) || text.startsWith(MAP_MARK);

export function isBuiltFile(path: string): boolean {
  return atPath("read", path, () => {
    const descriptor = openSync(path, "r");
    try {
      const head = Buffer.alloc(MAP_MARK.length);
      readSync(descriptor, head);
      return isBuilt(head.toString());
    } finally {
      closeSync(descriptor);
    }
  });
}
