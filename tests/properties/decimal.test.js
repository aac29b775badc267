import BaseDecimal from "decimal.js";
import fc from "fast-check";
import { add, divide, multiply, remainder, subtract } from "../../runtime/values/decimal.js";
import { showNumber } from "../../runtime/values/show.js";
import { printed } from "../support/play.js";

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
