// The views beside Play: Test, Find bugs, JavaScript and Map cost.
import { messageOf } from "../../../runtime/errors.js";
import { plural } from "../../../runtime/values/show.js";
import type { Failure } from "../../../sim/scenario/run.js";
import { documentKindOf } from "../../documents/kinds.js";
import type { Bug } from "../worker/tools.js";
import type { CodeEditor } from "./code-editor.js";
import { button, byId, element } from "./dom.js";
import { Runner } from "./jobs.js";
import type { Project } from "./project.js";

export type Tool = "test" | "bugs" | "javascript" | "map";

const note = (text: string): HTMLElement => element("p", { className: "note" }, text);

export function failureRow(
  { file, line, message, details }: Failure,
  editor: CodeEditor,
  project: Project,
): HTMLElement {
  return element(
    "li",
    { className: "error" },
    project.has(file) && button(`${file}:${line}`, () => editor.goTo(file, line), "place"),
    element("span", {}, message, details.length > 0 && element("pre", {}, details.join("\n"))),
  );
}

export class ToolViews {
  private readonly runner = new Runner();

  constructor(
    private readonly project: Project,
    private readonly editor: CodeEditor,
    private readonly watch: (scenario: string) => void,
  ) {
    editor.onLine = (line) => this.markJavaScript(line);
  }

  async show(tool: Tool): Promise<void> {
    const view = byId(tool);
    if (tool === "bugs" || view.childElementCount === 0)
      view.replaceChildren(note(tool === "bugs" ? "Playing hundreds of rounds in search of errors…" : "Working…"));
    try {
      const isFirst = !view.querySelector("[data-from]");
      view.replaceChildren(...(await this[tool]()));
      // A module starts with its tables, which are of less interest than its code.
      if (isFirst)
        view.scrollTop = (view.querySelector<HTMLElement>("button[data-from]")?.offsetTop ?? 0) - view.offsetTop - 80;
    } catch (error) {
      view.replaceChildren(note(messageOf(error)));
    }
  }

  private async test(): Promise<HTMLElement[]> {
    const results = await this.runner.run((jobs) => jobs.test(this.project.files));
    if (results.length === 0) return [note("There is no scenario yet. Do something under Play, and save it as one.")];
    const failed = results.filter(({ failures }) => failures.length > 0).length;
    const cards = results.map(({ path, failures }) =>
      element(
        "section",
        { className: "card" },
        element(
          "h3",
          {},
          element(
            "span",
            { className: failures.length > 0 ? "badge bad" : "badge" },
            failures.length > 0 ? "Failed" : "Passed",
          ),
          path,
        ),
        button("Watch it", () => this.watch(path), "small"),
        element(
          "ul",
          { className: "messages" },
          ...failures.map((failure) => failureRow(failure, this.editor, this.project)),
        ),
      ),
    );
    return [element("h2", {}, `${results.length - failed} passed, ${failed} failed`), ...cards];
  }

  private async bugs(): Promise<HTMLElement[]> {
    const { bugs, rounds, lines, reached } = await this.runner.run((jobs) => jobs.explore(this.project.files));
    return [
      element("h2", {}, bugs.length === 0 ? "Nothing went wrong" : plural(bugs.length, "finding")),
      element("p", { className: "summary" }, `${rounds} rounds reached ${reached} of your ${lines} lines.`),
      ...bugs.map((bug) => this.bugCard(bug)),
    ];
  }

  private bugCard({ source, text, scenario, path }: Bug): HTMLElement {
    const [, file, line] = /^(.*):(\d+)$/.exec(source) ?? [];
    const keep = (): void => {
      const free = this.project.freePath(path);
      this.project.write(free, scenario);
      this.watch(free);
    };
    return element(
      "section",
      { className: "card" },
      element(
        "h3",
        {},
        button(source, () => this.editor.goTo(file, Number(line)), "place"),
      ),
      button("Save and watch it", keep, "small"),
      element("p", {}, text),
      element("pre", {}, scenario),
    );
  }

  private async javascript(): Promise<HTMLElement[]> {
    const { files, active } = this.project;
    const lines = await this.runner.run((jobs) => jobs.javascript(files, active));
    const rows = lines.map(({ text, from }) => {
      const cells = [element("span", { className: "from" }, String(from ?? "")), text];
      const row = from
        ? element("button", { onclick: () => this.editor.goTo(active, from) }, ...cells)
        : element("div", {}, ...cells);
      row.dataset.from = String(from);
      return row;
    });
    return [
      element("p", { className: "summary" }, `Each number is the line of ${active} that the code came from.`),
      element("div", { className: "code" }, ...rows),
    ];
  }

  private markJavaScript(line: number): void {
    const rows = byId("javascript").querySelectorAll<HTMLElement>("[data-from]");
    for (const row of rows) row.classList.toggle("marked", row.dataset.from === String(line));
    byId("javascript").querySelector(".marked")?.scrollIntoView({ block: "nearest" });
  }

  private async map(): Promise<HTMLElement[]> {
    const { files, active } = this.project;
    const path = [active, ...Object.keys(files)].find((each) => documentKindOf(each, files[each]) === "schematic");
    if (!path) return [note("Drop a ProjectMER schematic (.json) on this page to see what it will cost your players.")];
    const frame = element("iframe", {
      title: `The clusters of ${path}`,
      srcdoc: await this.runner.run((jobs) => jobs.clusterPlan(files, path)),
    });
    frame.sandbox.add("allow-scripts");
    return [frame];
  }
}
