import { covers } from "../../support/covers.js";
import { stage } from "../../support/play.js";

covers("Text");

const game = stage();

test.each([
  ['Text.Contains "warhead" "head"', "true"],
  ['Text.Contains "warhead" "Head"', "false"],
  ['Text.Contains "warhead" ""', "true"],
  ["Text.Pad 7 left 3 0", "007"],
  ['Text.Pad "ab" right 4 "."', "ab.."],
  ['Text.Pad "abcde" left 3 "."', "abcde"],
  ['Text.Replace "a-b-c" "-" "$&"', "a$&b$&c"],
  ['Text.Slice "abcdef" 1 2', "bcd"],
  ['Text.Slice "abc" 2 2', ""],
  ['Text.Slice "abc" 0 5', ""],
  ['Text.Trim "  a b "', "a b"],
  ['TextLength "four"', "4"],
  ['JoinText "a" 1 true', "a1true"],
  ['"Abc " -> upper', "ABC "],
  ['"Abc " -> lower -> trim', "abc"],
  ['"" -> isEmpty', "true"],
  ['"😀" -> length', "2"],
])("%s gives %j", (expression, expected) => {
  expect(game.show(expression)).toBe(expected);
});

test("ReplaceTextInVariable changes the variable", () => {
  expect(stage().run('$t = "a b"\nReplaceTextInVariable $t " " "_"\nPrint $t').prints).toEqual(["a_b"]);
});

test.each([
  ['Print {Text.Replace "a" "" "b"}', /cannot be empty/],
  ['Print {Text.Pad "a" left 3 "xy"}', /exactly one character/],
  ['Print {Text.Pad "a" left -1 "x"}', /0 or more/],
])("%s fails", (line, message) => {
  expect(stage().attempt(line)).toEqual([expect.stringMatching(message)]);
});
