// Stable sorts by a 32-bit float, on typed arrays.

type Column = Float32Array | Int32Array;

const DIGIT_BITS = 11;
const DIGITS = 1 << DIGIT_BITS;
const SHORT = 24;

/** The indexes of `keys`, which must not be negative, from the smallest up. A radix sort on their bits. */
export function orderOf(keys: Float32Array): Int32Array {
  const { length } = keys;
  let [bits, spareBits] = [new Uint32Array(keys.buffer, keys.byteOffset, length).slice(), new Uint32Array(length)];
  let [order, spareOrder] = [new Int32Array(length), new Int32Array(length)];
  for (let index = 0; index < length; index++) order[index] = index;
  for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
    scatter(bits, order, spareBits, spareOrder, shift);
    [bits, spareBits, order, spareOrder] = [spareBits, bits, spareOrder, order];
  }
  return order;
}

function scatter(bits: Uint32Array, order: Int32Array, toBits: Uint32Array, toOrder: Int32Array, shift: number): void {
  const starts = new Int32Array(DIGITS + 1);
  for (let index = 0; index < bits.length; index++) starts[((bits[index] >>> shift) & (DIGITS - 1)) + 1]++;
  for (let digit = 0; digit < DIGITS; digit++) starts[digit + 1] += starts[digit];
  for (let index = 0; index < bits.length; index++) {
    const to = starts[(bits[index] >>> shift) & (DIGITS - 1)]++;
    toBits[to] = bits[index];
    toOrder[to] = order[index];
  }
}

/** Sorts the first `count` items, and their keys with them. Ties keep their order. */
export function sortByKey(items: Column, keys: Column, count: number): void {
  if (count > SHORT) return sortLong(items, keys, count);
  for (let index = 1; index < count; index++) {
    const item = items[index];
    const key = keys[index];
    let to = index;
    for (; to > 0 && keys[to - 1] > key; to--) {
      items[to] = items[to - 1];
      keys[to] = keys[to - 1];
    }
    items[to] = item;
    keys[to] = key;
  }
}

/** A merge sort, which calls no comparison function. */
function sortLong(items: Column, keys: Column, count: number): void {
  const half = count >> 1;
  const [leftItems, leftKeys] = [items.slice(0, half), keys.slice(0, half)];
  sortByKey(leftItems, leftKeys, half);
  sortByKey(items.subarray(half), keys.subarray(half), count - half);
  for (let left = 0, right = half, to = 0; left < half; to++) {
    const takesRight = right < count && keys[right] < leftKeys[left];
    items[to] = takesRight ? items[right] : leftItems[left];
    keys[to] = takesRight ? keys[right++] : leftKeys[left++];
  }
}
