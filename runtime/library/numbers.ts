import { arg, defineMembers, defineMethod, property, type Declarations } from "../declare/index.js";
import { ScriptError } from "../errors.js";
import { roundHalfEven, roundTo } from "../values/decimal.js";
import { quote, showNumber } from "../values/show.js";
import type { Reference } from "../values/value.js";
import { readNumber } from "../values/words.js";

export interface ParseResult extends Reference {
  readonly kind: "ParseResult";
  readonly value: number | undefined;
}

export const numbers: Declarations = {
  group: "Numbers",
  renamed: { RandomNum: "Random", RoundNumber: "Round" },
  methods: [
    defineMethod({
      name: "Chance",
      summary: "True with a given probability, such as 25%.",
      params: [arg.number("chance", { min: 0, max: 1 })],
      returns: "bool",
      run: ({ dice }, probability) => dice.chance(probability),
    }),
    defineMethod({
      name: "Random",
      summary: "A random number between two others, both included.",
      params: [arg.number("from"), arg.number("to"), arg.options("numberType", ["int", "real"], { default: "int" })],
      returns: "number",
      returnsByOption: { int: "whole", real: "number" },
      run({ dice }, from, to, type) {
        const [min, max] = type === "int" ? [Math.ceil(from), Math.floor(to)] : [from, to];
        if (min <= max) return type === "int" ? dice.whole(min, max) : dice.real(min, max);
        const hint = from > to ? "Put the smaller one first." : "Add 'real' for a fraction.";
        throw new ScriptError(
          `Random has no ${from > to ? "" : "whole "}number from ${showNumber(from)} to ${showNumber(to)}. ${hint}`,
        );
      },
    }),
    defineMethod({
      name: "Round",
      summary: "A number rounded to some decimals. A half goes away from zero.",
      params: [arg.number("number"), arg.whole("decimalPlaces", { min: 0, default: 0 })],
      returns: "number",
      pure: true,
      rounds: true,
      run(_, number, places) {
        if (places > 15) throw new ScriptError("Round keeps at most 15 decimal places.");
        return roundTo(number, places);
      },
    }),
    defineMethod({
      name: "IntToHex",
      summary: "A whole number in hexadecimal. A negative one is written as 32 bits.",
      params: [arg.whole("number")],
      returns: "text",
      pure: true,
      run(_, number) {
        if (number !== (number | 0)) throw new ScriptError("IntToHex takes numbers from -2147483648 to 2147483647.");
        return (number >>> 0).toString(16).toUpperCase();
      },
    }),
    defineMethod({
      name: "HexToInt",
      summary: "The number that up to eight hexadecimal digits stand for.",
      params: [arg.text("hex")],
      returns: "whole",
      pure: true,
      run(_, hex) {
        const digits = /^(?:0x|#)?0*([0-9a-f]{1,8})$/i.exec(hex.trim())?.[1];
        if (digits === undefined)
          throw new ScriptError(`${quote(hex)} is not a hexadecimal number of up to eight digits.`);
        return parseInt(digits, 16) | 0;
      },
    }),
    defineMethod({
      name: "TryParseNumber",
      summary: "Tries to read text as a number. ResultInfo tells how it went.",
      portable: "(0 + $text) inside 'attempt'",
      params: [arg.text("text")],
      returns: "ref:ParseResult",
      run(_, text): ParseResult {
        const number = readNumber(text.trim());
        return { kind: "ParseResult", value: number?.exact ? number.value : undefined };
      },
    }),
    defineMethod({
      name: "ResultInfo",
      summary: "Reads the outcome of TryParseNumber.",
      portable: "(0 + $text) inside 'attempt'",
      params: [arg.reference("result", "ParseResult"), arg.options("info", ["success", "failed", "value"])],
      returns: "literal",
      run(_, { value }, info) {
        if (info !== "value") return (value !== undefined) === (info === "success");
        if (value === undefined)
          throw new ScriptError("The text was not a number, so there is no value. Test 'success' first.");
        return value;
      },
    }),
  ],
  members: [
    defineMembers<number>({
      space: "ser",
      owner: "number",
      members: {
        abs: property("number", "Without its sign.", (number) => Math.abs(number), { calculates: "abs" }),
        floor: property("whole", "Rounded down.", (number) => Math.floor(number), { calculates: "floor" }),
        ceil: property("whole", "Rounded up.", (number) => Math.ceil(number), { calculates: "ceil" }),
        sign: property("whole", "-1, 0 or 1.", (number) => Math.sign(number)),
        round: property("whole", "The nearest whole number. A half goes to the even one.", roundHalfEven, {
          calculates: "round",
        }),
        isEven: property("bool", "Whether 2 divides it.", (number) => number % 2 === 0),
        isOdd: property("bool", "Whether 2 does not divide it.", (number) => number % 2 !== 0),
      },
    }),
  ],
};
