import { plural } from "../../runtime/values/show.js";
import { err, safe } from "./terminal.js";

/** One note for the whole run, since the same setting decides for every script. */
export function noteSafeScripts(paths: readonly string[]): void {
  if (paths.length === 0) return;
  const others = paths.length > 1 ? ` and ${plural(paths.length - 1, "other file")}` : "";
  err.line(
    `note: SER's SafeScripts setting, which is on unless you have turned it off, changes how ${safe(paths[0])}${others} will run. ` +
      "Put 'safeScripts: true' or 'safeScripts: false' in serc.yml, as in the plugin's config, to see where.",
  );
}
