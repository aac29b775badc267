// `tests/support/same-text.js` compares the text of the two printers in every test. Here is what scripts rarely reach.
import { parse } from "@babel/parser";
import { NODE_FIELDS, traverseFast, validate } from "@babel/types";
import fc from "fast-check";
import { SourceMapConsumer } from "source-map";
import { emit } from "../../compiler/emit/emit.js";
import { assign, block, field, id, literal, statement } from "../../compiler/emit/js.js";
import * as t from "../../compiler/emit/nodes.js";
import { printWithBabel } from "../../compiler/emit/print-with-babel.js";
import { print } from "../../compiler/emit/print.js";
import { yamlFrontEnd } from "../../compiler/front/yaml.js";
import { analyse } from "../../compiler/project.js";
import { readScripts } from "../../files/find.js";
import { randomScript } from "../support/random-scripts.js";

const SETTINGS = { seed: 7, numRuns: Number(process.env.RUNS ?? 500) };
const moduleOf = (value) => t.exportDefaultDeclaration(value, " A comment");
const texts = fc.oneof(
  fc.string({ unit: "binary" }),
  fc.string({ unit: fc.constantFrom(...'\0\n\\"1$\u2028', "\ud800") }),
);

test("any plain data is printed as itself", () => {
  const data = fc.anything({ key: fc.oneof(texts, fc.constantFrom("__proto__", "class")), stringUnit: "binary" });
  fc.assert(
    fc.property(fc.oneof(data, texts), (value) => {
      const { code } = print(moduleOf(literal([value])));
      expect(new Function(code.replace("export default", "return"))()).toEqual([value]);
    }),
    SETTINGS,
  );
});

test("an object that is not plain data is refused", () => {
  expect(() => literal([new Date()])).toThrow("Only plain data");
});

test("expressions of any nesting get the parentheses that Babel gives them", () => {
  const { expression } = fc.letrec((tie) => {
    const inner = tie("expression");
    const made = (make, ...parts) => fc.tuple(...parts).map((given) => make(...given));
    return {
      expression: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom("a", "b").map(id),
        made(t.binaryExpression, fc.constantFrom(..."+ - * / % === !== < >=".split(" ")), inner, inner),
        made(t.logicalExpression, fc.constantFrom("&&", "||", "??"), inner, inner),
        made((value) => t.unaryExpression("!", value), inner),
        made((value) => t.binaryExpression("-", value, literal(-1)), inner),
        made(t.conditionalExpression, inner, inner, inner),
        made((...values) => t.sequenceExpression(values), inner, inner),
        made((value) => assign(id("a"), value), inner),
        made(t.yieldExpression, inner, fc.boolean()),
        made((callee, value) => t.callExpression(callee, [value]), inner, inner),
        made((holder, key) => field(holder, key), inner, texts),
        made(() => t.callExpression(t.functionExpression(block([]), false), [])),
      ),
    };
  });
  fc.assert(
    fc.property(expression, (value) => {
      const module = moduleOf(t.arrayExpression([t.functionExpression(block([statement(value)]), true)]));
      expect(print(module).code).toBe(printWithBabel(module, "a.ser").code);
    }),
    SETTINGS,
  );
});

function emitAll(printer) {
  const random = Array.from({ length: 40 }, (_, seed) => ({ path: `s${seed}.ser`, text: randomScript(seed + 1) }));
  return analyse([...readScripts(["examples"]), ...random], {}, yamlFrontEnd)
    .filter(({ reporter }) => !reporter.hasErrors)
    .map((unit) => emit(unit, {}, printer));
}

test("every node that the emitter makes is valid for Babel", () => {
  const types = new Set();
  emitAll((module) => {
    traverseFast(module, (node) => {
      types.add(node.type);
      for (const key of Object.keys(NODE_FIELDS[node.type])) if (key in node) validate(node, key, node[key]);
    });
    return print(module);
  });
  expect(types.size).toBeGreaterThan(25);
});

const isTraced = ({ type }) => /^(Expression|If|Return|For|While|Throw)Statement$|^CallExpression$/.test(type);

function tracedIn(root) {
  const found = [];
  traverseFast(root, (node) => void (isTraced(node) && found.push(node)));
  return found;
}

test("each statement and call that has a place in the script maps to it, as with Babel", async () => {
  const trees = [];
  const ours = emitAll((module) => trees.push(module) && print(module));
  const babels = emitAll(printWithBabel);
  let mapped = 0;
  for (const [index, { code, map }] of ours.entries()) {
    const made = tracedIn(trees[index]);
    const printed = tracedIn(parse(code, { sourceType: "module" })).filter((_, at) => made[at].loc);
    const placesIn = (each) =>
      SourceMapConsumer.with(each, null, (consumer) =>
        printed.map(({ loc }) => ({ ...consumer.originalPositionFor(loc.start), name: null })),
      );
    const places = await placesIn(map);
    expect(places.map(({ line }) => line)).toEqual(made.flatMap(({ loc }) => loc?.start.line ?? []));
    expect(places).toEqual(await placesIn(babels[index].map));
    mapped += places.length;
  }
  expect(mapped).toBeGreaterThan(2000);
});
