// The files in the page. They are kept in the browser, apart for each page or link that they started from.
import { deflateSync, Inflate, strFromU8, strToU8 } from "fflate";
import { LIMITS } from "../../../runtime/limits.js";
import type { Files } from "../embed.js";
import { byId, notify } from "./dom.js";

const LINK_MARK = "#files=";

function parsed(json: string): Files {
  const entries = Object.entries(JSON.parse(json) as object);
  if (!entries.every(([, text]) => typeof text === "string")) throw new TypeError("These are not files.");
  return Object.fromEntries(entries);
}

function unpacked(packed: string): string {
  const bytes = Uint8Array.from(atob(packed.replaceAll("-", "+").replaceAll("_", "/")), (sign) => sign.charCodeAt(0));
  const decoder = new TextDecoder();
  let json = "";
  const inflate = new Inflate((part) => (json += decoder.decode(part, { stream: true })));
  // A little at a time, since a short link can unpack to far more than a page can hold.
  for (let at = 0; at < bytes.length; at += 1024) {
    inflate.push(bytes.subarray(at, at + 1024), at + 1024 >= bytes.length);
    if (json.length > LIMITS.scriptBytes) throw new RangeError("The link is too large.");
  }
  return json;
}

function startingFiles(): Files {
  try {
    if (location.hash.startsWith(LINK_MARK)) return parsed(unpacked(location.hash.slice(LINK_MARK.length)));
  } catch {
    notify("This link is damaged, cut short or too large, so its files are not shown.");
  }
  return parsed(byId("files").textContent ?? "{}");
}

function digestOf(text: string): string {
  let digest = 0;
  for (let index = 0; index < text.length; index++) digest = (Math.imul(digest, 31) + text.charCodeAt(index)) | 0;
  return digest.toString(36);
}

export class Project {
  files: Files;
  active: string;
  private readonly original = startingFiles();
  private readonly key = `serc ${digestOf(JSON.stringify(this.original))}`;
  private readonly listeners: ((hasTextChanged: boolean) => void)[] = [];

  constructor() {
    this.files = this.kept() ?? this.original;
    this.active = this.firstPath;
  }

  private get firstPath(): string {
    const paths = Object.keys(this.files);
    return paths.find((path) => path.endsWith(".ser")) ?? paths[0] ?? "";
  }

  private kept(): Files | undefined {
    try {
      const json = localStorage.getItem(this.key);
      return json === null ? undefined : parsed(json);
    } catch {
      return undefined;
    }
  }

  onChange(listener: (hasTextChanged: boolean) => void): void {
    this.listeners.push(listener);
  }

  has(path: string): boolean {
    return Object.hasOwn(this.files, path);
  }

  /** The path itself, or one with a number if that is taken. */
  freePath(path: string): string {
    let free = path;
    for (let count = 2; this.has(free); count++) free = path.replace(/(?=\.[^/]*$)|$/, `-${count}`);
    return free;
  }

  open(path: string): void {
    if (!this.has(path)) return;
    this.active = path;
    this.listeners.forEach((listener) => listener(false));
  }

  replace(files: Files, active = this.active): void {
    this.files = files;
    this.active = this.has(active) ? active : this.firstPath;
    try {
      localStorage.setItem(this.key, JSON.stringify(files));
    } catch {
      notify("This browser cannot keep your work. Download it before you leave.");
    }
    this.listeners.forEach((listener) => listener(true));
  }

  write(path: string, text: string): void {
    this.replace({ ...this.files, [path]: text }, path);
  }

  reset(): void {
    this.replace(this.original, "");
  }

  link(): string {
    const packed = btoa(strFromU8(deflateSync(strToU8(JSON.stringify(this.files))), true));
    return (
      location.href.replace(/#.*/, "") +
      LINK_MARK +
      packed.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")
    );
  }
}
