import BaseDecimal from "decimal.js";
import fc from "fast-check";
import { compile } from "../../compiler/index.js";
import {
  add,
  addScaled,
  divide,
  multiplyScaled,
  subtractScaled,
  multiply,
  remainder,
  subtract,
} from "../../runtime/values/decimal.js";
import { showNumber } from "../../runtime/values/show.js";
import { play, printed } from "../support/play.js";

const Decimal = BaseDecimal.clone({ precision: 80, modulo: BaseDecimal.ROUND_DOWN });
const OPERATIONS = {
  "+": [add, "plus"],
  "-": [subtract, "minus"],
  "*": [multiply, "times"],
  "/": [divide, "div"],
  "%": [remainder, "mod"],
};

/** Up to 15 digits, with the point anywhere from far left to the end. */
const decimal = fc
  .tuple(
    fc.integer({ min: 1, max: 15 }),
    fc.bigInt({ min: -(10n ** 15n) + 1n, max: 10n ** 15n - 1n }),
    fc.integer({ min: 0, max: 20 }),
  )
  .map(([length, digits, places]) =>
    new Decimal((digits % 10n ** BigInt(length)).toString()).div(10 ** Math.min(places, length + 5)),
  );
const pair = fc.oneof(
  fc.tuple(decimal, decimal),
  // Nearly equal ones cancel, which is where doubles go wrong.
  fc
    .tuple(decimal, fc.integer({ min: -999, max: 999 }))
    .map(([a, nudge]) => [a, a.plus(new Decimal(10).pow(a.e - 14).times(nudge)).toSignificantDigits(15)]),
);

/** Whole results are exact for as long as a double can hold them. */
function expected(operator, a, b) {
  const exact = a[OPERATIONS[operator][1]](b);
  // As in .NET's decimal, which has 28 places.
  if (exact.abs().lt("1e-28")) return "0";
  const isExactWhole = a.isInteger() && b.isInteger() && exact.isInteger() && exact.abs().lte(Number.MAX_SAFE_INTEGER);
  return (isExactWhole ? exact : exact.toSignificantDigits(15, Decimal.ROUND_HALF_UP)).toFixed().replace(/^-0$/, "0");
}

const isDefined = (operator, a, b) =>
  !("/%".includes(operator) && b.isZero()) && a[OPERATIONS[operator][1]](b).abs().lt("7e28");

test.each(Object.keys(OPERATIONS))("%s agrees with decimal.js", (operator) => {
  const property = fc.property(pair, ([a, b]) => {
    fc.pre(isDefined(operator, a, b));
    const actual = showNumber(OPERATIONS[operator][0](a.toNumber(), b.toNumber()));
    if (actual !== expected(operator, a, b))
      throw new Error(`${a.toFixed()} ${operator} ${b.toFixed()} gave ${actual}, not ${expected(operator, a, b)}`);
  });
  expect(() => fc.assert(property, { seed: 1, numRuns: Number(process.env.RUNS ?? 4000) })).not.toThrow();
});

test("so does a compiled script", () => {
  const cases = fc
    .sample(fc.tuple(fc.constantFrom(...Object.keys(OPERATIONS)), pair), { seed: 2, numRuns: 300 })
    .filter(([operator, [a, b]]) => isDefined(operator, a, b));
  const script = cases
    .map(([operator, [a, b]], index) => `$a${index} = ${a.toFixed()}\nPrint ($a${index} ${operator} ${b.toFixed()})`)
    .join("\n");
  expect(printed(script)).toEqual(cases.map(([operator, [a, b]]) => expected(operator, a, b)));
});

const scaled = fc
  .tuple(fc.integer({ min: 1, max: 15 }), fc.bigInt({ min: 1n - 10n ** 15n, max: 10n ** 15n - 1n }), fc.nat(3))
  .map(([length, digits, places]) => new Decimal((digits % 10n ** BigInt(length)).toString()).div(10 ** places));

test.each([
  ["+", addScaled],
  ["-", subtractScaled],
  ["*", multiplyScaled],
])("%s with known places agrees with decimal.js", (operator, calculate) => {
  const property = fc.property(scaled, scaled, fc.nat(2), (a, b, spare) => {
    fc.pre(isDefined(operator, a, b));
    const places = Math.min(6, spare + (operator === "*" ? a.dp() + b.dp() : Math.max(a.dp(), b.dp())));
    expect(showNumber(calculate(a.toNumber(), b.toNumber(), 10 ** places))).toBe(expected(operator, a, b));
  });
  fc.assert(property, { seed: 3, numRuns: Number(process.env.RUNS ?? 2000) });
});

