// Files into the page and out of it.
import { strToU8, zipSync } from "fflate";
import { decodeScript } from "../../../files/decode.js";
import { isPassedOver } from "../../../files/names.js";
import { messageOf } from "../../../runtime/errors.js";
import { isWorthOpening } from "../embed.js";
import { askFirst, byId, element, notify } from "./dom.js";
import type { Project } from "./project.js";

type Incoming = readonly [path: string, file: File];

async function filesBelow(entry: FileSystemEntry): Promise<Incoming[]> {
  if (entry.isFile)
    return [
      [
        entry.fullPath.slice(1),
        await new Promise<File>((got, failed) => (entry as FileSystemFileEntry).file(got, failed)),
      ],
    ];
  if (isPassedOver(entry.name)) return [];
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: Incoming[] = [];
  // The browser hands a folder over in parts, and ends with an empty one.
  for (;;) {
    const part = await new Promise<FileSystemEntry[]>((got, failed) => reader.readEntries(got, failed));
    if (part.length === 0) return found;
    for (const inner of part) found.push(...(await filesBelow(inner)));
  }
}

/** A file whose name is taken by another text gets a number, so nothing is lost. */
async function add(project: Project, incoming: readonly Incoming[]): Promise<void> {
  const wanted = incoming.filter(([path]) => isWorthOpening(path) && !path.split("/").some(isPassedOver));
  const added: [string, string][] = [];
  const problems = wanted.length === 0 ? ["None of these is a .ser, .txt, .yml or .json file."] : [];
  for (const [path, file] of wanted) {
    try {
      const decoded = decodeScript(new Uint8Array(await file.arrayBuffer()));
      const text = decoded.text.replace(/\r\n?/g, "\n");
      if (decoded.codePage) problems.push(`${path} was read as ${decoded.codePage}. Download it to get it as UTF-8.`);
      added.push([project.files[path] === text ? path : project.freePath(path), text]);
    } catch (error) {
      problems.push(`${path}: ${messageOf(error)}`);
    }
  }
  if (added.length > 0) project.replace({ ...project.files, ...Object.fromEntries(added) }, added[0][0]);
  if (problems.length > 0) notify(problems.join(" "));
}

function download({ files }: Project): void {
  const zip = zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, strToU8(text)])));
  const href = URL.createObjectURL(new Blob([zip as BlobPart], { type: "application/zip" }));
  element("a", { href, download: "scripts.zip" }).click();
}

function share(project: Project): void {
  const field = byId<HTMLInputElement>("link");
  field.value = project.link();
  byId<HTMLDialogElement>("share-dialog").showModal();
  field.select();
}

export function setUpTransfer(project: Project): void {
  for (const kind of ["files", "folder"]) {
    const picker = byId<HTMLInputElement>(`pick-${kind}`);
    byId(`open-${kind}`).onclick = () => picker.click();
    picker.onchange = async () => {
      await add(
        project,
        Array.from(picker.files ?? [], (file) => [file.webkitRelativePath || file.name, file]),
      );
      picker.value = "";
    };
  }
  document.addEventListener("dragover", (event) => event.preventDefault());
  async function onDrop(event: DragEvent): Promise<void> {
    const items = Array.from(event.dataTransfer?.items ?? []).filter(({ kind }) => kind === "file");
    if (items.length === 0) return;
    event.preventDefault();
    event.stopPropagation();
    const dropped = items.map(async (item): Promise<Incoming[]> => {
      const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile() as File];
      return entry?.isDirectory ? filesBelow(entry) : [[file.name, file]];
    });
    await add(project, (await Promise.all(dropped)).flat());
  }
  // Before the editor gets it, which would paste the file's text.
  document.addEventListener("drop", onDrop, { capture: true });
  byId("download").onclick = () => download(project);
  byId("share").onclick = () => share(project);
  byId("reset").onclick = () => {
    askFirst("Throw away your changes, and go back to the files that this page came with?", () => project.reset());
  };
}
