import { SourceMapConsumer } from "source-map";
import { identifierFor, nameOfImport } from "../../compiler/emit/identifiers.js";
import { compile, evaluate } from "../../compiler/index.js";
import { lines, play, printed } from "../support/play.js";
import { emitted, expectCode } from "./support.js";

test.each([
  ["$счёт", "$счёт"],
  ["@victim", "victim"],
  ["my  script!", "my_script"],
  ["__a__", "a"],
  ["2fast", "_2fast"],
  ["2ж", "_2"],
  ["a×b", "_ab"],
  ["😀", "_"],
  ["x".repeat(50), "x".repeat(40)],
  ...["class", "await", "yield", "let", "static", "null", "for"].map((word) => [word, `_${word}`]),
])("%s is called %s", (name, identifier) => {
  // The second answer is the remembered one.
  expect([name, name].map(identifierFor)).toEqual([identifier, identifier]);
});

test.each([
  ["Heal*", "HealEach"],
  ["Heal#10", "HealArg11"],
  ["@all^", "all_candidates"],
  ["@all?", "all_holds"],
  ["uci:Log", "Log"],
  ["uci/player/Health=", "HealthSet"],
  ["uci:/", "operator"],
  ["Лечить", "Лечить"],
])("the import %s is called %s", (name, local) => {
  expect([name, name].map(nameOfImport)).toEqual([local, local]);
});

test("no name of a script hides one that the code relies on", () => {
  for (const name of ["arguments", "eval", "undefined", "NaN", "Infinity", "rt"])
    expect(emitted(`@${name} = @all`)).toContain(`let ${name}_2`);
});

test.each(["arguments", "eval", "undefined", "NaN", "Infinity", "rt", "here", "input", "Print", "pass"])(
  "a script, function or variable may be called %s",
  (name) => {
    const script = `@${name} = @ada\nrepeat 1\nPrint "{@${name} -> name} {VarExists $none}"\nend`;
    const game = play({ "main.ser": `RunScript "${name}"`, [`${name}.ser`]: script });
    expect(game.prints).toEqual(["ada false"]);
  },
);

test("a module says what it was made from, in harmless characters", () => {
  const { code, map } = compile("Print 1", { filename: "maps/żółw\n*.ser" });
  expect(code).toMatch(
    /^\/\/ Compiled by serc from maps\/żółw\?\?\.ser\. Edit the script, not this file\.\nexport default \{[^]*\};\n$/,
  );
  expect(map).toMatchObject({ version: 3, sources: ["maps/żółw\n*.ser"], sourcesContent: ["Print 1"] });
  expect(Object.keys(evaluate(code))).toEqual(["format", "name", "file", "language", "imports", "sections", "link"]);
});

test("a module is indented evenly, however it was put together, and keeps other alphabets readable", () => {
  const { code } = compile(`!-- OnEvent Death\nif $g\n${'Print "żółw"\n'.repeat(1500)}end`);
  expect(code).toContain('\n  sections: [{\n    name: "script",\n');
  expect(new Set(code.match(/^.*żółw.*$/gm))).toEqual(new Set(['        Print("żółw", "Green");']));
  expect(code).not.toMatch(/\n\s*\n/);
});

test("the map leads from each kind of statement to its line and column", async () => {
  const { code, map } = compile(
    lines("wait 1s", "  repeat 2", "  $g = {$h + 1}", "  end", "  func F", "  stop", "  end"),
  );
  await SourceMapConsumer.with(map, null, (consumer) => {
    const placeOf = (text) => {
      const before = code.slice(0, code.indexOf(text)).split("\n");
      const { line, column, name } = consumer.originalPositionFor({
        line: before.length,
        column: before.at(-1).length,
      });
      return [`${line}:${column}`, name];
    };
    expect(
      ["for (", "let steps", "$g = ", "$h_global)", "function F", "throw", "function* script"].map(
        (text) => placeOf(text)[0],
      ),
    ).toEqual(["2:2", "2:2", "3:2", "3:8", "5:7", "6:2", "1:0"]);
    expect(["$g = ", "$h_global)"].map((text) => placeOf(text)[1])).toEqual(["$g", "$h"]);
  });
});