test.each([
  ["a later line", "$a = 0.5\nrepeat 2\nPrint ($a + 0.1)\n$a = 0.125\nend", ["0.6", "0.225"], 1000],
  ["a call", "func F with $x\nPrint ($x + 0.1)\nend\nrun F 0.5\nrun F 0.25", ["0.6", "0.35"], 100],
  ["a division", "$a = 0.5\nrepeat 2\nPrint ($a + 0.1)\n$a = $a / 16\nend", ["0.6", "0.13125"], undefined],
  ["a growing product", "$a = 1.5\nrepeat 8\n$a = $a * 0.1\nend\nPrint $a", ["0.000000015"], undefined],
  ["a method", "$a = 0.5\n$a = Round 0.123 2\nPrint ($a + 0.1)", ["0.22"], 100],
  ["a remainder", "$a = 5.25 \n$a = $a % 2\nPrint ($a + 0.1)", ["1.35"], 100],
])("the places that %s brings into a variable are kept", (_, script, lines, scale) => {
  expect(printed(script)).toEqual(lines);
  expect(/Scaled\(.*, (\d+)\)/.exec(compile(script).code)?.[1]).toBe(scale?.toString());
});

test("a product of whole numbers past 2⁵³ is rounded once", () => {
  const factor = fc.integer({ min: 10 ** 8, max: 2 * 10 ** 9 });
  const pairs = fc.sample(fc.tuple(fc.noBias(factor), fc.noBias(factor)), { seed: 4, numRuns: 300 });
  const script = pairs.map(([a, b]) => `$a = ${a}\nPrint ($a * ${b})`).join("\n");
  expect(printed(script)).toEqual(pairs.map(([a, b]) => expected("*", new Decimal(a), new Decimal(b))));
});

test("an estimate decides a comparison or a rounding as the decimal answer does, ties included", () => {
  const step = (operator, a, b) => new Decimal(expected(operator, a, b));
  const operand = fc
    .oneof(scaled, decimal)
    .filter((number) => !number.isZero() && number.abs().lt(1e7) && number.abs().gt(1e-7));
  const cases = fc.sample(fc.tuple(operand, operand, operand, fc.constantFrom("+", "-", "*", "/")), {
    seed: 5,
    numRuns: 150,
  });
  for (const [a, b, c, operator] of cases) {
    const answer = step("*", step(operator, a, b), c);
    const tie = answer.toSignificantDigits(15);
    const half = step("-", tie, new Decimal("2.5"));
    const rounded = step("-", answer, half).toDecimalPlaces(0, Decimal.ROUND_HALF_UP);
    const script = [
      // A value from a method has no known decimal places.
      ...Object.entries({ a, b, c, tie, half }).map(
        ([name, value]) => `$${name} = {${value.toFixed()} -> abs} * ${value.s}`,
      ),
      `$first = $a ${operator} $b`,
      "$second = $first * $c",
      "Print ($second == $tie)",
      "Print ($second < $tie)",
      "Print {Round ($second - $half)}",
    ].join("\n");
    expect({ script, lines: printed(script) }).toEqual({
      script,
      lines: [`${answer.eq(tie)}`, `${answer.lt(tie)}`, rounded.toFixed().replace(/^-0$/, "0")],
    });
  }
});

test.each([
  [
    "a zero divisor",
    "$zero = {@ada -> health} - 100\n$share = 5 / $zero\nPrint before\nPrint ($share > 1)",
    /divided by zero/,
  ],
  [
    "too large a product",
    "$big = {@ada -> health} * 999999999999\n$more = $big * $big * $big\nPrint before\nPrint ($more > 1)",
    /too large/,
  ],
])("%s fails at its own line, though only an estimate is kept", (_, script, message) => {
  const game = play(script);
  expect(compile(script).code).toMatch(/_size/);
  expect([game.prints, game.records("error")]).toMatchObject([
    [],
    [{ source: "main.ser:2", text: expect.stringMatching(message) }],
  ]);
});
