import type { UciToken } from "../../../grammar/uci/lexer.js";
import type { Method } from "../../../runtime/declare/method.js";
import { present } from "../../../runtime/declare/types.js";
import { call, invalid } from "../../build-ir.js";
import { usage } from "../../check/signature.js";
import { ignoredText, unknownCommand } from "../../diagnostics/actions.js";
import { curlyQuotes } from "../../diagnostics/syntax.js";
import { uciCodeInText, uciGuideOnly, uciQuotes } from "../../diagnostics/uci-differences.js";
import { methodCandidates } from "../../hints/candidates.js";
import type { Expression } from "../../ir.js";
import type { Context } from "./context.js";
import { lowerAtom, lowerText, runSpan } from "./values.js";

const SPACE = "uci:";
const KEYWORD_HINTS = ["if", "unless", "after", "let", "action"];

const indexes = new WeakMap<object, Map<string, Method>>();

/** Names ignore case. */
export function findCommand(name: string, { library }: Context): Method | undefined {
  if (!indexes.has(library)) {
    indexes.set(
      library,
      new Map(library.methodNames(SPACE).map((each) => [each.toLowerCase(), library.method(SPACE + each) as Method])),
    );
  }
  return indexes.get(library)?.get(name.toLowerCase());
}

function wordsOf(tokens: readonly UciToken[]): UciToken[][] {
  const words: UciToken[][] = [];
  for (const token of tokens) {
    if (token.startsWord || words.length === 0) words.push([]);
    words[words.length - 1].push(token);
  }
  return words;
}

/** The line is cut into arguments here, so nothing that a placeholder gives can add one. */
export function lowerCommand(name: UciToken, rest: readonly UciToken[], context: Context): Expression {
  const { library, reporter } = context;
  const span = runSpan([name, ...rest], context);
  const method = findCommand(name.text, context);
  if (!method) {
    reporter.report(unknownCommand, context.place(name), name.text, [
      ...methodCandidates(library, SPACE),
      ...KEYWORD_HINTS,
    ]);
    return invalid(span);
  }
  if (method.portable)
    context.reporter.report(uciGuideOnly, context.place(name), {
      does: `there is no command called ${name.text}`,
      instead: `Write ${method.portable}.`,
    });
  const { params } = method;
  const words = wordsOf(rest);
  const last = params.at(-1);
  const kept = last?.variadic ? words.length : params.length;
  const args = words.slice(0, kept).map((word, index) => {
    const isRest = last?.form === "text" && !last.variadic && index === kept - 1;
    return isRest
      ? lowerRest(words.slice(index).flat(), context)
      : lowerWord(word, params[index]?.form === "each", context);
  });
  if (words.length > kept && last?.form !== "text") {
    const hint =
      words[kept][0].text === "&"
        ? "& only chains actions after 'then' or 'else'. Give each a line of its own."
        : `Write it as: ${usage(method.name, params)}`;
    reporter.report(
      ignoredText,
      runSpan(words.slice(kept).flat(), context),
      `${name.text} takes no more arguments, so this is ignored.`,
      hint,
    );
  }
  return call(library, method.name, args, span, context.place(name));
}

function lowerRest(tokens: readonly UciToken[], context: Context): Expression {
  const [first] = tokens;
  if (/^[“”„]/.test(first.text)) context.reporter.report(curlyQuotes, context.place(first));
  if (tokens.length === 1 && first.type === "quoted")
    context.reporter.report(uciQuotes, context.place(first), {
      does: "quotes stay in a command's text",
      instead: "Leave them out.",
    });
  const slip = tokens.find(({ text }) => text.includes("=") || text.includes("::"));
  if (slip) context.reporter.report(uciCodeInText, context.place(slip));
  return lowerText(tokens, context);
}

function lowerWord(word: readonly UciToken[], isPlayer: boolean, context: Context): Expression {
  const value = word.length === 1 ? lowerAtom(word[0], context) : lowerText(word, context);
  // The player is at hand, so there is no need to look for their id among everyone.
  const isIdOf =
    isPlayer &&
    value.kind === "member" &&
    value.name.toLowerCase() === "userid" &&
    present(value.target.type) === "player";
  return isIdOf ? value.target : value;
}
