import { migrate } from "../../compiler/front/ser/migrate/migrate.js";
import { project } from "../support/cli.js";
import { lines, printed } from "../support/play.js";

const migrated = (text) => migrate({ path: "main.ser", text });

test.each([
  [
    "@one = LimitPlayers   @all 1 # LimitPlayers\nPrint {AmountOf @one}",
    "@one = Take   @all 1 # LimitPlayers\nPrint {AmountOf @one}",
  ],
  ['Print "LimitPlayers {TextLength "abc"}"', 'Print "LimitPlayers {"abc" -> length}"'],
  [
    "&c = EmptyCollection\nCollectionInsert &c 1\nPrint {CollectionLength &c}",
    "&c = Coll.Create\nColl.Insert &c 1\nPrint {&c -> length}",
  ],
  ['$a = 2\nPrint {JoinText "a" $a {TextLength "bc"}}', '$a = 2\nPrint {"a{$a}{"bc" -> length}"}'],
  ["$no = false\nif not $no\n\tPrint 1\nend", "$no = false\nif $no is false\n\tPrint 1\nend"],
  ["Wait 1s\nPrint 1", "wait 1s\nPrint 1"],
])("%j is rewritten, does the same, and is then left alone", (before, after) => {
  expect(migrated(before)).toEqual({ text: after, left: [] });
  expect(migrated(after).text).toBe(after);
  expect(printed(after, { seconds: 1 })).toEqual(printed(before, { seconds: 1 }));
});

test("what cannot be rewritten safely is reported", () => {
  const text = lines("$a = 1", "$b = PopVariable local $a");
  expect(migrated(text)).toMatchObject({ text, left: [{ code: "earlier-name", line: 2 }] });
  expect(migrated("!-- OnEvent Hurt\nPrint $evDamage").left).toMatchObject([{ code: "earlier-name", line: 2 }]);
});

test("files change only with --write, and keep their encoding and line ends", () => {
  const saved = (name) => Buffer.from(`\ufeff# привет\r\n@a = ${name} @all 1`, "utf16le");
  const folder = project({ "a.ser": saved("LimitPlayers") });
  expect(folder.serc("migrate", ".").stdout).toMatch(/-@a = LimitPlayers @all 1\n[^]*\+@a = Take @all 1/);
  expect(folder.read("a.ser", null)).toEqual(saved("LimitPlayers"));
  expect(folder.serc("migrate", ".", "--write").status).toBe(0);
  expect(folder.read("a.ser", null)).toEqual(saved("Take"));
});
