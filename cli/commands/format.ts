import { readFileSync } from "node:fs";
import { isYaml } from "../../compiler/project.js";
import { format as formatScript } from "../../editor/service/format.js";
import { readScripts } from "../../files/find.js";
import { encodeLike } from "../../files/text-file.js";
import { plural } from "../../runtime/values/show.js";
import { replaceFile, uninterrupted } from "../build/output-folder.js";
import { err, out, safe } from "../output/terminal.js";
import { requireScripts } from "../project.js";

export interface FormatOptions {
  readonly check?: boolean;
}

export async function format(paths: readonly string[], { check }: FormatOptions): Promise<number> {
  const files = readScripts(paths).filter((file) => !isYaml(file));
  requireScripts(files.length, paths);
  let changed = 0;
  for (const { path, text, unreadable } of files) {
    if (unreadable) err.line(`${safe(path)}: ${safe(unreadable.problem)}`);
    const formatted = formatScript(text);
    if (formatted === text) continue;
    changed++;
    out.line(safe(path));
    if (!check) await uninterrupted(() => replaceFile(path, encodeLike(readFileSync(path), formatted)));
  }
  const count = plural(changed, "file");
  out.line(changed === 0 ? "Nothing to change." : check ? `${count} would change.` : `Formatted ${count}.`);
  return (check && changed > 0) || files.some(({ unreadable }) => unreadable) ? 1 : 0;
}
