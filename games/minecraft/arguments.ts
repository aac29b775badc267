// The argument types of ChatGames. Each reads its text, and all but strings draw a new value for `random`.
import { nameFinder, number, reject, rejectName } from "../../runtime/declare/arg.js";
import { ALL, defineParam, type Given, type Param, type Presence } from "../../runtime/declare/param.js";
import type { Dice } from "../../runtime/engine/dice.js";
import { show } from "../../runtime/values/show.js";

export { text as string } from "../../runtime/declare/arg.js";

type None = Record<never, never>;

function drawable<T>(name: string, expects: string, read: (text: string) => T, draw: (dice: Dice) => T): Param<T> {
  return {
    name,
    expects: `${expects}, or random`,
    accepts: ["literal"],
    wildcard: true,
    convert: (value, env) => (value === ALL ? draw(env.dice) : read(show(value).trim())),
  };
}

const BOOLEANS = new Map([
  ["true", true],
  ["yes", true],
  ["false", false],
  ["no", false],
]);

export function boolean<const O extends Presence<boolean> = None>(name: string, options?: O): Param<Given<boolean, O>> {
  const read = (text: string): boolean => BOOLEANS.get(text.toLowerCase()) ?? reject(text);
  return defineParam(
    drawable(name, "true, yes, false or no", read, (dice) => dice.chance(0.5)),
    options,
  );
}

interface Range extends Presence<number> {
  readonly min?: number;
  readonly max?: number;
  /** What `random` draws from, if not `min` to `max`. */
  readonly random?: readonly [number, number];
}

function numeric(name: string, isWhole: boolean, range: Range = {}): Param<number> {
  const bounded = number(name, { min: range.min, max: range.max });
  const [from, to] = range.random ?? [range.min ?? 0, range.max ?? (range.min ?? 0) + (isWhole ? 100 : 1)];
  const form = isWhole ? /^[+-]?\d{1,15}$/ : /^[+-]?(\d{1,15}(\.\d*)?|\.\d+)$/;
  return drawable(
    name,
    isWhole ? bounded.expects.replace("a number", "a whole number") : bounded.expects,
    (text) => (form.test(text) ? bounded.convert(Number(text), undefined as never) : reject(text)),
    (dice) => (isWhole ? dice.whole(from, to) : dice.real(from, to)),
  );
}

export function integer<const O extends Range = None>(name: string, options?: O): Param<Given<number, O>> {
  return defineParam(numeric(name, true, options), options);
}

export function double<const O extends Range = None>(name: string, options?: O): Param<Given<number, O>> {
  return defineParam(numeric(name, false, options), options);
}

export function constant<const O extends Presence<string> = None>(
  name: string,
  choices: readonly string[],
  options?: O,
): Param<Given<string, O>> {
  const find = nameFinder(choices, true);
  const param = drawable(
    name,
    "one of its constants",
    (text) => find(text) ?? rejectName(text, choices),
    (dice) => dice.pick(choices) as string,
  );
  return defineParam({ ...param, choices }, options);
}

/** Any name is let through, since the list depends on the game's version. */
export function sound(name: string, known: () => readonly string[]): Param<string> {
  const read = (text: string): string => (/^[\w.:]+$/.test(text) ? text.toUpperCase() : reject(text));
  return {
    ...drawable(name, "the name of a sound", read, (dice) => dice.pick(known()) as string),
    refersTo: "sound",
    knownNames: known,
  };
}

// prettier-ignore
const COLORS = new Map(Object.entries({
  WHITE: 0xffffff, SILVER: 0xc0c0c0, GRAY: 0x808080, BLACK: 0x000000, RED: 0xff0000, MAROON: 0x800000,
  YELLOW: 0xffff00, OLIVE: 0x808000, LIME: 0x00ff00, GREEN: 0x008000, AQUA: 0x00ffff, TEAL: 0x008080,
  BLUE: 0x0000ff, NAVY: 0x000080, FUCHSIA: 0xff00ff, PURPLE: 0x800080, ORANGE: 0xffa500,
}));

const hex = (rgb: number): string => `#${rgb.toString(16).toUpperCase().padStart(6, "0")}`;

/** The action gets `#RRGGBB`. Fewer than six digits are read as a number, so `#FF` is blue. */
export function color<const O extends Presence<string> = None>(name: string, options?: O): Param<Given<string, O>> {
  const choices = [...COLORS.keys()];
  const read = (text: string): string => {
    if (text.startsWith("#")) return /^#[0-9a-f]{1,6}$/i.test(text) ? hex(parseInt(text.slice(1), 16)) : reject(text);
    return hex(COLORS.get(text.toUpperCase()) ?? rejectName(text, choices));
  };
  const param = drawable(name, "a colour's name or # and 1 to 6 hexadecimal digits", read, (dice) =>
    hex(dice.index(0x1000000)),
  );
  return defineParam({ ...param, choices }, options);
}
