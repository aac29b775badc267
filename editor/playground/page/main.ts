import { CodeEditor } from "./code-editor.js";
import { byId } from "./dom.js";
import { setUpFileTabs } from "./file-tabs.js";
import { PlayView } from "./play-view.js";
import { Project } from "./project.js";
import { ToolViews, type Tool } from "./tool-views.js";
import { setUpTransfer } from "./transfer.js";

const TYPING_PAUSE_MS = 400;

const project = new Project();
const editor = new CodeEditor(project);
const playView = new PlayView(project, editor);
const tools = new ToolViews(project, editor, (scenario) => {
  showView("play");
  playView.begin(scenario);
});
setUpFileTabs(project);
setUpTransfer(project);

let current: Tool | "play" = "play";
const viewTabs = byId("views").querySelectorAll("button");

function showView(view: typeof current): void {
  current = view;
  for (const tab of viewTabs) {
    tab.ariaCurrent = String(tab.value === view);
    byId(tab.value).hidden = tab.value !== view;
  }
  if (view !== "play") void tools.show(view);
}

for (const tab of viewTabs) tab.onclick = () => showView(tab.value as typeof current);

let timer: ReturnType<typeof setTimeout> | undefined;
let shownFor = project.active;
project.onChange((hasTextChanged) => {
  if (!hasTextChanged && shownFor === project.active) return;
  shownFor = project.active;
  clearTimeout(timer);
  // A search for bugs takes seconds, so it only starts when it is asked for.
  timer = setTimeout(() => {
    if (current !== "play" && current !== "bugs") void tools.show(current);
  }, TYPING_PAUSE_MS);
});

byId("theme").onclick = () => {
  const { style } = document.documentElement;
  const isDark = style.colorScheme ? style.colorScheme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  style.colorScheme = isDark ? "light" : "dark";
};
addEventListener("hashchange", () => location.reload());
