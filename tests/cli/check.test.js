import { readFileSync } from "node:fs";
import { project, THREE_LANGUAGES } from "../support/cli.js";

test("a mistake is shown with its place, its line and what to try", () => {
  const { status, stdout } = project({ "a.ser": 'Print "ok"\n  Brodcast @all 5s "hi"' }).serc("check", "a.ser");
  expect(status).toBe(1);
  expect(stdout).toMatch(/a\.ser:2:3.*unknown-method/);
  expect(stdout).toMatch(/Brodcast @all 5s "hi"\n.*\^{8}/);
  expect(stdout).toContain("Broadcast");
});

test("JSON has the documented fields and nothing else", () => {
  expect(project({ "a.ser": "!-- OnEvent Deth" }).json("check", "a.ser")).toEqual([
    {
      file: "a.ser",
      line: 1,
      column: 13,
      severity: "error",
      code: "unknown-event",
      message: expect.stringContaining("Death"),
    },
  ]);
});

test("a warning fails only with --strict", () => {
  const folder = project({ "a.ser": "Print $nothing" });
  expect([folder.serc("check", ".").status, folder.serc("check", ".", "--strict").status]).toEqual([0, 1]);
});

test("other YAML is passed over in a folder, and is an error when named", () => {
  const folder = project({ ...THREE_LANGUAGES, "scripts/config.yml": "debug: true" });
  expect(folder.serc("check", "scripts").stdout).toBe("Checked 3 files: no problems.\n");
  expect(folder.json("check", "scripts/config.yml")).toMatchObject([{ severity: "error" }]);
});

test.each([
  ["a missing path", ["check", "nowhere"], /nowhere/],
  ["a folder without scripts", ["check", "."], /no scripts/],
  ["an unknown command", ["chek", "."], /check/],
  ["an unknown option", ["check", ".", "--strikt"], /--strict/],
  ["a bad number", ["run", ".", "--players", "many"], /whole number/],
  ["a bad duration", ["run", ".", "--for", "10"], /30s/],
  ["a file in no language", ["check", "notes.md"], /--lang/],
])("%s is a wrong call", (_, args, message) => {
  const { status, stdout, stderr } = project({ "notes.md": "" }).serc(...args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("methods of other plugins are declared in YAML or in JavaScript", () => {
  const folder = project({
    "a.ser": "Print {Bank.Balance 2}",
    "bank.yml": "- { name: Bank.Balance, arguments: { account: whole }, result: 40 }",
    "bank.mjs": `import { arg, Collection, defineMethod } from "serc/runtime";
      const run = (_, account) => Collection.of([account, 40]);
      export default [defineMethod({ name: "Bank.All", summary: "", params: [arg.whole("account")], returns: "collection", run })];`,
    "b.ser": "&all = Bank.All 2\nPrint {&all -> sum}",
  }).linkSerc();
  expect(folder.serc("check", "a.ser").status).toBe(1);
  expect(folder.serc("check", "a.ser", "--declare", "bank.yml").status).toBe(0);
  expect(folder.trace("a.ser", "--declare", "bank.yml").at(-1)).toMatchObject({ kind: "print", text: "40" });
  expect(folder.trace("b.ser", "--declare", "bank.mjs").at(-1)).toMatchObject({ kind: "print", text: "42" });
});

test("--version is the package's", () => {
  expect(project().serc("--version").stdout.trim()).toBe(JSON.parse(readFileSync("package.json")).version);
});

test.each([
  ["Broadcast", /Broadcast .*players.*duration/],
  ["Dying", /@evAttacker/],
  ["RoleTypeId", /Scp173/],
  ["health", /property/],
  ["defeated-guard", /both sides/],
])("serc docs %s explains it", (name, expected) => {
  expect(project().serc("docs", name)).toMatchObject({ status: 0, stdout: expect.stringMatching(expected) });
});

test("serc docs names the closest entry", () => {
  expect(project().serc("docs", "Brodcast")).toMatchObject({ status: 2, stderr: expect.stringContaining("Broadcast") });
});

test("serc docs searches by words", () => {
  expect(project().serc("docs", "give", "someone", "a", "gun").stdout).toMatch(/closest:\n +GiveItem/);
});
