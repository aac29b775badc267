import { PrimitiveList } from "../games/index.js";
import { seededRandom } from "../sim/random.js";

/** The side of a square map with a primitive for every ten square metres. */
export const sideOf = (count: number): number => Math.sqrt(count * 10);

/** Props of 1 to 20 small primitives, strewn over a map 20 m high. */
export function sampleMap(count: number): PrimitiveList {
  const random = seededRandom(1);
  const primitives = new PrimitiveList(count);
  const size = [sideOf(count), 20, sideOf(count)];
  let [left, prop] = [0, [0, 0, 0]];
  for (let index = 0; index < count; index++) {
    left--;
    if (left < 0) [left, prop] = [Math.floor(random() * 20), size.map((length) => (random() - 0.5) * length)];
    for (let axis = 0; axis < 3; axis++) primitives.positions[index * 3 + axis] = prop[axis] + (random() - 0.5) * 4;
  }
  primitives.scales.fill(1);
  return primitives;
}
