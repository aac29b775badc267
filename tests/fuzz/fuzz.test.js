import fc from "fast-check";
import { compile, evaluate } from "../../compiler/index.js";
import { stage } from "../support/play.js";
import { allowErrors } from "../support/unexpected-errors.js";
import { inputFor, KINDS } from "./inputs.js";
import { trial } from "./trial.js";

test.each(KINDS)("generated and mutated %s input is refused or runs", (kind) => {
  allowErrors();
  const outcomes = Array.from({ length: 400 }, (_, seed) => trial(kind, inputFor(kind, seed + 1)));
  // The sample says little unless both are common.
  for (const outcome of ["ran", "refused"])
    expect(outcomes.filter((each) => each === outcome).length).toBeGreaterThan(30);
});

const piece = fc.constantFrom(
  ..."\"'`\\{}~$;#/* \u2028\u2029\x1b\u202eé😀",
  "${process.exit()}",
  "*/",
  "</script>",
  "\\u0041",
  "export default ",
);
const anyText = fc
  .array(fc.oneof(piece, fc.string({ maxLength: 3 })), { minLength: 1, maxLength: 8 })
  .map((pieces) => `a${pieces.join("")}z`);

test("any text in a literal or a file name comes out of the module unchanged", () => {
  const property = fc.property(anyText, (text) => {
    const filename = `${text.replace(/[/\\]/g, "")}\nexport default 1;.ser`;
    const module = evaluate(compile(`Print "${text.replace(/["{`~]/g, "`$&")}"`, { filename }).code);
    const game = stage();
    game.sim.load(module);
    game.sim.runtime.start(game.sim.runtime.env.scripts.sections[0]);
    expect([module.file, game.prints]).toEqual([filename, [text]]);
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test("any text in a name does too", () => {
  const property = fc.property(anyText, (name) => {
    const nameIn = (file) => evaluate(compile(JSON.stringify(file), { filename: "a.yml" }).code).sections[0].name;
    expect([nameIn({ id: 1, name, actions: ["Log x"] }), nameIn({ [name]: "message: hi;" })]).toEqual([
      name,
      `a:${name}`,
    ]);
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});
