import { once } from "node:events";
import { chmodSync, symlinkSync } from "node:fs";
import { project, SERC } from "../support/cli.js";

const BOX = JSON.stringify({ Blocks: [] });

test.each([
  ["test", "--data", "data"],
  ["run", "a.ser", "--data", "data", "--scratch"],
])("serc %s leaves the data folder as it was", (...args) => {
  const folder = project({
    "a.ser": "DB.Create bank\nDB.Add bank gold 5",
    "a.scenario.yml": "steps: [run: a]",
    "data/Databases/bank.json": "{}",
  });
  expect(folder.serc(...args).status).toBe(0);
  expect([folder.list("data/Databases"), folder.read("data/Databases/bank.json")]).toEqual([["bank.json"], "{}"]);
});

describe("build and package.json", () => {
  function editedAfterBuild(edit) {
    const folder = project({ "a.ser": "Print 1" });
    folder.serc("build", "a.ser");
    folder.write({ "dist/package.json": edit });
    return [folder.serc("build", "a.ser").status, folder.read("dist/package.json")];
  }

  test("a byte-order mark loses no field", () => {
    expect(editedAfterBuild('\ufeff{ "license": "MIT" }')).toEqual([0, expect.stringContaining('"license": "MIT"')]);
  });

  test("one that cannot be read is left alone", () => expect(editedAfterBuild('{ "a": 1,')).toEqual([2, '{ "a": 1,']));

  test("CommonJS files stay CommonJS", () => {
    const folder = project({ "a.ser": "Print 1", "dist/old.js": "console.log(typeof require)" });
    expect(folder.serc("build", "a.ser").stderr).toContain("gets no package.json");
    expect(folder.node("dist/old.js").stdout).toBe("function\n");
  });
});

test.each([
  ["cluster", "A.json", "--report"],
  ["playground", "-o"],
])("serc %s replaces its own page and no other file", (...args) => {
  const folder = project({ "A.json": BOX, "B.json": JSON.stringify({ RootObjectId: 1, Blocks: [] }) });
  expect(folder.serc(...args, "A.json")).toMatchObject({ status: 2, stderr: expect.stringContaining("left alone") });
  expect(folder.read("A.json")).toBe(BOX);
  folder.serc(...args, "page.html");
  folder.write({ "page.html": `${folder.read("page.html")}\n` });
  expect(folder.serc(...args, "page.html").status).toBe(0);
});

test("migrate --write leaves a read-only file, and goes on with the others", () => {
  const old = "@a = LimitPlayers @all 1";
  const folder = project({ "a.ser": old, "b.ser": old });
  chmodSync(folder.path("a.ser"), 0o444);
  expect(folder.serc("migrate", ".", "--write")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("read-only"),
  });
  expect([folder.read("a.ser"), folder.read("b.ser")]).toEqual([old, "@a = Take @all 1"]);
});

test("what a killed process left is tidied up, and nothing else is", () => {
  const folder = project({ "a.ser": "Print 1" });
  const { pid } = folder.node("-e", "0");
  folder.write({ [`dist/a.js.serc-${pid}.tmp`]: "half", "dist/notes.tmp": "mine" });
  folder.serc("build", "a.ser");
  expect(folder.list("dist").filter((name) => name.endsWith(".tmp"))).toEqual(["notes.tmp"]);
});

test("two processes on one database keep each other's keys", async () => {
  const filling = (name) => `DB.Create shared\nrepeat 150 with $n\nDB.Add shared "${name}{$n}" $n\nend`;
  const folder = project({ "a.ser": filling("a"), "b.ser": filling("b") });
  const runs = ["a.ser", "b.ser"].map((script) => folder.start("run", script, "--data", "data"));
  for (const run of runs) run.stdout.resume();
  expect(await Promise.all(runs.map((run) => once(run, "exit")))).toEqual([
    [0, null],
    [0, null],
  ]);
  expect(Object.keys(JSON.parse(folder.read("data/Databases/shared.json")))).toHaveLength(300);
  expect(folder.list("data/Databases")).toEqual(["shared.json"]);
});

test("a dangling link is named, and the rest of its folder runs", () => {
  const folder = project({ "a.ser": "!-- OnEvent RoundStarted\nPrint fine" });
  symlinkSync("gone.ser", folder.path("link.ser"));
  expect(folder.serc("run", ".")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("fine"),
    stderr: expect.stringContaining("dangling-link"),
  });
});

test("a pattern works without a shell", () => {
  const folder = project({ "my (old)/a.ser": "Print 1", "my (old)/b.ser": "Print 2", "my (old)/c.txt": "Prnt" });
  expect(folder.serc("check", "my (old)/*.ser").stdout).toContain("Checked 2 files: no problems");
  expect(folder.serc("check", "*.yml")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("No file matches"),
  });
});

test("a scenario that Notepad named is explained", () => {
  const folder = project({ "a.scenario.yml.txt": "steps: []" });
  expect(folder.json("check")).toMatchObject([{ code: "hidden-extension" }]);
  expect(folder.serc("test").stderr).toContain("Notepad");
});

describe("short of memory, the refusal is named", () => {
  const within = (folder, mebibytes, ...args) => folder.node(`--max-old-space-size=${mebibytes}`, SERC, ...args);

  // The size limit under 1 GiB takes a minute, so the first is a thirty-second of each, with 36 MiB for serc itself.
  test("for a long script, while one that fits is built", () => {
    const folder = project({ "a.ser": "Print 1\n".repeat(32_768), "b.ser": "Print 1\n".repeat(500_000) });
    expect(within(folder, 68, "build", "a.ser").stdout).toContain("Built 1 script");
    expect(within(folder, 150, "build", "b.ser")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^serc: The scripts have nearly filled Node's memory limit/),
    });
  });

  test("for many long texts", () => {
    const script =
      '$t = "x"\nrepeat 20\n$t = $t + $t\nend\n&kept = Coll.Create\nrepeat 5000 with $n\nColl.Insert &kept {Text.Replace "a{$t}" "a" "{$n}"}\nPrint {&kept -> last -> upper -> length}\nend';
    const result = within(project({ "a.ser": script }), 250, "run", "a.ser");
    expect(result).toMatchObject({ status: 1, stdout: expect.stringContaining("nearly filled Node's memory limit") });
  });
});
