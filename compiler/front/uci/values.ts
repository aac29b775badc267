// Decides whether a run of tokens is a value to work out, or unquoted text.
import { spanOf } from "../../../grammar/tokens.js";
import { lex, PLACEHOLDER, type UciToken } from "../../../grammar/uci/lexer.js";
import { parseExpression } from "../../../grammar/uci/parse.js";
import type * as Tree from "../../../grammar/uci/tree.js";
import { isA, present, type Type } from "../../../runtime/declare/types.js";
import { LIMITS } from "../../../runtime/limits.js";
import { suggest } from "../../../runtime/nearest.js";
import { readBool, readNumber } from "../../../runtime/values/words.js";
import { constant, invalid, text } from "../../build-ir.js";
import { neverEqual } from "../../diagnostics/flow.js";
import { syntax } from "../../diagnostics/syntax.js";
import type { Expression, Span } from "../../ir.js";
import { operation, variableName, type Context } from "./context.js";
import { isTypeName, isValueName, lowerPath } from "./paths.js";

export function runSpan(tokens: readonly UciToken[], context: Context): Span {
  return context.place(spanOf(tokens[0], tokens[tokens.length - 1]));
}

export function parseRun(tokens: readonly UciToken[]): Tree.Expression | undefined {
  const parsed = tokens.length > LIMITS.wordsInLine ? undefined : parseExpression(tokens);
  return parsed && "readings" in parsed ? parsed.readings[0] : undefined;
}

/** Something that must be a path or a call. */
export function lowerCode(tokens: readonly UciToken[], context: Context): Expression {
  const parsed = parseExpression(tokens);
  if ("readings" in parsed) return lowerPath(parsed.readings[0], context);
  const token: UciToken | undefined = tokens[parsed.stuckAt];
  const problem = token ? `'${token.text.slice(0, 60)}' was not expected here.` : "This is not finished.";
  context.reporter.report(
    syntax,
    token ? context.place(token) : runSpan(tokens, context),
    problem,
    'A call is written like this: Player::SendHint("Hello", 3)',
  );
  return invalid(runSpan(tokens, context));
}

/** With `wantsObject`, a lone name that the event supplies is that object, and not a word. */
export function lowerValue(tokens: readonly UciToken[], context: Context, wantsObject = false): Expression {
  const [first] = tokens;
  if (tokens.length === 1 && first.type !== "name") return lowerAtom(first, context);
  const keyword = tokens.length === 1 ? (first.text === "null" ? null : readBool(first.text)) : undefined;
  if (keyword !== undefined) return constant(keyword, context.place(first));
  if (tokens.some(({ text: word }, index) => word === "::" || (word === "new" && tokens[index - 1]?.text === ".")))
    return lowerCode(tokens, context);
  const tree = parseRun(tokens);
  if (!tree || !isCode(tree, wantsObject, context)) return lowerText(tokens, context);
  const value = lowerPath(tree, context);
  // `{Player.Nickname} - {Player.Role}` is a caption, not a subtraction.
  const isCaption = tree.kind === "binary" && !tokens.some(({ type }) => type === "quoted") && hasTextOperand(value);
  return isCaption ? lowerText(tokens, context) : value;
}

function hasTextOperand(value: Expression): boolean {
  return value.kind === "call" && value.type === "any"
    ? value.args.some(hasTextOperand)
    : value.type !== "never" && isA(present(value.type), "text");
}

function isCode(root: Tree.Expression, wantsObject: boolean, context: Context): boolean {
  const pending: [Tree.Expression, boolean][] = [[root, false]];
  for (let item = pending.pop(); item; item = pending.pop()) {
    const [node, isOwner] = item;
    if (node.kind === "word") return false;
    if (node.kind === "name" && !namesSomething(node.token.text, isOwner, wantsObject, context)) return false;
    // Dates and scores such as 1-0 are text. A calculation has spaces.
    if (node.kind === "binary" && !node.operator.startsWord && node.left.kind === "number") return false;
    if (node.kind === "binary") pending.push([node.left, false], [node.right, false]);
    else if (node.kind === "negate") pending.push([node.value, false]);
    else if ("target" in node) pending.push([node.target, true]);
  }
  return true;
}

function namesSomething(name: string, isOwner: boolean, wantsObject: boolean, context: Context): boolean {
  if (context.variables.has(variableName(name))) return true;
  if (isOwner) return isValueName(name, context) || isTypeName(name, context);
  // Many fields share their name with a word, as Radio does with the item type.
  const isField = context.event?.fields.some((field) => field.name.toLowerCase() === name.toLowerCase());
  return isValueName(name, context) && (wantsObject || isField || /^(Player|Attacker|Target|Item)$/.test(name));
}

export function lowerAtom(token: UciToken, context: Context): Expression {
  const span = context.place(token);
  if (token.type === "placeholder")
    return lowerPlaceholder(token.text, token.start, context) ?? constant(token.text, span);
  if (token.type === "quoted") return text(fill(token.text.slice(1, -1), token.start + 1, context), span);
  const number = token.type === "number" ? readNumber(token.text.replace("f", "")) : undefined;
  return number && (number.exact || number.value < 1e15)
    ? constant(number.value, span)
    : constant(token.text, span, true);
}

/** `undefined` when the braces hold no path, as in JSON. */
function lowerPlaceholder(written: string, start: number, context: Context): Expression | undefined {
  const tokens = lex(written.slice(1, -1), start + 1);
  const tree = tokens[0]?.type === "name" ? parseRun(tokens) : undefined;
  return tree && lowerPath(tree, context);
}

/** The parts of text in which placeholders are filled in. What they give stays text. */
function fill(written: string, start: number, context: Context): Expression[] {
  let offset = start;
  return written.split(new RegExp(`(${PLACEHOLDER.source})`)).flatMap((part, index) => {
    const span = context.place({ start: offset, end: offset + part.length });
    const value = index % 2 === 1 ? lowerPlaceholder(part, offset, context) : undefined;
    offset += part.length;
    if (value) return value.type === "text" ? value : operation("print", [value], span, context);
    return part === "" ? [] : constant(part, span);
  });
}

/** Words joined by single spaces. Quotes are dropped when they stand around the whole. */
export function lowerText(tokens: readonly UciToken[], context: Context): Expression {
  if (tokens.length === 1 && tokens[0].type === "quoted") return lowerAtom(tokens[0], context);
  const span = runSpan(tokens, context);
  const parts: Expression[] = [];
  let plain = "";
  const flush = (): void => {
    if (plain !== "") parts.push(constant(plain, span, true));
    plain = "";
  };
  tokens.forEach((token, index) => {
    if (index > 0 && token.startsWord) plain += " ";
    if (token.type !== "placeholder" && token.type !== "quoted") plain += token.text;
    else {
      flush();
      for (const part of fill(token.text, token.start, context)) parts.push(part);
    }
  });
  flush();
  return text(parts, span);
}

/** Text that is compared with an enum is spelt as its member, so that `HCZ_106` finds `Hcz106`. */
export function asMemberOf(type: Type, value: Expression, { reporter, library }: Context): Expression {
  const enumName = /^enum:(\w+)/.exec(type)?.[1] ?? "";
  const members = library.enums.get(enumName);
  if (!members || value.kind !== "constant" || typeof value.value !== "string") return value;
  const written = value.value;
  const found = members.find((each) => each.toLowerCase() === written.replaceAll("_", "").toLowerCase());
  if (!found) reporter.report(neverEqual, value.span, written, enumName, suggest(written, members));
  return found ? constant(found, value.span) : value;
}
