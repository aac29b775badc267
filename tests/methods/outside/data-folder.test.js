import { testWithShell } from "../../support/cli.js";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { openDataFolder } from "../../../sim/node/index.js";
import { folderWith } from "./support.js";

test("a data folder reads, writes and lists", () => {
  const data = openDataFolder(folderWith({ "Maps/b.yml": Buffer.from("\uFEFFé", "utf16le") }));
  data.write("Maps/a/new.json", "ż");
  expect(data.list("Maps")).toEqual(["a", "b.yml"]);
  expect(["Maps/a/new.json", "Maps/b.yml", "Maps/c.yml"].map((path) => data.read(path))).toEqual(["ż", "é", undefined]);
  expect(data.list("Schematics")).toEqual([]);
  expect(() => data.read("Maps/b.yml", 3)).toThrow("over the limit");
});

test("nothing outside it can be reached, though it may be a symbolic link itself", () => {
  const parent = folderWith({ "data/a.txt": "a", "data2/b.txt": "b" });
  symlinkSync(join(parent, "data"), join(parent, "link"));
  const data = openDataFolder(join(parent, "link"));
  expect(data.read("a.txt")).toBe("a");
  for (const path of ["../data2/b.txt", join(parent, "data2/b.txt"), ".."]) {
    for (const use of [data.read, data.list, (each) => data.write(each, "")])
      expect(() => use(path)).toThrow("outside");
  }
  expect(() => openDataFolder(join(parent, "data/a.txt"))).toThrow("not a folder");
});

test("YAML comes as plain data with its types", () => {
  const { parseYaml } = openDataFolder(folderWith());
  const data = parseYaml("a: &v { x: 1.5, on: true }\nb: [*v, ~, text, k: 1]\n__proto__: 1");
  expect(JSON.stringify(data)).toBe(
    '{"a":{"x":1.5,"on":true},"b":[{"x":1.5,"on":true},null,"text",{"k":1}],"__proto__":1}',
  );
  expect(parseYaml("")).toBeNull();
});

describe("a process that writes a database without end", () => {
  const SIZE = 500_000;
  let writer;

  beforeAll(() => {
    writer = join(folderWith(), "writer.cjs");
    const contents = `
      import { writeSync } from "node:fs";
      import { createSim } from "./sim/index.js";
      import { openDataFolder } from "./sim/node/index.js";
      const { host } = createSim({ data: openDataFolder(process.argv[2]) });
      host.createDatabase("db");
      for (let count = 0; ; count++) {
        host.openDatabase("db").set("text", String(count % 10).repeat(${SIZE}));
        if (count === 0) writeSync(1, "started");
      }`;
    buildSync({ stdin: { contents, resolveDir: process.cwd() }, bundle: true, platform: "node", outfile: writer });
  });

  const stored = (folder) => JSON.parse(readFileSync(join(folder, "Databases/db.json"), "utf8"));

  test("leaves whole contents at every moment, and when it is killed", async () => {
    const folder = folderWith();
    const isWhole = ({ text: { Value } }) => Value === Value[0].repeat(SIZE);
    for (const looks of [0, 3, 7, 15, 30]) {
      const child = spawn(process.execPath, [writer, folder], { stdio: ["ignore", "pipe", "inherit"] });
      const exit = once(child, "exit");
      try {
        await Promise.race([once(child.stdout, "data"), exit]);
        for (let look = 0; look < looks; look++) expect(isWhole(stored(folder))).toBe(true);
      } finally {
        child.kill("SIGKILL");
      }
      expect(await exit).toEqual([null, "SIGKILL"]);
      expect(isWhole(stored(folder))).toBe(true);
    }
  });

  testWithShell("leaves the old contents when there is no room for the new", () => {
    const folder = folderWith({ "Databases/db.json": '{"old": 1}' });
    const command = ["-c", 'ulimit -f 16; exec "$@"', "sh", process.execPath, writer, folder];
    expect(String(spawnSync("sh", command, { timeout: 30_000 }).stderr)).toContain("Cannot save");
    expect(stored(folder)).toEqual({ old: 1 });
  });
});
