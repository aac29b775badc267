import { play, printed } from "../support/play.js";
import { emitted, expectCode } from "./support.js";

const withNumber = (lines) => `$n = @ada -> health; ${lines}`;
const TEST = "if $d > 5; Print far; end";

test.each([
  ["if $n * $n > 5; Print a; end", /isClear\(\$n \* \$n - 5, .*\) \? \$n \* \$n > 5 : multiply\(\$n, \$n\) > 5/],
  ["if 5 isnt $n / 3; Print a; end", /isClear\(.*\? 5 !== \$n \/ 3 :/],
  ["$d = $n - 1; if {$d -> abs} <= 5; Print a; end", "? abs($d) <= 5 :"],
  ["if $g * $n > 5; Print a; end", /asNumber\(.*isClear\(/],
  ["$a = Round ($n / 3)", /isClearOfHalf\(.*\? floor\(held1 \+ 0.5\) :/],
  ["$a = Round ($n / 3) 6", /isClearOfHalf\(.*\? floor\(held1 \+ 0.5\) \/ 1000000 :/],
  ["$a = ($n / 3) -> floor", /isClearOfWhole\(.*\? floor\(held1\) :/],
  ["$a = ($n / 3) -> ceil", /isClearOfWhole\(.*\? floor\(held1 \+ 1\) :/],
  ["$a = ($n / 3) -> round", "isClearOfHalf("],
])("a comparison or rounding is decided from plain doubles: %s", (lines, ...patterns) =>
  expectCode(withNumber(lines), ...patterns),
);

test.each([
  "if $n > 5; Print a; end",
  "if $n % 3 > 1; Print a; end",
  "$w = Random 1 9; if $w * $w > 5; Print a; end",
  "$w = Random 1 9; if $w * 0.5 > 5; Print a; end",
  'if $n * $n is "x"; Print a; end',
  "$a = Round ($n / 3) 7",
  "$a = Round ($n / 3) $g",
  "$a = ($n / 3) -> abs",
  `if ${Array(32).fill("$n").join(" * ")} > ${Array(32).fill("$n").join(" + ")}; Print a; end`,
])("but not where that gains nothing or is not safe: %s", (lines) => {
  expect(emitted(withNumber(lines))).not.toMatch("isClear");
});

const keepsEstimate = (lines) => emitted(withNumber(lines)).includes("d_size = ");

test.each([
  [true, `$d = $n * $n; ${TEST}`],
  [true, `if $g; ephm $d = $n * $n; ${TEST}; end`],
  [true, "$d = $n * $n; $e = $d + 1; if $e > 5; Print a; end"],
  [true, "$d = $n * $n; if $d > 5; Print $d; end"],
  [true, "$d = $n * $n; if $d > 5 and {$d -> abs} < 9; Print a; end"],
  [true, `$d = $n * $n; repeat 2; $other = 1; ${TEST}; end`],
  [true, `$d = $n * $n; if $g; $other = 1; end; ${TEST}`],
  [true, `func F; Print a; end; run F; $d = $n * $n; ${TEST}`],
  [false, "$d = $n * $n"],
  [false, "$d = $n * $n; if $g; Print $d; end"],
  [false, `$d = $n * $n; ${TEST}; Print $d`],
  [false, `$d = $n * $n; ${TEST}; repeat 2; Print $d; end`],
  [false, `$d = $n * $n; if $g; Print a; end; ${TEST}; if $g; Print a; end; $e = $d + 1; Print $e`],
  [false, `$d = $n * $n; if $g; $d = 1; end; ${TEST}`],
  [false, `$d = $n * $n; $d = 1; ${TEST}`],
  [false, `if $g; $d = $n * $n; else; ${TEST}; end`],
  [false, `$d = $n * $n; repeat 2; ${TEST}; $d = 1; end`],
  [false, `$d = $n * $n; attempt; $d = 1; Print $g; on_error; ${TEST}; end`],
  [false, `func F; Print a; end; $d = $n * $n; run F; ${TEST}`],
  [false, `func F; Print a; end; $d = $n * $n; repeat 2; ${TEST}; run F; end`],
  [false, `global $d = $n * $n; ${TEST}`],
  [false, `$d = $n * $n; ${TEST}; delete $d`],
  [false, `$d = ${Array(32).fill("$n").join(" * ")}; ${TEST}`],
])("%s, that a variable keeps only an estimate: %s", (isKept, lines) => {
  expect(keepsEstimate(lines)).toBe(isKept);
});

// In doubles, each of these lands just beside the decimal answer.
test.each([
  ["$d = $x + $y; Print ($d is 0.3)", "true"],
  ["Print ($x - 0.3 + $y >= 0.00000000000000001)", "false"],
  ["Print (($x + 1000000) - 1000000 is $x)", "true"],
  ["Print ((($x + 1000000) - 1000000) * 1000000 is 100000)", "true"],
  ["Print ((($x + 1000000) - 1000000) / 0.000001 is 100000)", "true"],
  ["$d = ($x + 0.7) * 10; Print {$d -> floor}", "8"],
  ["$d = ($x + $y) * 10; Print {$d -> ceil}", "3"],
  ["Print {Round ($x + 0.905) 2}", "1.01"],
  ["$d = $x * 3; $x = 5; Print ($d is 0.3)", "true"],
  ["$d = $x * 3; if $d > 0; $d = $y * 3; if $d is 0.6; Print $d; end; end", "0.6"],
  ["func $F; $x = 5; return 3; end; Print ($x * {run $F} is 0.3)", "true"],
])("the decimal answer decides a close case: %s", (lines, result) => {
  const numbers = "$one = @ada -> health; $x = $one / 1000; $y = $one / 500; Print $x; Print $y";
  expect(printed(`${numbers}; ${lines}`.replaceAll("; ", "\n")).at(-1)).toBe(result);
});

test.each([
  ["$d = $n / $zero; Print early; Print ($d > 1)", 3],
  ["if $n / $zero + {run $Say} > 1; Print a; end", 3],
  ["if $n / $zero > {run $Say}; Print a; end", 3],
])("a step that fails does so before anything later happens: %s", (lines, line) => {
  const script = `$n = @ada -> health; $zero = $n - 100; ${lines}; func $Say; Print said; return 1; end`;
  const game = play(script.replaceAll("; ", "\n"));
  expect([game.prints, game.records("error")]).toMatchObject([[], [{ source: `main.ser:${line}` }]]);
});

test("an estimate that is stored again gets variables of its own", () => {
  const script =
    "$n = @ada -> health; $d = $n / 3; Print ($d > 33); $d = $n / 7; $f = $d * 7; $d = $n / 9; Print ($f is 100); Print ($d > 11)";
  expect(printed(script.replaceAll("; ", "\n"))).toEqual(["true", "true", "true"]);
});

test("the error bound of a variable is its size, and that of a constant is known", () => {
  expectCode(withNumber("if $n - 7 > -5; Print a; end"), "abs($n) + 7 + 5 + 1");
});
