import { codesOf, diagnose, lines, play, printed } from "../support/play.js";

describe("a word", () => {
  test.each([
    [".5", "0.5", "Number"],
    ["5.", "5", "Number"],
    ["+5", "5", "Number"],
    ["5-", "-5", "Number"],
    ["-21", "-21", "Number"],
    ["1e3", "1000", "Number"],
    ["007", "7", "Number"],
    ["1.50", "1.5", "Number"],
    ["100%", "1", "Number"],
    ["50%", "0.5", "Number"],
    ["0.7%", "0.007", "Number"],
    ["112233", "112233", "Number"],
    ["TRUE", "true", "Bool"],
    ["false", "false", "Bool"],
    ["#112233", "#112233FF", "Color"],
    ["ff00ffA5", "#FF00FFA5", "Color"],
    ["facade", "#FACADEFF", "Color"],
    ["90s", "1m 30s", "Duration"],
    ["1.05s", "1s 050ms", "Duration"],
    [".5m", "30s", "Duration"],
    ["0s", "0s", "Duration"],
    ["1:30", "1h 30m", "Duration"],
    ["0:0:5", "5s", "Duration"],
  ])("%s is %s, a %s", (word, text, type) => {
    expect(printed(`$x = ${word}\nPrint $x\nPrint {$x -> valType}`)).toEqual([text, type]);
  });

  test.each(["5S", "2nd", "1m30s", "-5s"])("%s is a word, not a duration", (word) => {
    expect(printed(`Print ${word}`)).toEqual([word]);
    expect(codesOf(`wait ${word}`)).toEqual(["bad-literal"]);
  });

  test("that is unquoted is text to a text argument, keywords and symbols too", () => {
    expect(printed(lines("Print hello", "Print end", "Print ->", "Print 127.0.0.1", 'Print x"y'))).toEqual([
      "hello",
      "end",
      "->",
      "127.0.0.1",
      'x"y',
    ]);
  });

  test("with a decimal comma is refused, and one with thousands is a warning", () => {
    expect(diagnose("$x = 1,5")).toMatchObject([{ code: "decimal-comma", severity: "error", fix: "1.5" }]);
    expect(diagnose("$x = 1,500")).toMatchObject([{ code: "decimal-comma", severity: "warning" }]);
    expect(printed("$x = 1,500\nPrint $x")).toEqual(["1500"]);
  });

  test("too long for a number keeps its digits", () => {
    const id = "76561198000000001";
    expect(printed(`$id = ${id}\nPrint $id\nPrint ${id}\nPrint ($id is 76561198000000002)`)).toEqual([id, id, "false"]);
    expect(codesOf(`Print ${id}`)).toEqual([]);
    expect(codesOf(`$id = ${id}`)).toEqual(["long-number"]);
    expect(diagnose(`$next = ${id} + 1`).map(({ severity }) => severity)).toContain("error");
  });
});

describe("text", () => {
  test.each([
    ['"Hi {$who}"', "Hi Zoë"],
    ['"{AmountOf @all} online"', "2 online"],
    ['"{@ada -> role}"', "ClassD"],
    ['"{1 + 2}{$who}"', "3Zoë"],
    ['"[{Text.Trim " a "}]"', "[a]"],
    ['"{"{"{$who}"}"}"', "Zoë"],
    ['"~{$who} ~ {$who}"', "{$who} ~ Zoë"],
    ['"~{"a": {"b": 1}}"', '{"a": {"b": 1}}'],
    ['"a<br>b<BR>"', "a\nb<BR>"],
    ['"6`" nail `{ } ``"', '6" nail { } `'],
    ['"back\\n"', "back\\n"],
    ['"# not a comment"', "# not a comment"],
    ['""', ""],
  ])("%s prints %j", (text, expected) => {
    expect(printed(`$who = "Zoë"\nPrint ${text}`)).toEqual([expected]);
  });

  test.each(["$missing", "@all -> name", "1 / $zero", "@all", "*none -> name"])(
    "shows {%s} as [ERROR], warns, and goes on",
    (part) => {
      const game = play(`$zero = 0\n*none = @ada -> heldItemRef\nPrint "<{${part}}>"\nPrint next`);
      expect(game.prints).toEqual(["<[ERROR]>", "next"]);
      expect(game.records("warning")).toMatchObject([{ source: "main.ser:3" }]);
    },
  );

  test("ends the run when a method in it fails", () => {
    const game = play('&none = Coll.Create\nPrint "{Coll.Fetch &none 1}"\nPrint next');
    expect(game.prints).toEqual([]);
    expect(game.records("error")).toMatchObject([{ source: "main.ser:2" }]);
  });
});

test("comments need no space, and may follow code", () => {
  expect(printed(lines("# one", "#two", "Print a  # three", "Print #ff0000 #four", "#decade of scripts"))).toEqual([
    "a",
    "#FF0000FF",
  ]);
});

test.each(["\n", "\r\n", "\r"])("lines may end in %j, and indentation means nothing", (end) => {
  const game = play(["if true", "\t\u00a0 Print\u00a0a", "  end", "Print b"].join(end));
  expect(game.records("print")).toMatchObject([
    { text: "a", source: "main.ser:2" },
    { text: "b", source: "main.ser:4" },
  ]);
});

test("names may be in any alphabet, and a prefix is part of the name", () => {
  const script = lines(
    "$счёт = 1",
    "$1 = 2",
    "$a = 3",
    "@a = @all",
    "&a = Coll.Create",
    "*a = Dict.Create",
    "$名前 = 4",
    "$class = 5",
    "@class = @ada",
    "@undefined = @bo",
  );
  expect(
    printed(
      `${script}\nPrint "{$счёт}{$1}{$a}{AmountOf @a}{&a -> length}{*a -> count}{$名前}{$class}{@class -> name}{@undefined -> name}"`,
    ),
  ).toEqual(["12320045adabo"]);
});
