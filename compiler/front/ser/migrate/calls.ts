// How a call to a method that is gone is written today.
import type * as Tree from "../../../../grammar/ser/tree.js";
import { spelling } from "../calls.js";

export interface Call {
  readonly args: readonly Tree.Argument[];
  /** Each argument as it stands in the file. */
  readonly written: readonly string[];
  readonly isStatement: boolean;
  /** The script stores this variable with `global`. */
  isGlobal(variable: string): boolean;
}

/** A new name, new text for the whole call, or `undefined` if this call cannot be rewritten safely. */
type Rewrite = (call: Call) => { name: string; insertAt?: [index: number, text: string] } | string | undefined;

const isValue = ({ kind }: Tree.Argument): boolean => kind !== "word";

function property(name: (call: Call) => string | undefined): Rewrite {
  return (call) =>
    !call.isStatement && isValue(call.args[0]) && name(call) ? `${call.written[0]} -> ${name(call)}` : undefined;
}

/** An argument as a part of one quoted text. */
function asTextPart(argument: Tree.Argument, written: string): string {
  if (argument.kind === "text") return written.slice(1, -1);
  if (argument.kind === "word") return written.replace(/["{`~]/g, "`$&");
  return argument.kind === "braces" ? written : `{${written}}`;
}

function asText({ args, written }: Call): string {
  // A tilde before a brace, or a tag that is split in two, would come to mean something else.
  const parts = args.map((argument, index) => asTextPart(argument, written[index]));
  return `"${parts.map((part, index) => (index < parts.length - 1 ? part.replace(/(?<!`)~$/, "`~") : part)).join("")}"`;
}

const DURATION_PARTS = new Map(
  Object.entries({
    hours: "h",
    minutes: "m",
    seconds: "s",
    milliseconds: "ms",
    totalhours: "totalH",
    totalminutes: "totalM",
    totalseconds: "totalS",
    totalmilliseconds: "totalMs",
  }),
);
const MAP_OBJECTS = ["doors", "elevators", "generators", "cameras", "teslas", "rooms", "roomLights", "ragdolls"];

export const REWRITES: ReadonlyMap<string, Rewrite> = new Map<string, Rewrite>([
  ["ValidRef", property(() => "isValid")],
  ["CollectionLength", property(() => "length")],
  ["DurationInfo", property(({ args }) => DURATION_PARTS.get(spelling(args[1]).toLowerCase()))],
  ["TextLength", (call) => (call.isStatement ? undefined : `${asText(call)} -> length`)],
  ["JoinText", (call) => (call.isStatement ? undefined : asText(call))],
  ["PopVariable", ({ isStatement, written }) => (isStatement ? `delete ${written[1]}` : undefined)],
  [
    "ReplaceTextInVariable",
    ({ written, isGlobal }) =>
      `${isGlobal(written[0]) ? "global " : ""}${written[0]} = Text.Replace ${written.join(" ")}`,
  ],
  ["TransitionLightColor", () => ({ name: "SetLightColor", insertAt: [1, " _"] })],
  ["RemoveCRole", () => ({ name: "CRole.Set", insertAt: [0, " _"] })],
  [
    "DiscordEmbed",
    ({ args, written }) => {
      const author: Tree.Argument | undefined = args[3];
      if (!author || written[3] === "_" || written[3].startsWith("*")) return { name: "Embed.Create" };
      return author.kind === "text"
        ? ["Embed.Create", ...written.with(3, `{Embed.CreateAuthor ${written[3]}}`)].join(" ")
        : author.kind === "braces" && /Author/.test(written[3])
          ? { name: "Embed.Create" }
          : undefined;
    },
  ],
  [
    "ToyInfo",
    ({ args, written }) =>
      spelling(args[1])
        ? `Toy.Info ${written[0]} ${spelling(args[1]).replace(/^(pos)ition|^(rot)ation/i, "$1$2")}`
        : undefined,
  ],
  ...MAP_OBJECTS.map((things): [string, Rewrite] => [
    `Get${things[0].toUpperCase()}${things.slice(1)}`,
    () => `GetFromMap ${things}`,
  ]),
]);
