import { watch as watchPaths, type FSWatcher } from "chokidar";
import { basename } from "node:path";
import { statOf } from "../files/find.js";
import { isPassedOver } from "../files/names.js";
import { explain } from "./failure.js";
import { err } from "./output/terminal.js";

/** Editors save in several steps, so the work waits for this much quiet. */
const SETTLE_MS = 60;

/** Calls back once the scripts below these paths have changed and settled. */
export function onChanges(paths: readonly string[], changed: () => void): FSWatcher {
  const watcher = watchPaths([...paths], {
    ignoreInitial: true,
    followSymlinks: false,
    ignored: (path, stats) =>
      !paths.some((each) => basename(each) === basename(path)) &&
      (isPassedOver(basename(path)) || (stats?.isFile() === true && !/\.(ser|txt|ya?ml)$/i.test(path))),
  });
  let timer: NodeJS.Timeout | undefined;
  return watcher.on("all", (event) => {
    if (event === "addDir") return;
    clearTimeout(timer);
    timer = setTimeout(changed, SETTLE_MS);
  });
}

/** Does the work now and after each change, until the process is ended. */
export async function watch(paths: readonly string[], build: () => Promise<unknown>): Promise<never> {
  paths.forEach(statOf);
  const watcher = onChanges(paths, rebuild);
  let builds: Promise<unknown> = new Promise<void>((ready) => watcher.once("ready", ready));
  function rebuild(): void {
    builds = builds.then(build).catch((error) => err.line(explain(error).message));
  }
  watcher.on("error", (error) => err.line(explain(error).message));
  rebuild();
  await builds;
  err.line("Watching for changes. Press Ctrl-C to stop.");
  return new Promise(() => undefined);
}
