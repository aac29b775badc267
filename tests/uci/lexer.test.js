import fc from "fast-check";
import { lex } from "../../grammar/uci/lexer.js";

test("a name may be of any alphabet", () => {
  expect(lex("let счёт2 = 5").map(({ type }) => type)).toEqual(["name", "name", "assignment", "number"]);
});

test("ASCII is cut in the same way with and without other letters beside it", () => {
  const text = fc.string({ unit: fc.constantFrom(..."aZ_f e07.'\"{}()[],=:&-"), maxLength: 20 });
  fc.assert(
    fc.property(text, (line) => void expect(lex(`${line}\né`).slice(0, -2)).toEqual(lex(line))),
    { seed: 1, numRuns: 1000 },
  );
});
