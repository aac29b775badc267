// The commands and their options. Each command's code is loaded when it is called, so that the others cost nothing.
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { SERVERS } from "../files/servers.js";
import { VERSION } from "../files/version.js";
import { readDuration } from "../runtime/values/words.js";
import { err, out, safe } from "./output/terminal.js";
import { applySettings } from "./settings.js";

function whole(min: number, max = Number.MAX_SAFE_INTEGER): (written: string) => number {
  return (written) => {
    if (/^-?\d+$/.test(written) && Number(written) >= min && Number(written) <= max) return Number(written);
    throw new InvalidArgumentError(
      `It must be a whole number${max < Number.MAX_SAFE_INTEGER ? ` from ${min} to ${max}` : min >= 0 ? ` of at least ${min}` : ""}.`,
    );
  };
}

function duration(written: string): number {
  const ms = readDuration(written);
  if (ms === undefined) throw new InvalidArgumentError("It must be a number with a unit, such as 30s, 10m or 2h.");
  return ms;
}

function shard(written: string): [number, number] {
  const [index, count] = (/^(\d+)\/(\d+)$/.exec(written) ?? []).slice(1).map(Number);
  if (!(index >= 1 && index <= count)) throw new InvalidArgumentError("It must be like 1/4, counted from 1.");
  return [index, count];
}

const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];
const MOST_PLAYERS = 10_000;

function formatOption(...more: string[]): Option {
  return new Option("--format <format>", "print for people, or for a program")
    .choices(["text", "json", ...more])
    .default("text");
}

const OPTIONS = {
  format: () => formatOption(),
  lang: () =>
    new Option("--lang <language>", "the files' language, if not told by name and content").choices([
      "ser",
      "uci",
      "chatgames",
    ]),
  server: () =>
    new Option("--server <name>", "the server that the scripts are for; what it would not load is an error").choices(
      SERVERS,
    ),
  declare: () =>
    new Option("--declare <file>", "methods that other plugins add, as YAML or a JavaScript module").argParser(
      repeated,
    ),
  players: () => new Option("--players <count>", "how many players join").argParser(whole(0, MOST_PLAYERS)).default(8),
  seed: () =>
    new Option("--seed <number>", "the same seed gives the same result (default: 1)").argParser(
      whole(-Number.MAX_SAFE_INTEGER),
    ),
  budget: () =>
    new Option("--budget <steps>", "loop passes and calls between two waits (default: 1000000)").argParser(whole(1)),
  data: () => new Option("--data <folder>", "where databases, configs, schematics and maps are"),
  allowNet: () => new Option("--allow-net <host>", "really send requests to this host").argParser(repeated),
};

