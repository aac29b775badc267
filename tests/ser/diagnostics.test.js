import nearley from "nearley";
import { CATALOGUE } from "../../compiler/diagnostics/catalogue.js";
import { compile } from "../../compiler/index.js";
import { codesOf, diagnose, lines } from "../support/play.js";

test.each([...CATALOGUE.values()].filter(({ example }) => example).map((entry) => [entry.code, entry]))(
  "the example of %s raises it",
  (code, { example, severity, finding }) => {
    const options = finding?.released === "no" ? { server: "next" } : { portability: finding !== undefined };
    const isRefused = finding?.refuses && options.server;
    expect(diagnose(example, options)).toContainEqual(
      expect.objectContaining({ code, severity: isRefused ? "error" : severity }),
    );
  },
);

test("one run reports every error, each at its place and with the nearest name", () => {
  const script = lines(
    "!-- OnEvent Deth",
    "Brodcast @all 5s hi",
    "if true",
    '  Print "open',
    "  SetRole @all Scientst",
    "  Heal @all -5",
    "  Print {@all -> nmae}",
    "else if false",
    "Kill",
    "end",
    "end",
  );
  const errors = diagnose(script).filter(({ severity }) => severity === "error");
  expect(errors.map(({ line, column, code, fix }) => [line, column, code, fix])).toEqual([
    [1, 13, "unknown-event", "Death"],
    [2, 1, "unknown-method", "Broadcast"],
    [4, 9, "unclosed", undefined],
    [5, 16, "unknown-enum", "Scientist"],
    [6, 13, "out-of-range", undefined],
    [7, 18, "unknown-property", "name"],
    [8, 1, "syntax", "elif"],
    [9, 1, "argument-count", undefined],
    [11, 1, "misplaced-keyword", undefined],
  ]);
  expect(compile(script)).toMatchObject({ code: undefined, map: undefined });
});

test.each([
  ["if !$done\nend", /no 'not' or '!'/],
  ["if ! $done\nend", /no 'not' or '!'/],
  ["if 1 is not 2\nend", /Write 'isnt'/],
  ["$a = 1\n$a += 1", /Write: \$a = \$a \+/],
  ["$a=1", /space on each side/],
  ["$a = 1\n$b = $a+1", /space on each side/],
  ["$a = 1\n$b = $a -1", /space after the sign/],
  ["Print {@all->name}", /space on each side/],
  ["score = 1", /\$score/],
  ["$role = ClassD", /put it in quotes/],
  ["if AmountOf @all > 0\nend", /\{AmountOf …\}/],
  ["$x = @ada -> health + 1", /\{@ada -> health\}/],
  ["foreach @all", /Write 'over'/],
  ["endif", /Write 'end'/],
  ["// remark", /start with #/],
  ['Print "{name}"', /@player -> name/],
  ["If true", /closest one is if/],
  ["Print hello there world", /Text with spaces needs quotes/],
  ['Broadcast @all 5 "hi"', /Did you mean 5s/],
  ["chance 20\nend", /Did you mean 20%/],
  ["wait 5", /as in 5s/],
  ["func F\nreturn\nend", /write 'break'/],
  ["!--OnEvent Death", /space after the dashes/],
  ['Print "{$x"', /This \{ is never closed/],
  ["@all = @empty", /SER's own global/],
  ["func F with $a\nend\nrun F", /run F \$a/],
])("%j says %s", (script, message) => {
  expect(diagnose(script).filter(({ severity }) => severity === "error")).toMatchObject([
    { message: expect.stringMatching(message) },
  ]);
});

test("a line that cannot be read causes no further diagnostics", () => {
  expect(
    codesOf(
      lines("$x = 1 +", "repeat $x $x with $i", "Print $i", "end", "func $F with", "return 1", "end", "Print {run $F}"),
    ),
  ).toEqual(["syntax", "syntax", "syntax"]);
});

test("a comment silences a warning by its code, and never an error", () => {
  expect(codesOf("Print $a # serc-ignore unknown-variable\nPrint $b")).toEqual(["unknown-variable"]);
  expect(codesOf("# serc-ignore maybe-unset, unknown-variable\nPrint $a")).toEqual([]);
  expect(codesOf("Print $a\nPrint $b\n# serc-ignore-file unknown-variable")).toEqual([]);
  expect(codesOf("Print $a # serc-ignore unreachable\nHeel # serc-ignore unknown-method")).toEqual([
    "unknown-variable",
    "unknown-method",
  ]);
});

test("every test would fail on an ambiguous parse", () => {
  const rules = [
    { name: "sum", symbols: [{ literal: "1" }] },
    { name: "sum", symbols: ["sum", { literal: "+" }, "sum"] },
  ];
  const parser = new nearley.Parser(nearley.Grammar.fromCompiled({ ParserRules: rules, ParserStart: "sum" }));
  expect(() => parser.feed("1+1+1")).toThrow(/in 2 ways/);
});
