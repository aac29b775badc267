// What the real plugin gets wrong, with the result that the script's author meant.
import { codesOf, lines, play, printed, stage } from "../support/play.js";

test.each([
  [
    "return works under else",
    [
      "func $Sign with $n",
      "if $n > 0",
      'return "plus"',
      "elif $n < 0",
      'return "minus"',
      "else",
      'return "zero"',
      "end",
      "end",
      'Print "{run $Sign -1} {run $Sign 0}"',
    ],
    "minus zero",
  ],
  [
    "break and continue work under else and on_error",
    [
      "repeat 5 with $i",
      "attempt",
      "$x = 1 / ($i - 1)",
      "on_error",
      "continue",
      "end",
      "if $i < 4",
      "Print $i",
      "else",
      "break",
      "end",
      "end",
    ],
    "2 3",
  ],
  [
    "nothing runs after a break in its if",
    ["repeat 2", "if true", "if true", "break", "end", "Print after", "end", "end", "Print done"],
    "done",
  ],
  [
    "a loop that was broken runs again",
    ["func Once", "repeat 3", "Print pass", "break", "end", "end", "run Once", "run Once"],
    "pass pass",
  ],
  [
    "return ends a loop",
    ["func $First", "forever with $i", "if $i > 1", "return $i", "end", "end", "end", "Print {run $First}"],
    "2",
  ],
  [
    "recursion keeps each call's parameters",
    [
      "func $Factorial with $n",
      "if $n <= 1",
      "return 1",
      "end",
      "$rest = run $Factorial ($n - 1)",
      "return $n * $rest",
      "end",
      "Print {run $Factorial 10}",
    ],
    "3628800",
  ],
  [
    "recursion keeps each call's loop variables and ephms",
    [
      "func $Fib with $n",
      "if $n < 2",
      "return $n",
      "end",
      "ephm $sum = 0",
      "repeat 2 with $back",
      "$sum = $sum + {run $Fib ($n - $back)}",
      "end",
      "return $sum",
      "end",
      "Print {run $Fib 10}",
    ],
    "55",
  ],
  ["continue outside a loop does not recurse", ["func Skip", "continue", "Print on", "end", "run Skip"], "on"],
  [
    "attempt does not catch stop",
    ["func Quit", "stop", "end", "attempt", "Print a", "run Quit", "on_error", "Print caught", "end", "Print b"],
    "a",
  ],
  [
    "text is filled in once, when it is evaluated",
    [
      "func $Hi with $who",
      'return "hi {$who}"',
      "end",
      "$n = 1",
      'SetPlayerData @ada k "n={$n}"',
      "$n = 2",
      "Print {GetPlayerData @ada k}",
      'Print {run $Hi "bo"}',
    ],
    "n=1 hi bo",
  ],
  [
    "braces in a method's result are not code",
    ['Print {Text.Trim " ~{Kill @all} "}', "Print {AmountOf @alivePlayers}"],
    "{Kill @all} 2",
  ],
  [
    "a function can be run in braces",
    ["func $Two", "return 2", "end", "if {run $Two} is 2", 'Print "{run $Two}"', "end"],
    "2",
  ],
  [
    "players, references, colours and collections compare",
    [
      "*a = GetRoomByName Lcz914",
      "*b = GetRoomByName Hcz106",
      "&c = Coll.Create",
      'Print "{@ada == @bo} {@ada == @classDPlayers} {*a == *a} {*a == *b} {#ff0000 == ff0000FF} {&c == {Coll.Create}}"',
    ],
    "false true true false true true",
  ],
  [
    "on_error reports each error anew",
    [
      "repeat 2 with $i",
      "attempt",
      "$x = Coll.Fetch {Coll.Create} $i",
      "on_error with $why",
      'Print {Text.Contains $why "item {$i}"}',
      "end",
      "end",
    ],
    "true true",
  ],
  [
    "a JSON key gives JSON, whatever its name",
    ['*j = JSON.Parse "~{"score": 7, "type": "x"}"', 'Print "{*j -> score -> asNumber} {*j -> type -> asText}"'],
    "7 x",
  ],
  [
    "collections mix kinds, lose values and can be global",
    [
      "global &c = Coll.Create",
      "Coll.Insert &c 1",
      'Coll.Insert &c "{1}"',
      "Coll.Insert &c 1",
      "Coll.Remove &c 1",
      "&all = Coll.Join &c {Coll.Create}",
      'Print "{&all -> length} {&c -> first -> valType}"',
    ],
    "1 Text",
  ],
  ["comments are not lexed", ['# the 1st "quote ( {', "Print a # {unclosed"], "a"],
  [
    "durations keep their days, and numbers drop their zeros",
    ["Print 25h", "Print 1d", "Print (0.5 + 0.5)"],
    "1d 1h 1d 1",
  ],
  ["a chain goes on after first", ["&c = Coll.Create", "Coll.Insert &c @bo", "Print {&c -> first -> name}"], "bo"],
  [
    "a database gives an enum or a duration back",
    ["DB.Create d", "DB.Add d r {@ada -> role}", "DB.Add d t 90s", 'Print "{DB.Get d r} {DB.Get d t}"'],
    "ClassD 1m 30s",
  ],
])("%s", (_, script, expected) => {
  expect(printed(lines(...script)).join(" ")).toBe(expected);
});

test("a text argument does not hide a missing variable", () => {
  const game = play("Print $typo\nPrint {@all -> name}");
  expect(game.prints).toEqual(["[ERROR]", "[ERROR]"]);
  expect(game.texts("warning")).toHaveLength(2);
});

test("an event is cancelled at once, and a silent later script leaves it so", () => {
  const game = stage({
    "a.ser": "!-- OnEvent Hurting\nIsAllowed ({AmountOf @all} > 5)",
    "b.ser": "!-- OnEvent Hurting\nPrint $evIsAllowed",
  });
  expect(game.run("Damage @ada 10").ada.health).toBe(100);
  expect(game.prints).toEqual(["false"]);
});

test("a refused command costs no use or cooldown, and its input is never evaluated", () => {
  const game = stage(
    "!-- CustomCommand say # a comment\n-- availableFor Player\n-- arguments word\n-- maxUses 1\n-- cooldown 1m\nPrint $word",
  );
  for (const line of ["say", 'say "{Kill @all} $x (1 + 1)"']) game.sim.command(line, { sender: game.ada });
  expect(game.prints).toEqual(["{Kill @all} $x (1 + 1)"]);
});

test("a callback works in any section, with break and other functions", () => {
  const handler = lines(
    "func Say with $who",
    "Print $who",
    "end",
    "func OnHurt",
    'if {@evPlayer -> name} is "bo"',
    "break",
    "end",
    "run Say {@evPlayer -> name}",
    "end",
    "AddEventHandler Hurt OnHurt",
  );
  const game = stage(lines("!-- OnEvent Death", "!-- OnEvent RoundStarted", handler));
  game.sim.startRound();
  expect(game.run("Damage @all 1").prints).toEqual(["ada"]);
});

test.each([
  "repeat 2 + 1\nend",
  "wait 1s 2s",
  "chance 50% 1\nend",
  "delete $a $b",
  "over @all @all\nend",
  "func F G\nend",
])("surplus words in %j are refused", (script) => {
  expect(codesOf(script)).toEqual(["syntax"]);
});

test("the prefix of over's item is checked", () => {
  expect(codesOf("over @all with $p\nend")).toEqual(["wrong-prefix"]);
});
