import { spawn, spawnSync } from "node:child_process";
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { lookAt, watchForErrors } from "./unexpected-errors.js";

export const SERC = resolve("lib/serc.cjs");
const ENV = { PATH: process.env.PATH };

const made = [];
afterAll(() => made.forEach((path) => rmSync(path, { recursive: true, force: true })));

/** A temporary folder with these files, in which commands can be run. */
export function project(files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "serc test ")));
  made.push(root);
  const path = (name) => join(root, name);
  const run = (command, args, env) =>
    spawnSync(command, args, { cwd: root, encoding: "utf8", env: { ...ENV, ...env }, maxBuffer: 1e9, timeout: 50_000 });
  const folder = {
    path,
    run,
    read: (name, encoding = "utf8") => readFileSync(path(name), encoding),
    list: (name) => readdirSync(path(name)).sort(),
    remove: (name) => rmSync(path(name)),
    write(more) {
      for (const [name, contents] of Object.entries(more)) {
        mkdirSync(dirname(path(name)), { recursive: true });
        writeFileSync(path(name), contents);
      }
      return folder;
    },
    /** Lets programs in the folder import serc. */
    linkSerc() {
      mkdirSync(path("node_modules"));
      symlinkSync(resolve("."), path("node_modules/serc"), "junction");
      return folder;
    },
    node: (...args) => run(process.execPath, args),
    /** Under the heap that the limits are meant for. */
    serc: (...args) => run(process.execPath, ["--max-old-space-size=1024", SERC, ...args]),
    json: (...args) => JSON.parse(folder.serc(...args, "--format", "json").stdout),
    trace: (...args) =>
      watchForErrors(
        folder
          .serc("run", ...args, "--format", "json")
          .stdout.split("\n")
          .filter(Boolean)
          .map((line) => JSON.parse(line)),
      ),
    start: (...args) => spawn(process.execPath, [SERC, ...args], { cwd: root, env: ENV }),
  };
  return folder.write(files);
}

export async function until(condition) {
  for (const deadline = Date.now() + 30_000; !condition(); await new Promise((resume) => setTimeout(resume, 20))) {
    if (Date.now() > deadline) throw new Error(`This never came true: ${condition}`);
  }
}

export const textsOf = (trace, kind) => lookAt(trace.filter((record) => record.kind === kind)).map(({ text }) => text);

export const THREE_LANGUAGES = {
  "scripts/hello.ser": '!-- OnEvent RoundStarted\nwait 2s\nPrint "{AmountOf @all} players"\n',
  "scripts/items/aid.yml": "id: 7\nname: Aid\nactions:\n  - Log helping {Player.Nickname}\n",
  "scripts/quiz.yml": "win: |\n  message: hi;\n",
};

/** Skipped, with its name, where there is no POSIX shell. */
export const testWithShell = spawnSync("sh", ["-c", "true"]).status === 0 ? test : test.skip;
