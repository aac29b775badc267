import { readFileSync } from "node:fs";
import { isWorthOpening, withFiles } from "../../editor/playground/embed.js";
import { findFiles, readScript } from "../../files/find.js";
import { replaceFile } from "../../files/write.js";
import { err, out, safe } from "../output/terminal.js";
import { requireScripts } from "../project.js";
import { uninterrupted } from "../uninterrupted.js";

export interface PlaygroundOptions {
  readonly out: string;
}

export async function playground(paths: readonly string[], options: PlaygroundOptions): Promise<number> {
  const found = findFiles(paths, isWorthOpening).map(readScript);
  for (const { path, unreadable } of found)
    if (unreadable) err.line(`Left out ${safe(path)}: ${safe(unreadable.problem)}`);
  const files = found.filter(({ unreadable }) => !unreadable).map(({ file, text }) => [file, text]);
  if (paths.length > 0) requireScripts(files.length, paths);

  // The build puts the page beside this module's bundle.
  const page = readFileSync(new URL("playground.html", import.meta.url), "utf8");
  const filled = paths.length > 0 ? withFiles(page, Object.fromEntries(files)) : page;
  await uninterrupted(() => replaceFile(options.out, filled, (old) => old.includes("<title>serc playground</title>")));
  out.line(`Wrote ${safe(options.out)}. Open it in a browser.`);
  return 0;
}
