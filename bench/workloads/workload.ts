import { compileAll, evaluate } from "../../compiler/index.js";
import { createRuntime, FORMAT, type CompiledModule, type Runtime } from "../../games/index.js";
import type { Entry, Language, Trigger } from "../../runtime/engine/module.js";
import type { Game } from "../game.js";

/** One job, written four times. */
export interface Workload {
  readonly name: string;
  readonly files: Readonly<Record<string, string>>;
  /** As a good programmer would write it for the same host and scheduler. */
  byHand(host: Game["host"]): CompiledModule[];
  /** The body of a function. Players are numbers from 1, and `bench/peers/` has the host's functions. */
  readonly lua: string;
  /** The same, for QuickJS. */
  readonly quickJs: string;
  /** LuaJIT is a process of its own, where there is no game. */
  readonly needsGame?: boolean;
  /** Does the job once. By default, it starts `main`. */
  drive?(runtime: Runtime, game: Game): void;
}

export function handWritten(
  name: string,
  entry: Entry,
  trigger: Trigger = { kind: "manual" },
  language: Language = "ser",
): CompiledModule {
  const sections = [{ name, line: 1, trigger, waits: entry.constructor.name === "GeneratorFunction" }];
  return { format: FORMAT, name, file: name, language, imports: [], sections, link: () => [entry] };
}

export function compileFiles(files: Workload["files"]): CompiledModule[] {
  return compileAll(Object.entries(files).map(([filename, source]) => ({ filename, source }))).map(
    ({ code, diagnostics }) => {
      if (code === undefined)
        throw new Error(`${diagnostics[0].file}:${diagnostics[0].line} ${diagnostics[0].message}`);
      return evaluate(code);
    },
  );
}

/** A function that does the job once and gives the answer. */
export function prepare({ drive }: Pick<Workload, "drive">, modules: CompiledModule[], game: Game): () => string {
  const runtime = createRuntime({ host: game.host });
  runtime.load(modules);
  return () => {
    if (drive) drive(runtime, game);
    else runtime.start("main");
    return game.takeAnswer();
  };
}
