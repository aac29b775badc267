import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

export const WEBHOOK = "https://discord.com/api/webhooks/123/SECRET";

const folders = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true })));

/** A temporary folder with these files, by relative path. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "serc-"));
  folders.push(folder);
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), contents);
  }
  return folder;
}

/** Gives a global text that would be awkward to write in SER. */
export function setGlobal(game, name, value) {
  game.sim.runtime.env.globals.cell(name).value = value;
  return game;
}
