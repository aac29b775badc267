import { structuredPatch } from "diff";
import { migrate as migrateScript } from "../../compiler/front/ser/migrate/migrate.js";
import { analyse, isYaml } from "../../compiler/project.js";
import { readScripts } from "../../files/find.js";
import { Source } from "../../files/source.js";
import { plural } from "../../runtime/values/show.js";
import { printDiagnostic } from "../output/diagnostics.js";
import { out, safe } from "../output/terminal.js";
import { declaredMethods, requireScripts, type SourceOptions } from "../project.js";
import { rewrite } from "../rewrite.js";

export interface MigrateOptions extends SourceOptions {
  readonly write?: boolean;
}

function printDiff(path: string, before: string, after: string): void {
  const [old, current] = [before, after].map((text) => text.replace(/\r\n?/g, "\n"));
  out.line(out.paint("bold", `--- ${safe(path)}\n+++ ${safe(path)}`));
  for (const { oldStart, oldLines, newStart, newLines, lines } of structuredPatch(path, path, old, current, "", "", {
    context: 1,
  }).hunks) {
    out.line(out.paint("cyan", `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`));
    for (const line of lines.map(safe))
      out.line(line[0] === "-" ? out.paint("red", line) : line[0] === "+" ? out.paint("green", line) : line);
  }
  out.line();
}

export async function migrate(paths: readonly string[], options: MigrateOptions): Promise<number> {
  const files = readScripts(paths).filter((file) => !isYaml(file));
  requireScripts(files.length, paths);
  const methods = await declaredMethods(options);
  const { server, ignore } = options;
  const units = analyse(files, { methods });
  let [changed, refused, leftOver] = [0, 0, 0];
  for (const file of files) {
    const { text, left } = migrateScript(
      file,
      { methods, server, ignore },
      units.filter(({ source }) => source.path !== file.path),
    );
    if (text !== file.text) {
      printDiff(file.path, file.text, text);
      if (!options.write || (await rewrite(file, text))) changed++;
      else refused++;
    }
    for (const diagnostic of left) printDiagnostic(diagnostic, new Source(file.path, text), out);
    leftOver += left.length;
  }
  const outcome =
    changed + refused === 0
      ? "Nothing to change"
      : options.write
        ? `Rewrote ${plural(changed, "file")}`
        : `${plural(changed, "file")} would change; add --write to do it`;
  out.line(
    `${outcome}.${leftOver > 0 ? ` ${plural(leftOver, "place")} above cannot be rewritten safely, and must be changed by hand.` : ""}`,
  );
  return refused > 0 ? 2 : Number(leftOver > 0);
}
