import fc from "fast-check";
import { Dict } from "../../runtime/values/dict.js";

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
