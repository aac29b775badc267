// The language service, as the page asks for it.
import { cureOf, type Cure, type Diagnostic } from "../../../compiler/diagnostics/diagnostic.js";
import { isScenario } from "../../../files/names.js";
import { standardLibrary } from "../../../games/library.js";
import type { Span } from "../../../grammar/tokens.js";
import { allTopics, type Topic } from "../../reference/topics.js";
import { completionsAt, type Completions } from "../../service/completion.js";
import { MemoryDisk } from "../../service/memory-disk.js";
import { hoverAt } from "../../service/navigation.js";
import { scenarioCompletions, scenarioHover } from "../../service/scenario-help.js";
import { Workspace } from "../../service/workspace.js";
import type { Files } from "../embed.js";

export type Problem = Span & Pick<Diagnostic, "line" | "severity" | "message"> & { readonly cure?: Cure };

const disk = new MemoryDisk();
const workspace = new Workspace(disk);
workspace.roots = [""];
let topics: Topic[] | undefined;

/** Only one file counts as open, so the others are read from the disk and kept while they do not change. */
async function withOpen<Result>(
  files: Files,
  path: string,
  answer: (checked: ReturnType<Workspace["check"]>) => Result,
): Promise<Result> {
  disk.files.clear();
  for (const [name, text] of Object.entries(files)) disk.files.set(name, text);
  // A mistake in serc.yml shows in its own tab.
  await workspace.readSettings(path).catch(() => undefined);
  workspace.refresh(path);
  const result = answer(workspace.check(path, files[path] ?? ""));
  workspace.close(path);
  return result;
}

export function problems(files: Files, path: string): Promise<Problem[]> {
  return withOpen(files, path, (checked) => {
    if (!checked) return [];
    const { source, reporter } = checked;
    return reporter.diagnostics.map((each) => {
      const { line, column, endLine, endColumn, severity, message } = each;
      return {
        start: source.offset(line, column),
        end: source.offset(endLine, endColumn),
        line,
        severity,
        message,
        cure: cureOf(each, source),
      };
    });
  });
}

/** `line` is the text of the line up to `offset`. */
export function completions(
  files: Files,
  path: string,
  offset: number,
  line: string,
): Promise<Completions | undefined> {
  return withOpen(files, path, () => {
    const unit = workspace.unitOf(path);
    if (isScenario(path)) return scenarioCompletions(line);
    return unit && completionsAt({ unit, offset, line, neighbours: workspace.neighboursOf(path) });
  });
}

/** Markdown. `line` is the whole line at `offset`. */
export function hover(files: Files, path: string, offset: number, line: string): Promise<string | undefined> {
  return withOpen(files, path, () => {
    const unit = workspace.unitOf(path);
    if (isScenario(path)) return scenarioHover(line);
    return unit && hoverAt(unit, offset, (topics ??= allTopics(standardLibrary())));
  });
}
