import { once } from "node:events";
import { existsSync } from "node:fs";
import { compile } from "../../compiler/index.js";
import { project, SERC, textsOf, THREE_LANGUAGES, until, testWithShell } from "../support/cli.js";

const contentsOf = (folder, name = "dist") =>
  Object.fromEntries(folder.list(name).map((file) => [file, folder.read(`${name}/${file}`)]));

test("a built folder plays as its sources do, and is the same bytes each time", () => {
  const folder = project(THREE_LANGUAGES);
  expect(folder.serc("build", "scripts").status).toBe(0);
  expect(folder.list("dist")).toEqual(
    expect.arrayContaining(["aid.js", "hello.js", "hello.js.map", "hello.d.ts", "quiz.js", "index.js"]),
  );
  expect(textsOf(folder.trace("dist"), "print")).toEqual(["8 players"]);
  expect(folder.trace("dist")).toEqual(folder.trace("scripts"));
  folder.serc("build", "scripts", "-o", "again");
  expect(contentsOf(folder, "again")).toEqual(contentsOf(folder));
});

test("the command writes the code and the map that compile gives", () => {
  const source = THREE_LANGUAGES["scripts/hello.ser"];
  const folder = project({ "hello.ser": source });
  folder.serc("build", "hello.ser");
  const { code, map } = compile(source, { filename: "hello.ser" });
  const { names, mappings, sourcesContent } = map;
  expect(names).toContain("Print");
  expect(folder.read("dist/hello.js")).toBe(`${code}//# sourceMappingURL=hello.js.map\n`);
  expect(JSON.parse(folder.read("dist/hello.js.map"))).toMatchObject({ names, mappings, sourcesContent });
});

test("a bad script gets diagnostics, and its earlier output stays", () => {
  const folder = project(THREE_LANGUAGES);
  folder.serc("build", "scripts");
  const before = contentsOf(folder);
  const { status, stderr } = folder.write({ "scripts/hello.ser": "Prnt 1" }).serc("build", "scripts");
  expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringContaining("unknown-method") });
  expect(contentsOf(folder)).toEqual(before);
});

test("the output of a deleted script goes, and a file that serc did not write never does", () => {
  const folder = project({ ...THREE_LANGUAGES, "dist/mine.js": "// mine" });
  folder.serc("build", "scripts");
  folder.write({ "dist/quiz.d.ts": "// taken over" }).remove("scripts/quiz.yml");
  folder.serc("build", "scripts");
  expect(folder.list("dist").filter((file) => /quiz|mine/.test(file))).toEqual(["mine.js", "quiz.d.ts"]);
  expect(folder.read("dist/index.js")).not.toContain("quiz");
  const { status, stderr } = folder.write({ "scripts/mine.ser": "Print 1" }).serc("build", "scripts");
  expect([status, stderr, folder.read("dist/mine.js")]).toEqual([2, expect.stringContaining("left alone"), "// mine"]);
});

test("a package exports each script, whatever it is called", () => {
  const names = ["index", "my script", "Привет", "50% #1"];
  const folder = project(Object.fromEntries(names.map((name) => [`scripts/${name}.ser`, "Print 1"])));
  folder.serc("build", "scripts", "--package", "pack", "-o", "node_modules/pack");
  const { exports, peerDependencies } = JSON.parse(folder.read("node_modules/pack/package.json"));
  const each = Object.keys(exports).filter((key) => /^\.\/(?!package\.json|library)/.test(key));
  folder.write({
    "main.mjs": `import all from "pack";
      const each = await Promise.all(${JSON.stringify(each)}.map((key) => import("pack" + key.slice(1))));
      console.log(JSON.stringify([all, each.map((one) => one.default)].map((list) => list.map(({ name }) => name).sort())));`,
  });
  expect(JSON.parse(folder.node("main.mjs").stdout)).toEqual([names.toSorted(), names.toSorted()]);
  expect(peerDependencies).toHaveProperty("serc");
  expect(JSON.parse(folder.read("node_modules/pack/my script.js.map")).sourcesContent).toEqual(["Print 1"]);
});

test("--watch follows changes, and keeps the last good output through an error", async () => {
  const folder = project({ "scripts/a.ser": 'Print "first"' });
  const watcher = folder.start("build", "scripts", "--watch");
  let said = "";
  watcher.stderr.on("data", (text) => (said += text));
  try {
    await until(() => said.includes("Watching"));
    folder.write({ "scripts/a.ser": 'Print "second"' });
    await until(() => folder.read("dist/a.js").includes("second"));
    folder.write({ "scripts/a.ser": 'Prnt "third"', "scripts/b.ser": "Print 1" });
    await until(() => said.includes("unknown-method") && existsSync(folder.path("dist/b.js")));
    expect(folder.read("dist/a.js")).toContain("second");
    folder.remove("scripts/b.ser");
    await until(() => !existsSync(folder.path("dist/b.js")));
  } finally {
    watcher.kill("SIGINT");
    await once(watcher, "exit");
  }
});

testWithShell("a write that fails half way, as on a full disk, leaves the old files whole", () => {
  const folder = project({ "a.ser": "Print 1" });
  folder.serc("build", "a.ser");
  const before = contentsOf(folder);
  folder.write({ "a.ser": "Print 2\n".repeat(3000) });
  const { status, stderr } = folder.run("sh", [
    "-c",
    'ulimit -f 8; exec "$0" "$1" build a.ser',
    process.execPath,
    SERC,
  ]);
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringMatching(/^serc: Cannot write .*\n$/) });
  expect(contentsOf(folder)).toEqual(before);
});

test("Ctrl-C during a build leaves no half-written file", async () => {
  const folder = project(Object.fromEntries(Array.from({ length: 300 }, (_, index) => [`s/${index}.ser`, "Print 1"])));
  const build = folder.start("build", "s");
  const ended = once(build, "exit");
  await until(() => existsSync(folder.path("dist/0.js")));
  build.kill("SIGINT");
  await ended;
  const files = folder.list("dist");
  expect(files.filter((file) => !/\.(js|map|ts|json)$/.test(file))).toEqual([]);
  expect(files.filter((file) => /^\d+\.js$/.test(file) && !folder.read(`dist/${file}`).endsWith(".js.map\n"))).toEqual(
    [],
  );
});

test("a host's stack trace names the script's line", () => {
  const folder = project({
    "a.ser": "$x = 1\nwait 1s\n\nPrint $x",
    "main.mjs": `import { createRuntime } from "serc/runtime";
      import scripts from "./dist/index.js";
      const runtime = createRuntime({ host: { print: () => console.log(new Error().stack) } });
      runtime.load(scripts);
      runtime.start("a");
      runtime.advance(1000);`,
  }).linkSerc();
  folder.serc("build", "a.ser");
  expect(folder.node("--enable-source-maps", "main.mjs").stdout).toContain("a.ser:4:1");
});

test("serc/register imports scripts directly, and reports their mistakes", () => {
  const folder = project({
    ...THREE_LANGUAGES,
    "bad.ser": "\nPrnt 1",
    "main.mjs": `import a from "./scripts/hello.ser"; import b from "./scripts/items/aid.yml"; import c from "./scripts/quiz.yml";
      console.log(a.language, b.language, c.language);
      await import("./bad.ser").catch(({ message }) => console.log(message));`,
  }).linkSerc();
  expect(folder.node("--import", "serc/register", "main.mjs").stdout).toMatch(
    /^ser uci chatgames\n[^]*bad\.ser:2:1.*Print/,
  );
});
