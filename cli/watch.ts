import { watch as watchPaths } from "chokidar";
import { basename } from "node:path";
import { isPassedOver, statOf } from "../files/find.js";
import { explain } from "./failure.js";
import { err } from "./output/terminal.js";

/** Editors save in several steps, so the work waits for this much quiet. */
const SETTLE_MS = 60;

/** Does the work now and after each change, until the process is ended. */
export async function watch(paths: readonly string[], build: () => Promise<unknown>): Promise<never> {
  paths.forEach(statOf);
  const watcher = watchPaths([...paths], {
    ignoreInitial: true,
    followSymlinks: false,
    ignored: (path, stats) =>
      !paths.some((each) => basename(each) === basename(path)) &&
      (isPassedOver(basename(path)) || (stats?.isFile() === true && !/\.(ser|txt|ya?ml)$/i.test(path))),
  });
  let builds: Promise<unknown> = new Promise<void>((ready) => watcher.once("ready", ready));
  let timer: NodeJS.Timeout | undefined;
  const rebuild = (): void => {
    builds = builds.then(build).catch((error) => err.line(explain(error).message));
  };
  watcher.on("all", (event) => {
    if (event === "addDir") return;
    clearTimeout(timer);
    timer = setTimeout(rebuild, SETTLE_MS);
  });
  watcher.on("error", (error) => err.line(explain(error).message));
  rebuild();
  await builds;
  err.line("Watching for changes. Press Ctrl-C to stop.");
  return new Promise(() => undefined);
}