/** `finish` gets the exit status. */
function createProgram(finish: (status: number) => void): Command {
  const program = new Command("serc")
    .description("Compiles, checks and tests SER, UCI and ChatGames scripts, without a game server.")
    .version(VERSION)
    .showSuggestionAfterError()
    .exitOverride()
    .configureOutput({
      getOutHasColors: () => false,
      getErrHasColors: () => false,
      writeOut: (text) => out.line(text.trimEnd()),
      writeErr: (text) => err.line(text.trimEnd().split("\n").map(safe).join("\n")),
    });

  function command(usage: string, description: string, ...shared: (keyof typeof OPTIONS)[]): Command {
    const created = program.command(usage).description(description);
    for (const name of shared) created.addOption(OPTIONS[name]());
    return created.hook("preAction", async ({ processedArgs }) => {
      if (usage.includes("paths..."))
        processedArgs[0] = await (await import("./patterns.js")).expandPatterns(processedArgs[0]);
    });
  }

  command(
    "check [paths...]",
    "find mistakes, and say what a real server would do otherwise",
    "server",
    "lang",
    "declare",
  )
    .addOption(formatOption("github"))
    .option("--strict", "fail on warnings too")
    .option("--portability", "also report the findings that are doubtful for your server")
    .action(async (paths, options) =>
      finish(await (await import("./commands/check.js")).check(...(await applySettings(paths, options)))),
    );

  command(
    "run [paths...]",
    "play a round with scripts, or play one scenario",
    "players",
    "seed",
    "budget",
    "data",
    "allowNet",
    "format",
    "lang",
    "declare",
  )
    .option("--bots", "let the players fight, escape, vote and use commands, until the round has ended")
    .option("--scratch", "read the data folder, and keep what scripts write in memory")
    .option("--verbose", "also show what the players and the game do")
    .option("--for <duration>", "the most virtual time to play (default: 10m; with --bots, one round)", duration)
    .action(async (paths, options) =>
      finish(await (await import("./commands/run.js")).run(...(await applySettings(paths, options)))),
    );

  command("test [paths...]", "play every *.scenario.yml", "server", "seed", "budget", "data", "allowNet", "declare")
    .addOption(formatOption("junit"))
    .option("--watch", "play them again after each change")
    .option("--coverage", "show the script lines that never ran")
    .action(async (paths, options) => finish(await (await import("./commands/test.js")).test(paths, options)));

  command("build <paths...>", "compile scripts to JavaScript modules", "server", "lang", "declare")
    .option("-o, --out <folder>", "where to write them", "dist")
    .option("--package <name>", "make the folder an npm package")
    .option("--watch", "build again after each change")
    .option("--no-optimise", "leave the optimiser out")
    .action(async (paths, options) =>
      finish(await (await import("./commands/build.js")).build(...(await applySettings(paths, options)))),
    );

  command(
    "bench [paths...]",
    "measure how fast each section of your scripts runs",
    "players",
    "seed",
    "data",
    "format",
    "lang",
    "declare",
  )
    .option("--compare <file>", "show the change from an earlier result of --format json")
    .addOption(
      new Option("--time <duration>", "how long to measure each section").argParser(duration).default(200, "200ms"),
    )
    .action(async (paths, options) =>
      finish(await (await import("./commands/bench.js")).bench(...(await applySettings(paths, options)))),
    );

  command("cluster <path>", "show what a ProjectMER schematic, a map or a folder will cost players", "format")
    .option("--tune", "try settings, and show the best trades")
    .option("--config <file>", "MEROptimizer's YAML settings")
    .option("--report <file>", "write an HTML page with a plan view")
    .action(async (path, options) => finish(await (await import("./commands/cluster.js")).cluster(path, options)));

  command(
    "explore [paths...]",
    "play rounds in search of errors, led by the lines that have yet to run",
    "players",
    "seed",
    "budget",
    "data",
    "format",
    "declare",
  )
    .option("--rounds <count>", "how many rounds", whole(1), 1500)
    .option("-o, --out <folder>", "where to write a scenario for each finding", "serc-findings")
    .option("--shard <i/n>", "play only the i-th of n shares of the rounds", shard)
    .action(async (paths, options) =>
      finish(await (await import("./commands/explore.js")).explore(...(await applySettings(paths, options)))),
    );

  command("migrate <paths...>", "rewrite SER into forms that a real server runs as meant", "server", "declare")
    .option("--write", "change the files, and not only show the difference")
    .action(async (paths, options) =>
      finish(await (await import("./commands/migrate.js")).migrate(...(await applySettings(paths, options)))),
    );

  command(
    "docs [name...]",
    "explain a method, event, property, enum, keyword or diagnostic code, or search by words",
    "declare",
  ).action(async (words, options) =>
    finish(await (await import("./commands/docs.js")).docs(words.join(" "), (await applySettings([], options))[1])),
  );

  command("format [paths...]", "indent SER scripts, and even out their spaces")
    .option("--check", "change nothing, and fail if a file would change")
    .action(async (paths, options) =>
      finish(await (await import("./commands/format.js")).format(...(await applySettings(paths, options)))),
    );

  command("playground [paths...]", "write one web page in which to edit, play and test scripts")
    .option("-o, --out <file>", "the page to write", "playground.html")
    .action(async (paths, options) =>
      finish(await (await import("./commands/playground.js")).playground(paths, options)),
    );

  command("init", "write serc.yml, and a first script with its scenario where there is none").action(async () =>
    finish((await import("./commands/init.js")).init()),
  );

  command("lsp", "be a language server on standard input and output", "declare")
    .addOption(new Option("--stdio", "accepted, since editors pass it").hideHelp())
    .addOption(new Option("--clientProcessId <id>", "likewise").hideHelp())
    .action(async (options) => finish(await (await import("./commands/lsp.js")).lsp(options)));

  return program;
}

/** Gives the exit status. */
export async function runProgram(): Promise<number> {
  let status = 0;
  try {
    await createProgram((result) => (status = result)).parseAsync();
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    status = error.exitCode === 0 ? 0 : 2;
  }
  return status;
}
