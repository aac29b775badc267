// The keys of serc.yml.
import type { ServerName } from "./servers.js";
import { SERVERS } from "./servers.js";
import * as read from "./yaml-fields.js";
import type { YamlNode } from "./yaml.js";

export interface Settings {
  readonly server?: ServerName;
  readonly safeScripts?: boolean;
  readonly scripts?: readonly string[];
  readonly data?: string;
  readonly declare?: readonly string[];
  readonly ignore?: readonly string[];
}

export const SETTINGS_KEYS = ["server", "safeScripts", "scripts", "data", "declare", "ignore"] as const;

/** `codes` are those that can be ignored. `pathOf` turns a path as it is written into one that can be opened. */
export function interpretSettings(
  root: YamlNode,
  codes: readonly string[],
  pathOf: (written: string) => string,
): Settings {
  const fields = new read.Fields(root, "serc.yml", SETTINGS_KEYS);
  const path = (node: YamlNode): string => pathOf(read.text(node, "A path"));
  return {
    server: fields.optional("server", (node) => read.choice(node, "server", SERVERS)),
    safeScripts: fields.optional("safeScripts", read.bool),
    scripts: fields.optional("scripts", read.list)?.map(path),
    data: fields.optional("data", path),
    declare: fields.optional("declare", read.list)?.map(path),
    ignore: fields.optional("ignore", read.list)?.map((node) => read.choice(node, "diagnostic code", codes)),
  };
}
