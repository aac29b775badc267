// The slow, exact tier of decimal.ts.

interface Decimal {
  digits: bigint;
  exponent: number;
}

function toDecimal(number: number): Decimal {
  const places = Number.isInteger(number) && Math.abs(number) <= 2 ** 53 ? 15 : 14;
  const [digits, exponent] = number.toExponential(places).split("e");
  return { digits: BigInt(digits.replace(".", "")), exponent: Number(exponent) - places };
}

/** Rounds half away from zero, to 15 digits. */
function toNumber(digits: bigint, exponent: number): number {
  const size = (digits < 0n ? -digits : digits).toString();
  const dropped = Math.max(0, size.length - 15);
  const kept = Number(size.slice(0, 15)) + (dropped > 0 && size[15] >= "5" ? 1 : 0);
  return Number(`${digits < 0n ? "-" : ""}${kept}e${exponent + dropped}`);
}

function aligned(a: number, b: number, combine: (a: bigint, b: bigint) => bigint): number {
  const [left, right] = [toDecimal(a), toDecimal(b)];
  const exponent = Math.min(left.exponent, right.exponent);
  const widen = (decimal: Decimal): bigint => decimal.digits * 10n ** BigInt(decimal.exponent - exponent);
  return toNumber(combine(widen(left), widen(right)), exponent);
}

export function exactSum(a: number, b: number): number {
  return aligned(a, b, (left, right) => left + right);
}

export function exactRemainder(a: number, b: number): number {
  return aligned(a, b, (left, right) => left % right);
}

export function exactProduct(a: number, b: number): number {
  const [left, right] = [toDecimal(a), toDecimal(b)];
  return toNumber(left.digits * right.digits, left.exponent + right.exponent);
}

export function exactQuotient(a: number, b: number): number {
  const [left, right] = [toDecimal(a), toDecimal(b)];
  return toNumber((left.digits * 10n ** 20n) / right.digits, left.exponent - right.exponent - 20);
}
