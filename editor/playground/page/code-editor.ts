import { autocompletion, type CompletionContext, type CompletionResult } from "@codemirror/autocomplete";
import { indentUnit } from "@codemirror/language";
import { linter, lintGutter, type Diagnostic } from "@codemirror/lint";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, hoverTooltip, type Tooltip } from "@codemirror/view";
import { basicSetup } from "codemirror";
import type { Cure } from "../../../compiler/diagnostics/diagnostic.js";
import { format } from "../../service/format.js";
import type { Problem } from "../worker/editing.js";
import { coloursFor } from "./colouring.js";
import { button, byId, element } from "./dom.js";
import { startWorker } from "./jobs.js";
import type { Project } from "./project.js";

const TYPING_PAUSE_MS = 200;
const MOST_LISTED = 50;

/** The little Markdown that hovers have: code blocks, and code in a line. */
function fromMarkdown(markdown: string): HTMLElement {
  const inline = (text: string): (Node | string)[] =>
    text
      .replace(/\*\*|\\(?=\W)/g, "")
      .split("`")
      .map((part, index) => (index % 2 === 1 ? element("code", {}, part) : part));
  const blocks = markdown
    .split(/```\w*\n?/)
    .map((part, index) =>
      index % 2 === 1 ? element("pre", {}, part.trim()) : element("p", {}, ...inline(part.trim())),
    );
  return element("div", { className: "hover" }, ...blocks);
}

export class CodeEditor {
  private readonly view: EditorView;
  private readonly jobs = startWorker().jobs;
  /** Each file keeps its cursor and its undo history. */
  private readonly states = new Map<string, EditorState>();
  private shown: string;
  /** Is told the cursor's line. */
  onLine: (line: number) => void = () => undefined;

  constructor(private readonly project: Project) {
    this.shown = project.active;
    this.view = new EditorView({ parent: byId("editor"), state: this.stateFor(project.active) });
    project.onChange(() => this.follow());
    byId("format").onclick = () => {
      const text = this.view.state.doc.toString();
      if (/\.(ser|txt)$/i.test(this.shown))
        this.apply({ title: "", edits: [{ start: 0, end: text.length, text: format(text) }] });
    };
  }

  goTo(path: string, line: number): void {
    if (!this.project.has(path)) return;
    this.project.open(path);
    const { doc } = this.view.state;
    const { from } = doc.line(Math.min(line, doc.lines));
    this.view.dispatch({ selection: { anchor: from }, effects: EditorView.scrollIntoView(from, { y: "center" }) });
    this.view.focus();
  }

  private follow(): void {
    const { active, files } = this.project;
    if (active === this.shown && this.view.state.doc.eq(this.view.state.toText(files[active] ?? ""))) return;
    this.states.set(this.shown, this.view.state);
    this.shown = active;
    this.view.setState(this.stateFor(active));
  }

  private stateFor(path: string): EditorState {
    const doc = this.project.files[path] ?? "";
    const kept = this.states.get(path);
    return kept?.doc.eq(kept.toText(doc)) ? kept : EditorState.create({ doc, extensions: this.extensionsFor(path) });
  }

  private extensionsFor(path: string): Extension {
    return [
      basicSetup,
      coloursFor(path),
      indentUnit.of(/\.ya?ml$/i.test(path) ? "  " : "    "),
      EditorView.contentAttributes.of({ "aria-label": `The text of ${path}` }),
      /\.json$/i.test(path) ? [] : EditorView.lineWrapping,
      linter(() => this.lint(path), { delay: TYPING_PAUSE_MS }),
      lintGutter(),
      autocompletion({ override: [(context) => this.complete(path, context)], icons: false }),
      hoverTooltip((view, offset) => this.explain(path, view.state.doc.lineAt(offset).text, offset)),
      EditorView.updateListener.of(({ docChanged, selectionSet, state }) => {
        if (docChanged) this.project.write(path || "script.ser", state.doc.toString());
        if (selectionSet) this.onLine(state.doc.lineAt(state.selection.main.head).number);
      }),
    ];
  }

  /** The editor has its own line ends, and offsets must count the same. */
  private filesNow(path: string): Record<string, string> {
    return { ...this.project.files, [path]: this.view.state.doc.toString() };
  }

  private apply({ edits }: Cure): void {
    this.view.dispatch({ changes: edits.map(({ start, end, text }) => ({ from: start, to: end, insert: text })) });
    this.view.focus();
  }

  private async lint(path: string): Promise<Diagnostic[]> {
    const { doc } = this.view.state;
    const problems = await this.jobs.problems(this.filesNow(path), path);
    // A cure is only right for the text that it was made for.
    const take = (cure: Cure): void => void (this.view.state.doc === doc && this.apply(cure));
    if (path === this.shown) this.list(problems, take);
    return problems.map(({ start, end, severity, message, cure }) => ({
      from: start,
      to: end,
      severity,
      message,
      actions: cure ? [{ name: cure.title, apply: () => take(cure) }] : [],
    }));
  }

  private list(problems: readonly Problem[], take: (cure: Cure) => void): void {
    const rows = problems.slice(0, MOST_LISTED).map(({ line, severity, message, cure }) =>
      element(
        "li",
        { className: severity },
        button(`Line ${line}`, () => this.goTo(this.shown, line), "place"),
        element("span", {}, message),
        cure && button(cure.title, () => take(cure), "small"),
      ),
    );
    byId("problems").replaceChildren(
      ...(rows.length > 0 ? rows : [element("li", { className: "fine" }, "No problems in this file.")]),
    );
  }

  private async complete(path: string, { state, pos, explicit }: CompletionContext): Promise<CompletionResult | null> {
    const line = state.sliceDoc(state.doc.lineAt(pos).from, pos);
    const found = await this.jobs.completions(this.filesNow(path), path, pos, line);
    if (!found || (found.typed === 0 && !explicit && !/(-> |\{|\.)$/.test(line))) return null;
    return { from: pos - found.typed, options: found.items.map(({ label, detail }) => ({ label, info: detail })) };
  }

  private async explain(path: string, line: string, offset: number): Promise<Tooltip | null> {
    const markdown = await this.jobs.hover(this.filesNow(path), path, offset, line);
    return markdown ? { pos: offset, above: true, create: () => ({ dom: fromMarkdown(markdown) }) } : null;
  }
}
