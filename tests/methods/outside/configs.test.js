import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { openDataFolder } from "../../../sim/node/index.js";
import { covers } from "../../support/covers.js";
import { stage } from "../../support/play.js";
import { folderWith } from "./support.js";

covers("Configs");

const FILE = "Custom Configs/shop.yml";
const withFiles = (files) => stage({}, { data: openDataFolder(folderWith(files)) });
const READ = "global *c = Config.Read shop";

const game = withFiles({
  [FILE]: `price: 010.50
open: yes
steam: 76561198000000001
empty:
quoted: "null"
items: &items [Medkit, Coin]
again: *items
limits: { ada: 3, bo: [1, 2] }
`,
}).run(READ);

test.each([
  ["Config.GetOption *c price", "010.50"],
  ["Config.GetOption *c open", "yes"],
  ["Config.GetOption *c steam", "76561198000000001"],
  ["Config.GetOption *c quoted", "null"],
  ["Config.GetOption *c empty 7", "7"],
  ["Config.GetOption *c absent false", "false"],
  ['Config.GetOption *c "limits.ada" "no paths"', "no paths"],
  ["Coll.Fetch {Config.GetOption *c again} 2", "Coin"],
])("%s gives %j", (expression, expected) => {
  expect(game.show(expression)).toBe(expected);
});

test("a map is a collection of entries", () => {
  game.run(`&limits = Config.GetOption *c limits
Print "{&limits -> first -> key}={&limits -> first -> value} {&limits -> last -> value -> length}"`);
  expect(game.prints.at(-1)).toBe("ada=3 2");
});

test("a missing key without a default is an error", () => {
  expect(game.attempt("$x = Config.GetOption *c prize")).toEqual([expect.stringContaining("closest key is price")]);
});

test("a config that is missing is an invalid reference", () => {
  for (const each of [stage(), withFiles({})]) expect(each.run(READ).show("*c -> isValid")).toBe("false");
});

test(".yml comes before .yaml, and each call reads the file anew", () => {
  const folder = folderWith({ "Custom Configs/shop.yaml": "a: 1" });
  const game = stage({}, { data: openDataFolder(folder) });
  const read = () => game.show('Config.GetOption {Config.Read shop} a "none"');
  expect(read()).toBe("1");
  for (const [text, expected] of [
    ["a: 2", "2"],
    ["a: 3\na: 4", "4"],
    ["", "none"],
    ["- a", "none"],
  ]) {
    writeFileSync(join(folder, FILE), text);
    expect(read()).toBe(expected);
  }
});

const chain = (count, link) =>
  Array.from({ length: count }, (_, index) => `k${index}: &k${index} [${index ? link(`*k${index - 1}`) : 1}]`).join(
    "\n",
  );

test.each([
  ["bad syntax", "a: 1\nb: [1, 2\nc: 3", /not valid YAML.*line 3/],
  ["a flood of stray brackets", "]".repeat(8_000_000), /not valid YAML.*line 1/],
  ["two documents", "a: 1\n---\nb: 2", /more than one/],
  ["an alias bomb", chain(30, (alias) => Array(9).fill(alias).join(", ")), /Aliases expand this file past the limit/],
  ["an alias inside its own anchor", "a: &a [*a]", /No anchor &a comes before/],
  ["a list as a key", "[a]: 1", /key must be plain text/],
  ["deep brackets", "[".repeat(4_000_000), /limit of 200/],
  ["deep dashes", "- ".repeat(2_000_000), /limit of 200/],
  ["depth made of aliases", chain(300, (alias) => alias), /limit of 200/],
  ["a huge file", "#".repeat(8 * 2 ** 20 + 1), /limit of 8 MiB/],
  ["a legacy code page", Buffer.from("a: caf\xe9", "latin1"), /Save the file as UTF-8/],
])("%s is refused", (_, text, message) => {
  const [error] = withFiles({ [FILE]: text }).attempt(READ);
  expect(error).toMatch(message);
  expect(error).toContain(FILE);
});

test("a name that leaves the folder is refused", () => {
  expect(withFiles({ "secret.yml": "a: 1" }).attempt('*c = Config.Read "../secret"')).toEqual([
    expect.stringContaining("inside the folder"),
  ]);
});
