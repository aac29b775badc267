import { isWorthOpening } from "../embed.js";
import { askFirst, button, byId, notify } from "./dom.js";
import type { Project } from "./project.js";

export function setUpFileTabs(project: Project): void {
  const list = byId("tabs");
  let shown = "";

  function draw(): void {
    const paths = Object.keys(project.files);
    if (shown !== paths.join("\n"))
      list.replaceChildren(...paths.map((path) => button(path, () => project.open(path))));
    shown = paths.join("\n");
    const current = list.children[paths.indexOf(project.active)];
    if (current?.ariaCurrent === "true") return;
    for (const tab of list.children) tab.ariaCurrent = String(tab === current);
    if (current instanceof HTMLElement) list.scrollLeft = current.offsetLeft - list.clientWidth / 3;
  }

  const dialog = byId<HTMLDialogElement>("new-dialog");
  byId("new-file").onclick = () => dialog.showModal();
  byId("new-form").onsubmit = (event) => {
    event.preventDefault();
    dialog.close();
    const name = byId<HTMLInputElement>("new-name").value.trim();
    if (name === "" || /(^|\/)\.|^\/|\\/.test(name)) return notify("Give it a plain name, such as welcome.ser.");
    project.write(project.freePath(isWorthOpening(name) ? name : `${name}.ser`), "");
  };
  byId("new-cancel").onclick = () => dialog.close();
  byId("delete-file").onclick = () => {
    const others = Object.entries(project.files).filter(([path]) => path !== project.active);
    if (project.has(project.active))
      askFirst(`Delete ${project.active} from this page?`, () => project.replace(Object.fromEntries(others)));
  };
  project.onChange(draw);
  draw();
}
