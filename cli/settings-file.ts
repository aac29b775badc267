import { dirname, isAbsolute, join } from "node:path";
import { IGNORABLE_CODES } from "../compiler/diagnostics/catalogue.js";
import type { Settings } from "../files/serc-yml.js";
import { interpretSettings } from "../files/serc-yml.js";
import { readSettings } from "../files/settings.js";

/** Paths in the file start from its own folder. Throws a `ContentError` at the first mistake. */
export function readSettingsFile(path: string): Settings {
  const pathOf = (written: string): string => (isAbsolute(written) ? written : join(dirname(path), written));
  return readSettings(path, (root) => interpretSettings(root, IGNORABLE_CODES, pathOf));
}
