// Finds the call that is being typed. The line is seldom complete, so this reads its text rather than the IR.
import type { Unit } from "../../compiler/project.js";
import type { CallStyle, Method } from "../../runtime/declare/method.js";
import type { Param } from "../../runtime/declare/param.js";

export interface OpenCall {
  /** With its space, as in `uci:Heal`. */
  readonly name: string;
  readonly summary: string;
  readonly params: readonly Param[];
  readonly style?: CallStyle;
  /** The argument that the cursor is in. */
  readonly index: number;
}

interface Level {
  readonly opener: string;
  readonly words: string[];
}

const CLOSERS: Record<string, string> = { "{": "}", "(": ")", '"': '"' };

/** The brackets and quotes that are open at the end of the text, outermost first, each with its words so far. */
export function openLevels(text: string): Level[] {
  const levels: Level[] = [{ opener: "", words: [""] }];
  for (const character of text.replace(/`./g, "x")) {
    const { opener, words } = levels[levels.length - 1];
    if (character === CLOSERS[opener]) levels.pop();
    else if (character === "{" || (opener !== '"' && character in CLOSERS)) {
      words[words.length - 1] += character;
      levels.push({ opener: character, words: [""] });
    } else if (opener !== '"' && /\s/.test(character)) words.push(...(words.at(-1) === "" ? [] : [""]));
    else words[words.length - 1] += character;
  }
  return levels;
}

const opened = (method: Method | undefined, index: number): OpenCall | undefined => method && { ...method, index };

function serCall(line: string, { library }: Unit): OpenCall | undefined {
  for (const { opener, words } of openLevels(line).reverse()) {
    const at = opener === "" ? Math.max(words.indexOf("=") + 1, Number(words[0] === "return")) : 0;
    const call =
      opener !== '"' && at < words.length - 1 ? opened(library.method(words[at]), words.length - at - 2) : undefined;
    if (call) return call;
  }
  return undefined;
}

/** The UCI statement that the text ends in. */
export function lastStatement(line: string): string {
  const plain = line.replace(/"[^"]*"/g, '""').replace(/^\s*(?:- |\w+:\s)?\s*['"]?/, "");
  return plain.replace(/^.*(?:;|&|\sthen\s|\selse\s)/s, "").replace(/^\s*(?:after \S+\s+)*/, "");
}

function uciCall(line: string, { library }: Unit): OpenCall | undefined {
  const statement = lastStatement(line);
  const [, owner, name, args] =
    /(\w*)\}?(?:::|\.)(\w+)(?:\[[^\]]*\])?\(([^()]*)$/.exec(statement.replace(/[\w.:]+\([^()]*\)/g, "x")) ?? [];
  const methods = name === undefined ? [] : library.membersNamed("uci", name).filter(({ member }) => member.params);
  const found =
    methods.find(
      ({ table }) =>
        table.classNames?.includes(owner) || table.owner.replace("ref:", "").toLowerCase() === owner.toLowerCase(),
    ) ?? methods[0];
  if (found)
    return {
      name: found.name,
      summary: found.member.summary,
      params: found.member.params ?? [],
      style: "call",
      index: args.split(",").length - 1,
    };
  const [{ words }] = openLevels(statement);
  const command = library.methodNames("uci:").find((each) => each.toLowerCase() === words[0].toLowerCase());
  return words.length > 1 ? opened(library.method(`uci:${command}`), words.length - 2) : undefined;
}

/** The ChatGames action that the text ends in. */
export function lastAction(line: string): string {
  return line
    .replace(/^\s*(?:- |[\w-]+:\s+(?=["']))["']?/, "")
    .replace(/"[^"]*"/g, '""')
    .replace(/^.*;/s, "")
    .trimStart();
}

function chatCall(line: string, { library }: Unit): OpenCall | undefined {
  const [, name, args] = /^([a-z ]+):(.*)$/is.exec(lastAction(line)) ?? [];
  return name === undefined
    ? undefined
    : opened(library.method(`chat:${name.trim().toLowerCase()}`), args.split(",").length - 1);
}

/** `line` is the text of the line up to the cursor. */
export function openCall(line: string, unit: Unit): OpenCall | undefined {
  return { ser: serCall, uci: uciCall, chatgames: chatCall }[unit.program?.language ?? "ser"](line, unit);
}
