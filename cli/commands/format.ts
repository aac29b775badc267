import { isYaml } from "../../compiler/project.js";
import { format as formatScript } from "../../editor/service/format.js";
import { readScripts } from "../../files/find.js";
import { plural } from "../../runtime/values/show.js";
import { err, out, safe } from "../output/terminal.js";
import { requireScripts } from "../project.js";
import { rewrite } from "../rewrite.js";

export interface FormatOptions {
  readonly check?: boolean;
}

export async function format(paths: readonly string[], { check }: FormatOptions): Promise<number> {
  const files = readScripts(paths).filter((file) => !isYaml(file));
  requireScripts(files.length, paths);
  let [changed, refused] = [0, 0];
  for (const file of files) {
    const { path, text, unreadable } = file;
    if (unreadable) err.line(`${safe(path)}: ${safe(unreadable.problem)}`);
    const formatted = formatScript(text);
    if (formatted === text) continue;
    if (check || (await rewrite(file, formatted))) {
      changed++;
      out.line(safe(path));
    } else refused++;
  }
  const count = plural(changed, "file");
  out.line(
    changed === 0
      ? refused > 0
        ? "Nothing was changed."
        : "Nothing to change."
      : check
        ? `${count} would change.`
        : `Formatted ${count}.`,
  );
  if (refused > 0) return 2;
  return (check && changed > 0) || files.some(({ unreadable }) => unreadable) ? 1 : 0;
}
