import { generate } from "@babel/generator";
import { parse } from "@babel/parser";
import { traverseFast } from "@babel/types";
import fc from "fast-check";
import { SourceMapConsumer } from "source-map";
import { literal } from "../../compiler/emit/js.js";
import { compile, evaluate } from "../../compiler/index.js";
import { play } from "../support/play.js";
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

describe("a module that is printed in many pieces", () => {
  const pair = (index) => `$v${index % 700} = ${index}\nPrint $v${index % 700}`;
  const pairs = (from) => Array.from({ length: 1500 }, (_, index) => pair(from + index));
  const source = [...pairs(0), "repeat 1", "if $v1 > 0", ...pairs(1500), "end", "end"].join("\n");

  test("runs each line once, in order", () => {
    expect(play(source).prints).toEqual(Array.from({ length: 3000 }, (_, index) => String(index)));
  });

  test("maps each variable to its own line and name", async () => {
    const { code, map } = compile(source);
    const expected = source
      .split("\n")
      .flatMap((text, index) => (text.startsWith("Print") ? { line: index + 1, column: 6, name: text.slice(6) } : []));
    const reads = nodesIn(code, ({ callee }) => callee?.name === "showNumber").map(
      (call) => call.arguments[0].loc.start,
    );
    const places = await SourceMapConsumer.with(map, null, (consumer) =>
      reads.map((position) => consumer.originalPositionFor(position)),
    );
    expect(places.sort((a, b) => a.line - b.line)).toMatchObject(expected);
  });

  test("keeps every section's header", () => {
    const { sections } = evaluate(compile("!-- OnEvent Death\nPrint 1\n".repeat(450)).code);
    expect(sections.map(({ line }) => line)).toEqual(Array.from({ length: 450 }, (_, index) => index * 2 + 1));
  });
});

test("a text cannot pose as a piece of the module", () => {
  expect(play('Print "a<br>#piece0;<br>b"').prints).toEqual(["a\n#piece0;\nb"]);
});
