import fc from "fast-check";
import { EntryList } from "../../runtime/values/entry-list.js";
import { CROWDED, WholeIndex } from "../../runtime/values/whole-index.js";
import { Dict } from "../../runtime/values/dict.js";
import { Collection } from "../../runtime/values/value.js";

const key = fc.oneof(
  fc.integer({ min: -40, max: 40 }),
  fc.integer({ min: -9, max: 9 }).map((n) => n * 7 * 31 * 127),
  fc.constantFrom(0.5, 2 ** 40, -(2 ** 31), "1", "a", true),
);

test("a dictionary behaves as a Map does", () => {
  const property = fc.property(fc.array(fc.tuple(fc.boolean(), key), { minLength: 300, maxLength: 600 }), (changes) => {
    const [dict, map] = [new Dict(), new Map()];
    const agree = changes.every(([isAdded, name], value) => {
      if (dict.get(name) !== map.get(name)) return false;
      if (!isAdded) return (dict.remove(name), map.delete(name), true);
      return dict.add(name, value) === (!map.has(name) && map.set(name, value) === map);
    });
    expect([agree, dict.size, dict.keys(), dict.values()]).toEqual([
      true,
      map.size,
      [...map.keys()],
      [...map.values()],
    ]);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test("so does one of many pages", () => {
  const [dict, map] = [new Dict(), new Map()];
  const keyFor = (number) => (number % 5 === 0 ? `key ${number}` : (number * 7919) % 10_007);
  for (let number = 0; number < 9000; number++) {
    dict.add(keyFor(number), number / 2);
    map.set(keyFor(number), number / 2);
    if (number % 3 > 0) continue;
    dict.remove(keyFor(number / 3));
    map.delete(keyFor(number / 3));
  }
  expect([dict.keys(), dict.values()]).toEqual([[...map.keys()], [...map.values()]]);
  expect([...map.keys()].map((name) => dict.get(name))).toEqual([...map.values()]);
});

test.each([4095, 4096, 4097, 8192, 10_000])("a collection of %i items keeps them, and its copies theirs", (count) => {
  // A value that is itself an array must stay one item.
  const items = Array.from({ length: count }, (_, index) => (index % 100 === 0 ? [] : index));
  const first = items.reduce((collection, item) => collection.append(item), Collection.of([]));
  const [second, third] = [first.append("b"), first.append("c")];
  expect([first.items, second.append("d").items, third.items]).toEqual([items, [...items, "b", "d"], [...items, "c"]]);
  expect([first.at(count - 1), second.at(count)]).toEqual([items.at(-1), "b"]);
});

test.each([
  ["whole numbers that share a bucket", (number) => number * 127 * 7 * 31 * 511],
  ["texts too long for V8 to hash", (number) => `${"x".repeat(17_000)}${1000 + number}`],
])("%s are told apart", (_, keyFor) => {
  const dict = new Dict();
  const numbers = Array.from({ length: 140 }, (_, number) => number);
  for (const number of numbers) dict.add(keyFor(number), number);
  expect([numbers.map((number) => dict.get(keyFor(number))), dict.keys()]).toEqual([numbers, numbers.map(keyFor)]);
});

test("a search gives up on a crowded bucket, so that no choice of keys is slow", () => {
  const entries = new EntryList();
  const index = new WholeIndex(entries);
  for (let number = 0; number < 120; number++) {
    entries.push(number * 127, number, number);
    index.link(number * 127, number);
  }
  expect([index.positionOf(119 * 127), index.positionOf(0)]).toEqual([119, CROWDED]);
});
