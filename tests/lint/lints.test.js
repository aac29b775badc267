// For each warning, scripts that deserve it, beside near ones that do not.
import { codesOf, diagnose, lines } from "../support/play.js";

const script = (text) => (typeof text === "string" ? text.replaceAll("; ", "\n") : text);

test.each([
  ["maybe-unset", "chance 50%; $a = 1; end; Print $a", "chance 50%; $a = 1; else; $a = 2; end; Print $a"],
  ["maybe-unset", "Print $a; $a = 1", "over @all; $a = 1; end; Print $a"],
  ["maybe-unset", "$a = 1; chance 50%; delete $a; end; Print $a", "$a = 1; chance 50%; delete $a; stop; end; Print $a"],
  [
    "unknown-variable",
    "!-- OnEvent FlippedCoin; -- require *evItem",
    "!-- OnEvent FlippedCoin; -- require *evCoinItem",
  ],
  ["unknown-variable", "Print $score", { "a.ser": "Print $score", "b.ser": "global $score = 1" }],
  [
    "unknown-variable",
    { "a.ser": "Print $x", "b.ser": "RunScript a" },
    { "a.ser": "Print $x", "b.ser": "$x = 1\nRunScript a $x" },
  ],
  [
    "maybe-absent",
    "!-- OnEvent Death; Heal @evAttacker",
    "!-- OnEvent Death; -- require @evAttacker; Heal @evAttacker",
  ],
  [
    "maybe-absent",
    "!-- OnEvent Death; Heal @evAttacker",
    "!-- OnEvent Death; if {VarExists @evAttacker} is false; stop; end; Heal @evAttacker",
  ],
  [
    "maybe-absent",
    "!-- CustomCommand c; Heal @sender",
    "!-- CustomCommand c; -- availableFor Player; -- requireSender; Heal @sender",
  ],
  ["maybe-absent", "!-- CustomCommand c; -- arguments a?; Print $a", "!-- CustomCommand c; -- arguments a; Print $a"],
  [
    "defeated-guard",
    "!-- OnEvent Death; if {VarExists @evAttacker} and {@evAttacker -> isAlive}; end",
    "!-- OnEvent Death; if {VarExists @evAttacker}; if {@evAttacker -> isAlive}; end; end",
  ],
  [
    "maybe-absent",
    "!-- OnEvent Death; $has = true; if $has; Heal @evAttacker; end",
    "!-- OnEvent Death; $has = VarExists @evAttacker; if $has; Heal @evAttacker; end",
  ],
  [
    "ignored-text",
    { "a.yml": "id: 1\nitem: Coin\narguments:\nOnHurt: Log a" },
    { "a.yml": "id: 1\nitem: Coin\narguments:\n  OnHurt: Log a" },
  ],
  [
    "ignored-text",
    { "a.yml": "id: 1\nitem: Coin\nargumets:\n  OnHurt: Log a" },
    { "a.yml": "id: 1\nitem: Coin\nweight: 1" },
  ],
  [
    "ignored-text",
    { "a.yml": "id: 1\nactions:\n  - Log You are #1" },
    { "a.yml": "id: 1\nactions:\n  - Log hi # 1 remark" },
  ],
  [
    "syntax",
    { "a.yml": "win: >\n  # prize\n  firework: 3;" },
    { "a.yml": "win: >\n  firework: 3, STAR, #FF0000; message: '; #1';" },
  ],
  [
    "argument-count",
    { "a.yml": "a: 'message: hi, you'" },
    { "a.yml": "a: 'message: hi'\nquestion: 'Sound: a cow, or a pig?'" },
  ],
  ["not-one-player", "Print {@scpPlayers -> name}", "over @scpPlayers with @p; Print {@p -> name}; end"],
  [
    "not-one-player",
    "@p = Take @all 1; Print {@p -> name}",
    "@p = Take @all 1; if {AmountOf @p} is 1; Print {@p -> name}; end",
  ],
  [
    "never-equal",
    'over @all with @p; if {@p -> team} is "SCP"; end; end',
    'over @all with @p; if {@p -> team} is "SCPs"; end; end',
  ],
  ["cannot-cancel", "!-- OnEvent Dying; wait 1s; IsAllowed false", "!-- OnEvent Dying; IsAllowed false; wait 1s"],
  [
    "cannot-cancel",
    "!-- OnEvent Death; IsAllowed false",
    "!-- OnEvent Dying; chance 50%; wait 1s; stop; end; IsAllowed false",
  ],
  [
    "name-collision",
    { "a.ser": "$n = 1", "b.ser": "global $n = 2" },
    { "a.ser": "global $n = 1", "b.ser": "global $n = 2" },
  ],
  ["unreachable", "forever; wait 1s; end; Print 1", "forever; wait 1s; chance 1%; break; end; end; Print 1"],
  ["unknown-script", "Trigger alarm", { "a.ser": "Trigger alarm", "b.ser": "!-- OnCustomTrigger alarm" }],
  ["unknown-script", "RunScript b", { "a.ser": "RunScript b", "B.ser": "Print 1" }],
])("%s: %j", (code, faulty, sound) => {
  expect(codesOf(script(faulty))).toEqual([code]);
  expect(codesOf(script(sound))).toEqual([]);
});

test.each([
  ["commands", { "a.ser": "!-- CustomCommand heal", "b.ser": "!-- CustomCommand HEAL" }],
  ["files", { "x/a.ser": "Print 1", "y/A.ser": "Print 2" }],
])("two %s of one name are reported, each pointing at the other", (_, files) => {
  const [first, second] = Object.keys(files);
  expect(diagnose(files).at(-1)).toMatchObject({ file: second, message: expect.stringContaining(first) });
});

test.each([
  ["@a = LimitPlayers @all 1", /Take/],
  ["!-- OnEvent PlayerDying", /Dying/],
  ["func F with $n; if $n > 0; run F ($n - 1); end; Print $n; end; run F 2", /calls itself/],
  ["!-- OnEvent Hurt; Print $evDamage", /evDamageHandler -> damage/],
  ["run F; func F; end", /above/],
  ["&c = Coll.Create; Coll.Insert &c 1; Coll.Remove &c 1", /Coll\.RemoveAt/],
  ["$a = 1; $b = $a is 1", /==/],
  ['Print 1 # a "quote', /comment/],
  ["!-- OnEvent Death # why", /line of its own/],
])("only --portability objects to %j", (text, advice) => {
  expect(diagnose(script(text))).toEqual([]);
  expect(diagnose(script(text), { portability: true }).map(({ message }) => message)).toContainEqual(
    expect.stringMatching(advice),
  );
});

test("a plain script is portable", () => {
  expect(
    diagnose(
      lines("!-- OnEvent Death", "-- require @evAttacker", "wait 1s", 'Hint @evAttacker 3s "Got {@evPlayer -> name}"'),
      { portability: true },
    ),
  ).toEqual([]);
});

test("a count of players is forgotten across wait_until", () => {
  const guarded = (pause) =>
    codesOf(script(`if {AmountOf @scpPlayers} is 1; ${pause}Print {@scpPlayers -> name}; end`));
  expect([guarded(""), guarded("wait_until {Chance 50%}; ")]).toEqual([[], ["not-one-player"]]);
});
