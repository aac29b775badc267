import { generate } from "@babel/generator";
import { parse } from "@babel/parser";
import { traverseFast } from "@babel/types";
import fc from "fast-check";
import { SourceMapConsumer } from "source-map";
import { literal } from "../../compiler/emit/js.js";
import { compile } from "../../compiler/index.js";
import { randomScript } from "../support/random-scripts.js";

const SETTINGS = { seed: 7, numRuns: Number(process.env.RUNS ?? 500) };
const texts = fc.oneof(
  fc.string({ unit: "binary" }),
  fc.string({ unit: fc.constantFrom(...'\0\n\\"1$\u2028', "\ud800") }),
);

test("any plain data is printed as itself", () => {
  const data = fc.anything({ key: fc.oneof(texts, fc.constantFrom("__proto__", "class")), stringUnit: "binary" });
  fc.assert(
    fc.property(fc.oneof(data, texts), (value) => {
      const { code } = generate(literal([value]), { jsescOption: { minimal: true } });
      expect(new Function(`return ${code}`)()).toEqual([value]);
    }),
    SETTINGS,
  );
});

test("an object that is not plain data is refused", () => {
  expect(() => literal([new Date()])).toThrow("Only plain data");
});

function nodesIn(code, wanted) {
  const found = [];
  traverseFast(parse(code, { sourceType: "module" }), (node) => void (wanted(node) && found.push(node)));
  return found;
}

test("each call of Print maps to a Print in the script", async () => {
  let mapped = 0;
  for (let seed = 1; seed <= 40; seed++) {
    const source = randomScript(seed);
    const { code, map } = compile(source);
    if (code === undefined) continue;
    await SourceMapConsumer.with(map, null, (consumer) => {
      for (const { loc } of nodesIn(code, ({ callee }) => callee?.name === "Print")) {
        const { line, column } = consumer.originalPositionFor(loc.start);
        expect(source.split("\n")[line - 1].slice(column)).toMatch(/^Print /);
        mapped++;
      }
    });
  }
  expect(mapped).toBeGreaterThan(100);
});

test("the map names a variable as the script does", async () => {
  const { code, map } = compile("over @all with @victim\n  Kill @victim\nend");
  const [call] = nodesIn(code, ({ callee }) => callee?.name === "Kill");
  const place = await SourceMapConsumer.with(map, null, (consumer) =>
    consumer.originalPositionFor(call.arguments[0].loc.start),
  );
  expect(place).toEqual({ source: "script.ser", line: 2, column: 7, name: "@victim" });
});
