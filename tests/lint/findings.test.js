import { migrate } from "../../compiler/front/ser/migrate/migrate.js";
import { CATALOGUE } from "../../compiler/diagnostics/catalogue.js";
import { diagnose, printed } from "../support/play.js";

const script = (text) => text.replaceAll("; ", "\n");
const findings = (text, server = "released") =>
  diagnose(script(text), { server, safeScripts: false })
    .filter(({ code }) => CATALOGUE.get(code).finding)
    .map(({ severity, code }) => `${severity} ${code}`);

test.each([
  ["Print 2nd", ["warning server-number-word"], []],
  ["continue", [], ["error server-stray-continue"]],
  ["GiveAmmo @all Ammo9x19", ["error server-too-new"], []],
  ["SetAHP @all -5 75 1 1", ["error server-too-new"], []],
  ["!-- CustomCommand a; -- cooldown 24h", ["warning server-flag-value"], []],
  ["!-- CustomCommand a; -- cooldown 25h", ["warning server-flag-value"], ["error server-flag-value"]],
  ["func $F; return 1; end; Print {run $F}", ["error server-call-in-braces"], ["warning server-call-in-braces"]],
  ["@a = Filter @all ROLE 1", ["error server-property-case"], ["error server-property-case"]],
  ["&c = Coll.Create; Print {&c -> Length}", ["error server-property-case"], ["error server-property-case"]],
])("%j differs between the servers as the plugin's history says", (text, released, next) => {
  expect([findings(text), findings(text, "next")]).toEqual([released, next]);
});

test.each([
  "repeat 3 with $i; if $i is 1; Print 1; else; continue; end; end",
  "if false; &c = Coll.Create; Coll.Remove &c 1; end",
  "func Unused; repeat 2; return 1; end; end",
  "func Once; over @all; break; end; end; run Once",
  "func Reward with @p; Heal @p; end; over @all with @p; Kill @p; run Reward @p; end",
  '$n = 1; &c = Coll.Create; Coll.Insert &c "n {$n}"',
  '&c = Coll.Create; Coll.Insert &c 1; &c = Coll.Create; Coll.Insert &c "a"',
  "&a = Coll.Create; &b = Coll.Create; Coll.Insert &a 1; Coll.Insert &b 2; &c = Coll.Join &a &b",
  "# was: Print {$old -> lenght} and {AmountOf @all}",
  '!-- CustomCommand a; -- cooldown "90s"',
  "!-- OnEvent Hurting; Print 1; !-- OnEvent Hurting; IsAllowed false",
  "Heal (@all) # serc-ignore server-round-brackets",
  "Heal (@all) # serc-ignore not-portable",
])("%j gets no finding", (text) => {
  expect(findings(text)).toEqual([]);
});

test("a global collection cannot be edited from another file either", () => {
  const files = { "a.ser": "global &all = Coll.Create", "b.ser": "Coll.Insert &all 1" };
  expect(diagnose(files, { server: "released" })).toMatchObject([{ file: "b.ser", code: "server-global-collection" }]);
});

test("no finding names a commit", () => {
  expect([...CATALOGUE.values()].filter(({ explanation }) => /\b(?=[a-f]*\d)[0-9a-f]{7}\b/.test(explanation))).toEqual(
    [],
  );
});

test.each([
  [
    "run A; # about A; func A; run B; end; func B; Print b; end",
    "func B; Print b; end; # about A; func A; run B; end; run A; ",
  ],
  ["$b = 1 is 1 and 2 isnt 3; Print $b", "$b = 1 == 1 && 2 != 3; Print $b"],
  [
    'func $Two; return 2; end; if true;   Print "{run $Two} {run $Two}"; end',
    'func $Two; return 2; end; if true;   $resultOfTwo = run $Two;   $resultOfTwo2 = run $Two;   Print "{$resultOfTwo} {$resultOfTwo2}"; end',
  ],
  [
    'func $Hi with $n; return "{$n}"; end; $t = run $Hi 1; Print $t',
    'func $Hi with $n; $filledText = "{$n}"; return $filledText; end; $t = run $Hi 1; Print $t',
  ],
  [
    "func Show1 with $i; Print $i; end; repeat 2 with $i; run Show1 5; Print $i; end",
    "func Show1 with $innerI; Print $innerI; end; repeat 2 with $i; run Show1 5; Print $i; end",
  ],
  ["func Heal; Print 1; end; run Heal", "func MyHeal; Print 1; end; run MyHeal"],
  ["SetAHP @all 50 _ 2", "SetAHP @all 50 75 2 0.7"],
])("migrate cures %j", (before, after) => {
  const { text } = migrate({ path: "main.ser", text: script(before) });
  expect(text).toBe(script(after));
  expect(findings(after)).toEqual([]);
  expect(printed(text)).toEqual(printed(script(before)));
});

test.each([
  "func A; run B; end; func B; if false; run A; end; end",
  "func $Next; $n = $n + 1; return $n; end; $n = 0; Print ($n + {run $Next})",
  "func $Go; return false; end; while {run $Go}; end",
])("migrate leaves %j, whose meaning a rewrite would change", (source) => {
  expect(migrate({ path: "main.ser", text: script(source) })).toMatchObject({
    text: script(source),
    left: [{ severity: "warning" }],
  });
});

test("a comment moves off a flag line, and the file's line ends stay", () => {
  const text = "!-- CustomCommand a # what\r\n-- cooldown 90s # why\r\nPrint 1\r\n";
  expect(migrate({ path: "a.ser", text }).text).toBe(
    '!-- CustomCommand a\r\n# what\r\n# why\r\n-- cooldown "90s"\r\nPrint 1\r\n',
  );
});
