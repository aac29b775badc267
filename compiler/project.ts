// Lowers and checks a set of files together.
import { Source } from "../files/source.js";
import { serLibrary } from "../games/scpsl/ser.js";
import type { Declared, Game } from "../runtime/declare/game.js";
import { declaredIn } from "../runtime/declare/game.js";
import type { Library } from "../runtime/declare/library.js";
import type { Language } from "../runtime/engine/module.js";
import { LIMITS } from "../runtime/limits.js";
import { checkSection } from "./check/section.js";
import { danglingLink, hiddenExtension, legacyEncoding } from "./diagnostics/files.js";
import type { RealServer, VerdictOptions } from "./diagnostics/finding.js";
import { verdictFor } from "./diagnostics/finding.js";
import { Reporter } from "./diagnostics/reporter.js";
import { badEncoding, tooLarge, unknownLanguage } from "./diagnostics/syntax.js";
import type { Lowering, YamlFrontEnd } from "./front/front-end.js";
import { lowerSer } from "./front/ser/lower.js";
import type { Program } from "./ir.js";
import { lint } from "./lint/lint.js";
import { markReceivers } from "./receivers.js";

export interface ScriptFile {
  /** The name that diagnostics give it. */
  readonly path: string;
  /** The name that its module and the trace give it; by default, `path`. */
  readonly file?: string;
  /** The name that scripts call it by; by default, that of `file`. */
  readonly name?: string;
  readonly text: string;
  /** Why the file could not be read as text, if it could not. */
  readonly unreadable?: { readonly problem: string; readonly line?: number; readonly isTooLarge?: boolean };
  /** The legacy code page that it was read in. */
  readonly codePage?: string;
  /** It is a link that leads nowhere. */
  readonly isDangling?: boolean;
  /** By default it follows from the extension and, for YAML, the content. */
  readonly language?: Language;
  /** It was found in a folder, so YAML in none of the languages is passed over. */
  readonly isOptional?: boolean;
  /** No server will ever get it, as with the lines of SER in a scenario. */
  readonly staysInSerc?: boolean;
}

export interface ProjectOptions extends VerdictOptions {
  /** Declarations of the methods and actions that other plugins add. */
  readonly methods?: readonly Declared[];
  /** A game of your own, from `defineGame`. */
  readonly game?: Game;
  /** The codes of warnings and of a server's findings that are not wanted. */
  readonly ignore?: readonly string[];
}

export interface AnalyseOptions extends ProjectOptions {
  /** Unless a server is named, report this one's findings as warnings. */
  readonly assumesServer?: RealServer;
}

export interface Unit extends Lowering {
  readonly file: string;
  /** Absent when the file could not be read at all. */
  readonly program: Program | undefined;
}

export function isYaml({ path, language }: Pick<ScriptFile, "path" | "language">): boolean {
  return language ? language !== "ser" : /\.ya?ml$/i.test(path);
}

/**
 * `yaml` is passed in so that a caller with no YAML files need not load its parser and its two languages.
 * `neighbours` were analysed earlier. The files are checked against them, and they get no further diagnostics.
 */
export function analyse(
  files: readonly ScriptFile[],
  options: AnalyseOptions,
  yaml?: YamlFrontEnd,
  neighbours: readonly Unit[] = [],
): Unit[] {
  const library = (yaml?.library() ?? serLibrary).with(declaredIn(options));
  const units = files.flatMap((file) => lower(file, library, options, yaml) ?? []);
  markReceivers(units);
  for (const { program, reporter } of units) {
    for (const section of program?.sections ?? []) {
      checkSection(section, library, reporter);
    }
    program?.explainErrors?.();
  }
  lint(units, neighbours);
  return units;
}

function lower(
  script: ScriptFile,
  library: Library,
  options: AnalyseOptions,
  yaml: YamlFrontEnd | undefined,
): Unit | undefined {
  const { path, file = path, unreadable } = script;
  const source = new Source(
    path,
    unreadable ? "\n".repeat((unreadable.line ?? 1) - 1) : script.text.replace(/^\ufeff/, ""),
  );
  const verdict = script.staysInSerc ? undefined : verdictFor(options, options.assumesServer);
  const reporter = new Reporter(source, verdict, options.ignore);
  const name = script.name ?? file.replace(/^.*[/\\]/s, "").replace(/(?<=.)\.[^.]*$/s, "");
  const unit: Unit = { source, name, file, library, reporter, program: undefined };
  const start = { start: 0, end: 0 };
  const binaryAt = source.text.indexOf("\0");

  if (script.codePage) reporter.report(legacyEncoding, start, script.codePage);
  if (script.isDangling) {
    reporter.report(danglingLink, start);
    return { ...unit, program: { language: "ser", sections: [] } };
  }
  if (!script.language && /\.ya?ml\.txt$/i.test(path)) reporter.report(hiddenExtension, start, name);
  else if (unreadable?.isTooLarge || source.text.length > LIMITS.scriptBytes) reporter.report(tooLarge, start, "file");
  else if (unreadable)
    reporter.report(badEncoding, { start: source.text.length, end: source.text.length }, unreadable.problem);
  else if (binaryAt >= 0) {
    reporter.report(
      badEncoding,
      { start: binaryAt, end: binaryAt + 1 },
      "This file holds a NUL character, so it is not plain text. Save it as UTF-8.",
    );
  } else {
    const program = isYaml(script) ? yaml?.lower(unit, script.language, script.isOptional ?? false) : lowerSer(unit);
    if (program) return { source, name, file, library, reporter, program };
    if (script.isOptional && !reporter.hasErrors) return undefined;
    if (!reporter.hasErrors) reporter.report(unknownLanguage, start);
  }
  return unit;
}