test.each([
  ["$a = 1; $a = 2", /claim\(\$a_global, 1_001\); \$a = 1; \$a = 2;/, "here.at"],
  ["$a = Random 1 9", /here.at = 1_001; claim\(\$a_global\); \$a = Random/],
  ["!-- OnEvent Death; Print {@evPlayer -> name}", "input.player ?? undefined"],
  ["$a = 1; $b = 2", "let $a, $b;", "held", "expose"],
  ["$a = 1; if $a > 0; $a = 2; elif $a < 0; $a = 3; end", "} else if ($a < 0) {", "here.at"],
  ["if $g; stop; elif $h; stop; end", "else if (here.at = 3_001, test(", "else {"],
  ["forever; wait 1s; end", "while (true)", "pass"],
  ["repeat 2; stop; end", "for (let pass = 1, count = 2;", "here.at"],
  ["over @all with @p; stop; end", "let p = list[pass - 1]", "fit("],
  ["over &g with @p; stop; end", /here.at = 1_001; let p = fit\(list\[pass - 1\], "@p"\)/],
  ["func $F; return 1; end; $a = run $F", "$a = $F(1);", "back("],
  ["func F; Print a; end; run F", "F(1);", "back("],
  ["func $F; return 1; end; global $a = run $F", "back($F(1), 4_001)"],
  ["attempt; Print $g; end", "{ caught(error); }", "details"],
  [
    "if {Chance 50%} and {Chance 50%}; stop; end; if {Chance 50%} and {Chance 50%}; stop; end",
    "let held1, held2;",
    "held3",
  ],
  ["&c = Coll.Create; Coll.Insert &c 1", "; c = Coll_Insert(c, 1);"],
  ["$a = 2s; $b = 2s", /duration_2s.*duration_2s;/, "duration_2s_2", "new "],
])("the code has nothing that it does not need: %s", expectCode);

test("a module with coverage notes the lines that ran, and only then", () => {
  const script = lines("if 1 > $g", "Print a", "elif 2 > $g", "Print b", "end");
  const { sim } = play({ "main.ser": "global $g = 1\nRunScript other", "other.ser": script }, { coverage: true });
  expect([...sim.runtime.coverage.get("other.ser")]).toEqual([1, 3, 4]);
  expect(emitted(script)).not.toMatch("cover");
});

test.each([
  ["Heal @all $v", { "1 Heal amount": "$v" }],
  ["$a = $v * 2", "$v"],
  ["$a = $v * 2 > 1 and true", "$v"],
  ["$a = @v -> name", { "1 name": "@v" }],
  ["$a = $v + $v", "$v"],
  ["$a = $v + $w", undefined],
  ["$a = {Coll.Fetch &c 1} * 2", undefined],
  ["$v = 1\nHeal @all ($v * 2)\nPrint {$v -> abs}", undefined],
  ["@v = @all\nHeal @v", undefined],
])("a module knows which variable a doubtful value came from: %s", (script, expected) => {
  const { origins } = evaluate(compile(script).code);
  if (typeof expected === "string") expect(Object.values(origins)).toEqual([expected]);
  else expect(origins).toEqual(expected);
});

test("a collection is edited where it lives, when only the run can tell whether that is a global", () => {
  const edit = (start) =>
    printed(
      `if {AmountOf @all} is ${start}\n&c = Coll.Create\nelse\nglobal &c = Coll.Create\nend\nColl.Insert &c 7\nPrint {&c -> first}`,
    );
  expect([edit(2), edit(3)]).toEqual([["7"], ["7"]]);
});

test("a helper keeps its name unless the script has taken it", () => {
  expect(compile("Print 1\nwait 1s", { filename: "here.ser" }).code).toMatch(/const \{\s+here: here_2\s+\} = rt/);
  expect(compile("Print 1").code).toMatch(/const \{\s+here\s+\} = rt/);
});
