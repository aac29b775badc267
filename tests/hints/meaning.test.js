import { readFileSync } from "node:fs";
import { cureOf } from "../../compiler/diagnostics/diagnostic.js";
import { Source } from "../../files/source.js";
import { codesOf, diagnose, lines, stage } from "../support/play.js";

const sample = (name) => readFileSync(`tests/fixtures/messages/${name}.ser`, "utf8");
const hintsOf = (script) => diagnose(script).map(({ hint }) => hint);

function mended(script) {
  const source = new Source("", script);
  const [{ start, end, text }] = cureOf(diagnose(script)[0], source).edits;
  return script.slice(0, start) + text + script.slice(end);
}

test("a word with several meanings gets up to three names, and nonsense gets none", () => {
  expect(hintsOf("Teleport @all Surface")).toEqual(["The closest ones are TPPlayer, TPPosition and TPRoom."]);
  expect(diagnose("Frobnicate @all")[0].fix).toBeUndefined();
});

test("meaning wins over a near spelling", () => {
  expect(diagnose('DB.Set scores "a" 1')[0].fix).toBe("DB.Add");
  expect(diagnose("!-- OnEvent Joined\n$id = @evPlayer -> steamId")[0].fix).toBe("userId");
});

test("a method that is really a property is named as one", () => {
  expect(hintsOf("$n = Abs -3")).toEqual(["It is a property: write {… -> abs}."]);
});

test.each([
  ["$a = 1\n$a += 2", "$a = 1\n$a = $a + 2"],
  ["for p in @all\nend", "over @all with @p\nend"],
  ["if true then\nend", "if true\nend"],
  ["if true\nendif", "if true\nend"],
  ["wait until true", "wait_until true"],
  ["// Greets\n!-- OnEvent Joined", "# Greets\n!-- OnEvent Joined"],
  ['Broadcast(@all, 5s, "a, b")', 'Broadcast @all 5s "a, b"'],
  ['!-- OnEvent Joined\nPrint "Hi {@evPlayer.name}"', '!-- OnEvent Joined\nPrint "Hi {@evPlayer -> name}"'],
])("%j is one error, whose fix gives %j", (script, right) => {
  expect(diagnose(script)).toHaveLength(1);
  expect(mended(script)).toBe(right);
  expect(diagnose(right)).toEqual([]);
});

test("words inside text are no foreign forms", () => {
  expect(codesOf('Prnt "a, b; // then"')).toEqual(["unknown-method"]);
});

test.each(["event", "ghost", "streak"])("every error in the first draft '%s' has a hint of its own", (name) => {
  const errors = diagnose(sample(`first-drafts/${name}`));
  expect(errors.length).toBeGreaterThan(4);
  expect(errors.filter(({ hint }) => !hint || hint.includes("lists them all"))).toEqual([]);
});

describe("slips that compile", () => {
  test.each([
    ["namesInText", ["name-in-text", "name-in-text"]],
    ["textPropOnArgument", ["argument-not-text"]],
    ["flagGuard", []],
  ])("%s gives %j", (name, codes) => expect(codesOf(sample(name))).toEqual(codes));

  test("a count that cannot change", () => {
    expect(diagnose(sample("deadGuard"), { server: "released" })).toContainEqual(
      expect.objectContaining({ code: "fixed-count", hint: expect.stringContaining("-> isAlive") }),
    );
    expect(codesOf(sample("deadGuard"), { server: "next" })).not.toContain("fixed-count");
    expect(codesOf("if {AmountOf @all} < 0\nend")).toEqual(["fixed-count"]);
    expect(codesOf("if {AmountOf @all} <= 0\nend")).toEqual([]);
  });

  test("a section that requires what never comes", () => {
    expect(diagnose(sample("requireNever"))[0].message).toContain("this section will never run");
  });

  test("prices, mentions and labels are left alone", () => {
    expect(codesOf(lines("$n = 1", 'Print "$5 for @everyone, mail a@n.org; $n is {$n}"'))).toEqual([]);
  });

  test.each([
    [
      "cases that may cover all",
      lines("$r = Random 1 2", "if $r is 1", "$x = 1", "elif $r is 2", "$x = 2", "end", "Print $x"),
    ],
    ["the same test twice", lines("$r = Chance 50%", "if $r", "$x = 1", "end", "if $r", "Print $x", "end")],
    ["an early stop", lines("$r = Chance 50%", "if $r", "$x = 1", "end", "if $r is false", "stop", "end", "Print $x")],
    ["a later pass", lines("repeat 3 with $i", "if $i > 1", "Print $x", "end", "$x = $i", "end")],
  ])("maybe-unset says nothing after %s", (_, script) => expect(codesOf(script)).toEqual([]));
});

test.each([
  ["wordVsBool", "paint true", /Cannot compare true with the text "teal"\..*came from \$shade\./],
  ["wordVsBool", "paint 5s", /the duration 5s.*came from \$shade\./],
  ["textPropOnArgument", "shout 42", /the number 42\. It is a property of text\..*came from \$word\./],
])("an error in %s after '%s' names the variable and its value", (name, line, message) => {
  const game = stage(sample(name));
  game.sim.command(line);
  expect(game.errors).toEqual([expect.stringMatching(message)]);
});

test("an argument that does not fit names its variable", () => {
  const game = stage("!-- CustomCommand aid\n-- arguments amount\nHeal @all $amount");
  game.sim.command("aid lots");
  expect(game.errors).toEqual([expect.stringMatching(/the text "lots"\. The value came from \$amount\./)]);
});

test.each([
  ["!-- OnEvent Joined\nPrint @evPlayer->userId", "{@evPlayer -> userId}"],
  ['Print "Well done, $name"', "{$name}"],
])("%j would show a word in place of a value", (script, fix) => {
  expect(diagnose(script)).toMatchObject([{ code: "name-in-text", fix }]);
});
