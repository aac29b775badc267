import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { standardLibrary } from "../../games/library.js";
import { serLibrary } from "../../games/scpsl/ser.js";

const covered = readdirSync("tests", { recursive: true })
  .filter((file) => file.endsWith(".test.js"))
  .flatMap((file) => [...readFileSync(join("tests", file), "utf8").matchAll(/^covers\(([^)]*)\)/gm)])
  .flatMap(([, names]) => [...names.matchAll(/"([^"]+)"/g)].map(([, name]) => name));

test("every group of declarations has a test file that covers it", () => {
  const groups = standardLibrary()
    .groups.filter(({ methods, members }) => methods || members)
    .map(({ group }) => group);
  expect(groups.filter((group) => !covered.includes(group))).toEqual([]);
});

test("no method is declared twice", () => {
  const groups = standardLibrary().groups.filter(({ refinesArguments }) => !refinesArguments);
  const names = groups.flatMap(({ methods = [] }) => methods.map(({ name }) => name));
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});

test("every earlier name leads to a method", () => {
  const library = standardLibrary();
  expect([...library.renamed].filter(([, current]) => !library.methods.has(current))).toEqual([]);
});

test("a folder without YAML is checked against all that SER can reach", () => {
  const [all, ser] = [standardLibrary(), serLibrary];
  const reachable = ({ methods, renamed, tables }) => ({
    methods: [...methods.keys()].filter((name) => !name.includes(":")),
    renamed: [...renamed.keys()].filter((name) => !name.includes(":")),
    owners: tables.filter(({ space }) => space === "ser").map(({ owner }) => owner),
  });
  expect(reachable(ser)).toEqual(reachable(all));
});
