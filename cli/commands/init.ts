import { existsSync } from "node:fs";
import { isYaml } from "../../compiler/project.js";
import { findFiles } from "../../files/find.js";
import { isScript, SETTINGS_FILE } from "../../files/names.js";
import { replaceFile } from "../../files/write.js";
import { out } from "../output/terminal.js";

const SETTINGS = `# Settings for serc, which the command and the editor both read.

# released: the plugins that servers run today. next: SER's newest source. none: the scripts only run in serc.
server: released

# Make this the same as safe_scripts in SER's config, and take the # away.
# safeScripts: true

# scripts: [scripts]       where your scripts are, if not in this folder
# data: data               databases, configs, maps and schematics
# declare: [plugins.yml]   methods that other plugins add
# ignore: [maybe-unset]    codes that you do not want to see
`;

const FIRST_FILES = {
  "welcome.ser": `!-- OnEvent Joined
# Greets each player who joins.
Broadcast @evPlayer 5s "Welcome, {@evPlayer -> name}!"
`,
  "welcome.scenario.yml": `scripts: [welcome.ser]
steps:
  - join: { player: ada }
  - saw: { kind: broadcast, to: ada, text: "Welcome, ada!" }
`,
};

/** It never replaces a file. */
export function init(): number {
  const hasScripts = findFiles(["."], isScript).some(({ path }) => !isYaml({ path }));
  const isTaken = hasScripts || Object.keys(FIRST_FILES).some(existsSync);
  const files = { [SETTINGS_FILE]: SETTINGS, ...(isTaken ? {} : FIRST_FILES) };
  for (const [name, text] of Object.entries(files)) {
    if (existsSync(name)) out.line(`${name} is there already, and stays as it is.`);
    else {
      replaceFile(name, text, () => false);
      out.line(`Wrote ${name}.`);
    }
  }
  out.line("Next, run 'serc check' to find mistakes and 'serc test' to play your scenarios.");
  return 0;
}
