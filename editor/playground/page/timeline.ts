// The list of what has happened so far.
import type { Entry } from "../worker/recording.js";
import type { CodeEditor } from "./code-editor.js";
import { byId, element } from "./dom.js";

const MOST_ROWS = 300;

export function clock(seconds: number): string {
  return `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, "0")}`;
}

export class TimelineList {
  private readonly list = byId("timeline");
  private entries: readonly Entry[] = [];
  private count = 0;

  constructor(private readonly editor: CodeEditor) {}

  reset(entries: readonly Entry[]): void {
    this.entries = entries;
    this.count = 0;
    this.list.replaceChildren();
  }

  showUpTo(time: number): void {
    const { list, entries } = this;
    const count = entries.findLastIndex((entry) => entry.time <= time) + 1;
    if (count === this.count) return;
    if (count < this.count) this.reset(entries);
    const isAtEnd = list.scrollHeight - list.scrollTop - list.clientHeight < 40;
    list.append(...entries.slice(Math.max(this.count, count - MOST_ROWS), count).map((entry) => this.row(entry)));
    while (list.childElementCount > MOST_ROWS) list.firstElementChild?.remove();
    if (isAtEnd) list.scrollTop = list.scrollHeight;
    this.count = count;
  }

  private row({ time, kind, words, place }: Entry): HTMLElement {
    const cells = [
      element("time", {}, clock(time)),
      element("span", { className: "kind" }, kind.replace(/[A-Z]/g, " $&").toLowerCase()),
      element("span", { className: "words" }, words),
    ];
    const row = place
      ? element(
          "button",
          { onclick: () => this.editor.goTo(place.path, place.line) },
          ...cells,
          element("span", { className: "place" }, `${place.path}:${place.line}`),
        )
      : element("div", {}, ...cells);
    return element("li", { className: `kind-${kind}` }, row);
  }
}
