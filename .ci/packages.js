// Uses serc as others will: installed outside this checkout, to build a package that a second project then uses.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { checkInBrowser } from "./browser.js";
import { checkTools } from "./tools.js";

const checkout = resolve(".");
const root = mkdtempSync(join(tmpdir(), "serc-packages-"));
const tool = (name) => join(checkout, "node_modules/.bin", name);

function run(cwd, command, ...args) {
  console.log(`${cwd.replace(root, "")}$ ${command.replace(tool(""), "")} ${args.join(" ")}`);
  try {
    return execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" });
  } catch (error) {
    console.error(error.stdout);
    throw error;
  }
}

function newProject(name, ...dependencies) {
  const folder = join(root, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), JSON.stringify({ name, private: true, type: "module" }));
  run(folder, "npm", "install", "--no-audit", "--no-fund", ...dependencies);
  return folder;
}

function packAndLint(folder, name) {
  const destination = join(root, `${name}-tarball`);
  mkdirSync(destination);
  run(folder, "npm", "pack", "--pack-destination", destination);
  const tarball = join(destination, readdirSync(destination)[0]);
  run(root, tool("publint"), "run", tarball, "--strict");
  run(root, tool("attw"), tarball, "--profile", "esm-only", "--exclude-entrypoints", "scripts");
  return tarball;
}

const EXPECTED = [
  "greeting.ser:2 broadcast: Hello, ada. You are player 1.",
  "firstAid.yml:5 print: ada has 75 HP",
  "quiz.yml:2 message: Well done ada",
];

function useSerc(name, serc) {
  const author = newProject(`${name}-author`, serc);
  cpSync("examples/package/scripts", join(author, "scripts"), { recursive: true });
  run(author, "npx", "--no", "serc", "build", "scripts", "--package", "server-scripts", "-o", "server-scripts");
  const user = newProject(`${name}-user`, serc, packAndLint(join(author, "server-scripts"), name));
  for (const file of ["main.js", "main.ts"]) cpSync("examples/package/main.js", join(user, file));
  writeFileSync(
    join(user, "entries.ts"),
    ["serc", "serc/runtime"].map((entry) => `export * from "${entry}";\n`).join(""),
  );
  run(user, tool("tsc"), "--strict", "--noEmit", "--module", "nodenext", "main.ts", "entries.ts");
  assert.deepEqual(run(user, process.execPath, "main.js").trim().split("\n"), EXPECTED);
  return user;
}

try {
  const user = useSerc("packed", packAndLint(checkout, "serc"));
  useSerc("git", `git+${pathToFileURL(checkout)}`);
  await checkInBrowser(user, EXPECTED);
  await checkTools(user, run, tool);
} finally {
  rmSync(root, { recursive: true, force: true });
}
