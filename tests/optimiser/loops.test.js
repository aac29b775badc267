import { expectCode } from "./support.js";

const LOOP = "repeat 3; $a = $a + 1; end";

test.each([
  [
    `$a = 0; wait 1s; ${LOOP}; Print $a`,
    /function loopAtLine3\(\$a\) \{ let steps = here.steps;.*here.steps = steps; return \$a;.*\$a = loopAtLine3\(\$a\)/,
  ],
  [`$a = 0; ${LOOP}`, /--steps < 0/, "loopAtLine"],
  ["$a = 0; $b = 0; wait 1s; repeat 3; $a = $b; $b = 1; end", "[$b, $a] = loopAtLine4("],
  [
    "$a = 0; wait 1s; repeat 3 with $n; $own = $a + $n; Print $own; end",
    /loopAtLine3\(\$a\) \{ let \$own;.*; loopAtLine3\(\$a\);/,
    "return $",
  ],
  ["$a = 0.5; wait 1s; repeat 3; $a = $a / 3; end", "$a = +$a;"],
  ["$a = 0.5; wait 1s; repeat 3; $a = $a / 3; end; delete $a", "loopAtLine", "+$a"],
  [`$a = 0; wait 1s; ${LOOP}`, "loopAtLine", "+$a"],
  [`$a = 0; repeat 2; wait 1s; ${LOOP}; end`, "loopAtLine4", "loopAtLine2"],
  [`$a = 0; wait 1s; repeat 2; ${LOOP}; end`, "loopAtLine3", "loopAtLine4"],
  [`$a = 0; wait 1s; attempt; ${LOOP}; end`, "--here.steps", "loopAtLine"],
  [`$a = 0; wait 1s; attempt; Print a; on_error; ${LOOP}; end`, "loopAtLine6"],
  [`$a = 0; wait 1s; ${LOOP}; Print {GetVariableByName "$a"}`, "--steps", "loopAtLine"],
  [`func F with $a; wait 1s; ${LOOP}; end; run F 1`, "loopAtLine3"],
  [`func F with $a; ${LOOP}; end; run F 1`, "--steps", "loopAtLine"],
  [`func F; ${LOOP}; end; $a = 0; run F`, "loopAtLine2"],
  [`func F; Print $a; end; $a = 0; run F; ${LOOP}`, "loopAtLine6"],
  [`func F with $a; wait 1s; ${LOOP}; end; attempt; run F 1; end`, "--here.steps", "loopAtLine", "--steps"],
  [`func $F with $a; ${LOOP}; return 1; end; Print "{{run $F 1} + 1}"`, "--here.steps", "--steps"],
  [`func F with $a; ${LOOP}; end; run F 1; Print "{$g + 1}"`, "--steps"],
  ["func F; Print a; end; repeat 3; run F; end", "function loopAtLine4", "--steps"],
  ["func F; Print $a; end; $a = 1; repeat 3; run F; end", "--here.steps", "loopAtLine"],
  [`func F; Print a; end; $a = 0; wait 1s; repeat 2; run F; ${LOOP}; end`, "loopAtLine8", "loopAtLine6"],
  ['func F; Print a; end; repeat 3; run F; end; Print {GetVariableByName "$a"}', "--here.steps", "loopAtLine"],
])("a loop that cannot wait gets a plain function where that helps and is safe: %s", expectCode);

test.each([
  ["func F with $p; Print $p; end; run F 1", /^ function F\(/],
  ["func F; Print $a; end; $a = 1; run F", /^ function script\(.*function F\(/],
  ["func F with $p; run G; end; func G; Print $p; end; run F 1", /function script\(.*function F\(/],
  ['$a = Random 1 9; Print "{$a / $g}"', /^ function textPart\(\$a, \$g\)/],
  ['func $F; return 1; end; Print "{{run $F} / $g}"', "function () {", "textPart"],
  ['func $F; wait 1s; return 1; end; Print "{{run $F} / $g}"', "yield* function* () {"],
])("a function is made once unless it needs the run's variables: %s", expectCode);

test.each([
  [
    "Print {AmountOf {Except @alivePlayers @scpPlayers}}",
    /countAtLine1.*alivePlayers_holds\(player\) && !scpPlayers_holds\(player\)/,
    "Except",
  ],
  ["Print {AmountOf @all}", "countAtLine1"],
  ["@a = @all", "all()", "AtLine"],
  ["@a = Intersect @alivePlayers @g", /playersAtLine1.*&& isAmong\(player, players2\).*playerGroup\(/],
  ["over @all with @p; @a = Except @alivePlayers @p; end", "player !== other", "isAmong"],
  [
    "@a = Join @scpPlayers @classDPlayers",
    /if \(scpPlayers_holds\(player\)\).*classDPlayers_holds\(player\) && !scpPlayers_holds/,
  ],
  ["over @all with @p; @a = Join @scpPlayers @p; end", "playersAtLine2", "Join"],
  ["@a = Join @scpPlayers {Except @classDPlayers @g}", "playersAtLine1", "Join"],
  ["@a = Join @scpPlayers {Join @classDPlayers @alivePlayers}", "playersAtLine1", "Join"],
  ["@a = Join @scpPlayers @g", "Join("],
  ["@a = Join @scpPlayers {Except @g @all}", "Join("],
  ["@a = Except @all {Join @scpPlayers @classDPlayers}", "playerGroup(playersAtLine1"],
  ['@a = Filter @all role "ClassD"', 'role(player) === "ClassD"', "Filter"],
  ["@a = Filter @all isAlive true", "isAlive(player) === true", "Filter"],
  ["@a = Filter @all health $g", "health(player) === wanted", "Filter"],
  ["@a = Filter @all roomRef *g", "Filter("],
  ["@a = Except @all {Dict.Get *g 1}", "Except("],
  ["func @F; return @all; end; @a = Except @all {run @F}", "Except("],
  [`@a = Join ${Array(11).fill("@scpPlayers").join(" ")}`, "playersAtLine1", "Join"],
  [`@a = Join ${Array(12).fill("@scpPlayers").join(" ")}`, "Join("],
])("a chain of player lists becomes plain loops: %s", expectCode);
