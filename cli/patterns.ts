import { existsSync } from "node:fs";
import { PathError } from "../files/find.js";

/** Windows leaves `*.ser` to the program. A path that exists is never taken for a pattern. */
export async function expandPatterns(paths: readonly string[]): Promise<string[]> {
  const expanded: string[] = [];
  for (const path of paths) {
    if (!/[*?]/.test(path) || existsSync(path)) {
      expanded.push(path);
      continue;
    }
    const { glob } = await import("tinyglobby");
    const pattern = path.replaceAll("\\", "/").replace(/[()[\]{}]/g, "\\$&");
    const found = await glob(pattern, { onlyFiles: false, expandDirectories: false });
    if (found.length === 0) throw new PathError(`No file matches ${path}.`);
    expanded.push(...found.sort());
  }
  return expanded;
}
