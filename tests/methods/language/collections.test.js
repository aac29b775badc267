import { covers } from "../../support/covers.js";
import { lines, stage } from "../../support/play.js";

covers("Collections", "Dictionaries");

const filled = (name, ...items) =>
  lines(`&${name} = Coll.Create`, ...items.map((item) => `Coll.Insert &${name} ${item}`));
const dump = (name) => `over &${name} with $item\nPrint $item\nend`;
const run = (...script) =>
  stage()
    .run(lines(...script))
    .prints.join(" ");

test("inserting leaves earlier copies as they were", () => {
  expect(
    run(filled("a", 1), "&b = &a", "Coll.Insert &a 2", "Coll.Insert &b 3", "Coll.Insert &a 4", dump("a"), dump("b")),
  ).toBe("1 2 4 1 3");
});

test.each([
  ["Coll.RemoveAt &c 2", "1 1 3 1"],
  ["Coll.RemoveAt &c 9", "1 2 1 3 1"],
  ["Coll.Remove &c 1", "2 3"],
  ["Coll.Remove &c 1 2", "2 3 1"],
  ['Coll.Remove &c "1"', "1 2 1 3 1"],
  ["&c = Coll.Join &other &c &other", "3 1 2 1 3 1 3"],
  ["&c = Coll.Subtract &c &other", "1 2 1 1"],
])("%s leaves %s", (line, expected) => {
  expect(run(filled("c", 1, 2, 1, 3, 1), filled("other", 3), line, dump("c"))).toBe(expected);
});

test.each([
  ["Coll.Fetch &c 2", "x"],
  ["Coll.Contains &c 0.20", "true"],
  ['Coll.Contains &c "0.2"', "false"],
  ["Coll.Contains &c @classDPlayers", "true"],
  ["Coll.Contains &c @bo", "false"],
  ["CollectionLength &c", "4"],
  ["&c -> length", "4"],
  ["&c -> isEmpty", "false"],
  ["&c -> first", "0.1"],
  ["&c -> last", "0.2"],
  ["&c -> sum", "0.3"],
  ["&c -> average", "0.15"],
  ["{Coll.Create} -> average", "0"],
  ["Coll.Contains &c {&c -> random}", "true"],
])("%s gives %s", (expression, expected) => {
  expect(run(filled("c", 0.1, '"x"', "@ada", 0.2), `Print {${expression}}`)).toBe(expected);
});

test("a dictionary is shared, and tells keys apart as methods do", () => {
  const script = [
    "*d = Dict.Create",
    "*same = *d",
    'Dict.Add *d 1 "number"',
    'Dict.Add *d "1" "text"',
    "Dict.Add *same @ada 3",
    "Dict.Add *d 60s 4",
  ];
  const read =
    'Print "{Dict.Get *d 1.0} {Dict.Get *d "1"} {Dict.Get *d @classDPlayers} {Dict.Get *d 1m} {Dict.Contains *d @bo} {*d -> count}"';
  const removed = [
    "Dict.Remove *d @ada",
    "Dict.Remove *d 1",
    "Dict.Remove *d 99",
    "&keys = *d -> keys",
    "&values = *d -> values",
    dump("keys"),
    dump("values"),
  ];
  expect(run(...script, read, ...removed)).toBe("number text 3 4 false 4 1 1m text 4");
});

test.each([
  ["$x = Coll.Fetch {Coll.Create} 1", /no item 1/],
  ["$x = {Coll.Create} -> first", /is empty/],
  ["&c = Coll.Create\nColl.Remove &c 1", /empty collection/],
  ["$x = Dict.Get {Dict.Create} 1", /has no entry/],
  ["*d = Dict.Create\nDict.Add *d 1 1\nDict.Add *d 1 2", /already has an entry/],
])("%j fails", (script, message) => {
  expect(stage().attempt(script)).toEqual([expect.stringMatching(message)]);
});
