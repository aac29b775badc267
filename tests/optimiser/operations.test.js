// That each shortcut is taken where it is safe, and only there. `properties/optimiser.test.js` shows that none changes a result.
import { printed } from "../support/play.js";
import { emitted, expectCode } from "./support.js";

const WHOLE = "$w = Random 1 9";
const NUMBER = "$n = @ada -> health";
const TEXT = "$t = @ada -> name";
const PRELUDE = { $w: WHOLE, $n: NUMBER, $t: TEXT };

/** Sets the variables that the line uses: a whole number, any number and a text. */
const withVariables = (line) =>
  [...Object.keys(PRELUDE).flatMap((name) => (line.includes(name) ? PRELUDE[name] : [])), line].join("; ");

describe("constants are worked out beforehand", () => {
  test.each([
    ["7 + 2", "9"],
    ["7 - 2", "5"],
    ["7 * 2", "14"],
    ["7 / 2", "3.5"],
    ["7 % 2", "1"],
    ...[
      ["is", "FTF"],
      ["isnt", "TFT"],
      ["<", "TFF"],
      ["<=", "TTF"],
      [">", "FFT"],
      [">=", "FTT"],
    ].flatMap(([operator, results]) =>
      [1, 2, 3].map((left, index) => [`${left} ${operator} 2`, String(results[index] === "T")]),
    ),
    ["true and false", "false"],
    ["true and true", "true"],
    ["false and true", "false"],
    ["false or true", "true"],
    ["false or false", "false"],
    ["true or false", "true"],
    ['"a{1 + 1}b{2s}"', '"a2b2s"'],
    ["Round 2.567 1", "2.6"],
    ["Round 2.567", "3"],
    ['Text.Pad "" right 1000 "x"', `"${"x".repeat(1000)}"`],
  ])("%s", (expression, value) => {
    expect(emitted(`$a = ${expression}`)).toContain(`$a = ${value};`);
  });

  test.each([
    ["$a = 1 / 0", /divide\(1, 0\)/],
    ['$a = Text.Pad "" right 1001 "x"', /Text_Pad\(/],
    ["$a = Random 1 1", /Random\(/],
    ["&a = Coll.Create", /Coll_Create\(/],
    ["$a = Round $g", /Round\(/],
    ['Print "a{1}{$g}{2}b"', /"a1" \+ .* \+ "2b"/],
    ["if 1 > 2; Print no; else; Print yes; end", '"yes"', '"no"'],
    ["if 1 < 2; Print yes; else; Print no; end", '"yes"', '"no"'],
    ["wait 2s", "yield 2000", "milliseconds"],
    ["repeat 0; Print a; end", "count = 0", "passes"],
    ["repeat 2.5; Print a; end", "passes(2.5)"],
    ["repeat (0 - 1); Print a; end", "passes(-1)"],
    ["SetRole @all scientist", '"Scientist"', "SetRoleArg2"],
    ["Heal @all (1 - 2)", "HealArg2(-1)"],
  ])("%s", expectCode);

  test("unless the optimiser is off", () => {
    expect(emitted("$a = 1 + 2; Print ($a < 2)", { optimise: false })).toMatch(/plus\(1, 2\).*order\(either\(\$a/);
  });
});

test.each([
  ["$a = $w + 1", "$a = whole($w + 1)"],
  ["$a = $w - 1", "$a = whole($w - 1)"],
  ["$a = $w * 3", "$a = multiplyWhole($w, 3)"],
  ["$a = $w / 3", "$a = divide($w, 3)"],
  ["$a = $w % 3", "$a = $w % 3"],
  ["$a = 3 % $w", "$a = 3 % divisor($w)"],
  ["$a = $w % 0", "divisor(0)"],
  ["$a = $n + 1", "$a = add($n, 1)"],
  ["$a = $n - 1", "$a = subtract($n, 1)"],
  ["$a = $n * 2", "$a = multiply($n, 2)"],
  ["$a = $n % 2", "$a = remainder($n, 2)"],
  ["$a = $g + 1", "plus(either("],
  ['$a = $t + "x"', '$a = text($t + "x")'],
  ["$a = $t + $w", "$a = text($t + showNumber($w))"],
  ["$a = $t + $g", "plus($t,"],
  ["$a = $w + $t", "plus($w, $t)"],
  ["$a = $n < $w", "$a = $n < $w"],
  ["$a = $n is $w", "$a = $n === $w"],
  ['$a = $t isnt "x"', '$a = $t !== "x"'],
  ["$a = $g >= 1", /order\(.*\) >= 0/],
  ["$a = $g isnt 1", "$a = !equal("],
  ["$a = ($g isnt 1) is false", "$a = equal("],
  ["$a = ($w > 1) is true", "$a = $w > 1;"],
  ["$a = ($w > 1) isnt true", "$a = !($w > 1);"],
  ["$a = ($w > 1) isnt false", "$a = $w > 1;"],
  ["$a = ($w > 1) is ($w > 2)", "$w > 1 === $w > 2"],
  ["if $w > 1; Print a; end", "if ($w > 1)"],
  ["if $g; Print a; end", "if (test("],
  ['Print "{$w} {$t}"', 'showNumber($w) + " " + $t', "textPart"],
  ['Print "{Random 1 9}"', /showNumber\(Random\(/, "textPart"],
  ["$a = {VarExists $g}", "$a = $g !== undefined || exists($g_global)"],
  ['$a = "{$t}!" is $t', "=== $t", "equal"],
  ['func $F; return 1; end; $a = "{{run $F} / $g}" is "x"', '=== "x"', "equal"],
  ['$a = "{Coll.Fetch &g 1}" is "x"', /showSoftly\(.* === "x"/, "equal"],
  ['$a = "{$w}" is "1"', 'showNumber($w) === "1"'],
  ["$a = ($g is 1) is ($w > 1)", /equal\(.*\) === \$w > 1/],
  ["$a = {VarExists $g} is true", "exists($g_global);", "equal"],
  ["$a = {VarExists $w}", "$w !== undefined"],
])("known types choose the operation: %s", (line, ...patterns) => expectCode(withVariables(line), ...patterns));

test.each([
  ["$a = $w + 0.25", "addScaled($w, 0.25, 100)"],
  ["$a = $w - 0.5", "subtractScaled($w, 0.5, 10)"],
  ["$a = 0.5; $b = $a * 0.25", "multiplyScaled($a, 0.25, 1000)"],
  ["$a = 0.5; $b = $a + 0.25", "addScaled($a, 0.25, 100)"],
  ["$a = $w + 0.000001", "0.000001, 1000000)"],
  ["$a = $w + 0.0000001", "add($w", "Scaled"],
  ["$a = 0.001; $b = $a * 0.0001", "multiply($a", "Scaled"],
  ["$a = {Round $n 2} + 1", /addScaled\(.*, 100\)/],
  ["$a = {Round $n $w} + 1", "add(", "Scaled"],
  ["$a = $w / 2 + 0.5", "add(divide(", "Scaled"],
  ["$a = 0.5; $b = $a % 2 + 1", /addScaled\(remainder\(.*, 10\)/],
  ["$a = 0.5; repeat 3; $b = $a + 1; $a = 0.125; end", "addScaled($a, 1, 1000)"],
  ["$a = 0.5; repeat 3; $a = $a * 0.5; end", "multiply($a", "Scaled"],
  ["func F with $p; Print ($p + 1); end; run F 0.5; run F 0.25", "addScaled($p, 1, 100)"],
])("few decimal places need only rounding: %s", (line, ...patterns) => expectCode(withVariables(line), ...patterns));

test.each([
  ["if $w > 1 and $n > 2 or $t is $t; Print a; end", "if ($w > 1 && $n > 2 || $t === $t)", "held"],
  ["if {Chance 50%} and $w > 2; Print a; end", "if (Chance(0.5) && $w > 2)", "held"],
  ["if {Random 1 9} > 3 and $w > 2; Print a; end", /if \(Random\(.*\) > 3 && \$w > 2\)/, "held"],
  ["if $g is 1 and $w > 2; Print a; end", "if (equal(either(", "held"],
  ["if {Chance 50%} is false and $w > 2; Print a; end", "if (!Chance(0.5) && $w > 2)", "held"],
  ["if false and {Chance 50%}; Print a; end", "held1 = Chance(0.5)"],
  ["if $w > 2 and {Chance 50%} and $n > 1; Print a; end", /held1 = \$w; held2 = Chance.* && \$n > 1/, "held3"],
  ["!-- OnEvent Death; $a = {VarExists $g} or {VarExists $h}", "$a = exists($g_global) || exists($h_global)", "held"],
  ["over @all with @p; $a = $w > 1 and {@p -> isAlive}; end", "$w > 1 && isAlive(", "held"],
  ["$a = $w > 1 and {$t -> length} > 1", "$w > 1 && length($t) > 1", "held"],
])("operands of and/or stay in place if nobody can tell: %s", (line, ...patterns) => {
  const [, flag = "", rest] = /^(!--[^;]*; )?(.*)/.exec(line);
  expectCode(flag + withVariables(rest), ...patterns);
});

test.each([
  ["over @all with @p; Heal @p; end", "Heal(", "present"],
  ["over @all with @p; wait 1s; Heal @p; end", "present("],
  ["wait 1s; over @all with @p; Heal @p; end", "Heal(", "present"],
  ["@p = @all; Heal @p", "HealEach(", "present"],
  ["@p = @all; wait 1s; Heal @p", "present("],
  ["@p = Coll.Fetch &g 1; Heal @p", "present("],
  ["over &g with @p; Heal @p; end", "present("],
  ["func F with @p; Heal @p; end; run F @all", "HealEach(", "present"],
  ["func F with @p; Heal @p; end; run F {Coll.Fetch &g 1}", "present("],
  ["Heal @g", "present("],
  ["!-- OnEvent Death; Heal @evPlayer", "Heal(", "present"],
  ["!-- OnEvent Death; wait 1s; Heal @evPlayer", "present("],
])("only a variable that may hold a leaver is tested for one: %s", expectCode);

test.each([
  ["over @all with @p; Print {@p -> name}; end", /Print\(name\(\w+\)/, "owner"],
  ["$a = @all -> name", "name(owner(all()))"],
  ["over @all with @p; $a = @p -> roomRef -> name; end", "valid(roomRef("],
  ["over @all with @p; Broadcast @p 1s a; end", /Broadcast\(\[\w+\]/],
  ["Broadcast @all 1s a", "Broadcast(playerList(all())"],
  ["Broadcast @scpPlayers 1s a", "Broadcast(playersAtLine1(", "playerList"],
  ["over @scpPlayers; Print a; end", "list = playersAtLine1(", "playerList"],
  ["over @all; Print a; end", "list = playerList(all())"],
  ["&c = Coll.Create; over &c; Print a; end", "list = itemsOf("],
  ["func $F; return 1; end; $a = run $F", "$a = $F(1)", "result"],
  ["func $F; if $g; return 1; end; end; $a = run $F", "result("],
  ["func $F; if $g; return 1; end; end; run $F", "$F(1)", "result"],
  ["*d = Dict.Create; Dict.Add *d 1 1", /Dict_Add\(d \?\? Dict_AddArg1\(d\)/],
  ["Dict.Add {Dict.Create} 1 1", "Dict_AddArg1(Dict_Create())", "??"],
  ["Heal @all 5", "HealEach(all(), 5)"],
])("arguments skip the checks that their types make needless: %s", expectCode);

test.each([
  [40, /\+ "-"/],
  [41, '.join("")'],
])("a text of %i parts is a chain, or past that a list", (count, pattern) => {
  const parts = Array.from({ length: count }, (_, index) => (index % 2 ? "-" : "{$w}")).join("");
  const script = `$w = Random 1 1; Print "${parts}"`;
  expectCode(script, pattern);
  expect(printed(script.replace("; ", "\n"))).toEqual([parts.replaceAll("{$w}", "1")]);
});

test.each([
  '$w = Random 1 9; $t = "a"; $t = "b"; $a = $w > 1; $b = $a is false or $w < 1',
  "$w = Random 1 9; $a = {VarExists $g}",
  "$w = Random 1 9; over @all with @p; wait 1s; @q = @p; end",
])("a line that cannot fail does not note its place: %s", (script) => {
  const line = script.split("; ").findLastIndex((each) => each.includes("=")) + 1;
  expect(emitted(script)).not.toContain(`here.at = ${line}_`);
});
