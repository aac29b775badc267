import { placer } from "../../../files/yaml-offsets.js";
import type { YamlNode, YamlScalar } from "../../../files/yaml.js";
import { lexSet, parseAction, type Action, type BrokenAction } from "../../../grammar/chatgames/parse.js";
import type { Token } from "../../../grammar/tokens.js";
import type { Library } from "../../../runtime/declare/library.js";
import type { Param } from "../../../runtime/declare/param.js";
import { LIMITS } from "../../../runtime/limits.js";
import { nearest } from "../../../runtime/nearest.js";
import { call, constant, read, section, text } from "../../build-ir.js";
import { paramAt } from "../../check/signature.js";
import { ignoredText, unknownAction, unknownSound } from "../../diagnostics/actions.js";
import { curlyQuotes, syntax, tooLarge } from "../../diagnostics/syntax.js";
import type { Expression, Program, Section, Span, Statement } from "../../ir.js";
import type { Lowering } from "../front-end.js";
import { reportCutText, reportForeignSigns } from "../yaml-slips.js";

const SPACE = "chat:";

/** Where the other commas have a space after them. */
const DECIMAL_COMMA = /(?<=sound:[^;]{0,200}, )\d,\d+/i;
const normal = (identifier: string): string => identifier.trim().toLowerCase().replace(/\s+/g, " ");

/** For a file that is not valid YAML. */
export function looksLikeChatGames(file: string, library: Library): boolean {
  const starts = file.matchAll(/:\s+(?:[>|][+-]?\s+|["'])?([a-z][a-z ]{0,30}):/gi);
  return [...starts].some(([, name]) => library.methods.has(SPACE + normal(name)));
}

/** `certain` starts with a known action. `likely` has the form of a set, which text such as "Note: hello" has not. */
function resemblance(value: string, known: readonly string[]): "certain" | "likely" | undefined {
  const [first, ...later] = [...value.matchAll(/(?:^|[;；])\s*([a-z][a-z _-]{0,40})[:：]/gi)];
  if (value.startsWith("#"))
    return known.some((name) => value.includes(` ${name}:`) || value.includes(`\n${name}:`)) ? "certain" : undefined;
  // A sentence such as "Message: see you soon" is somebody's text.
  if (first?.index !== 0 || (/^[A-Z][a-z]/.test(value) && !value.includes(";"))) return undefined;
  const name = normal(first[1]);
  if (known.includes(name) || later.some(([, each]) => known.includes(normal(each)))) return "certain";
  const isMisspelt = name.length > 4 && nearest(name, known) !== undefined;
  return !value.trimEnd().endsWith(";") ? (isMisspelt ? "likely" : undefined) : isMisspelt ? "certain" : "likely";
}

function* scalarsIn(node: YamlNode, path: readonly string[]): Generator<[string, YamlScalar]> {
  if (node.kind === "scalar") yield [path.join("."), node];
  else if (node.kind === "list")
    for (const [index, item] of node.items.entries()) yield* scalarsIn(item, [...path, String(index)]);
  else for (const { key, value } of node.entries) yield* scalarsIn(value, [...path, key.text]);
}

/** `undefined` if no value of the file starts with an action, unless the user has named the language. */
export function lowerChatGames(root: YamlNode, lowering: Lowering, isNamed: boolean): Program | undefined {
  const known = lowering.library.methodNames(SPACE);
  const sets = [...scalarsIn(root, [])]
    .map(([path, scalar]) => ({ path, scalar, likeness: resemblance(scalar.text, known) }))
    .filter(({ likeness }) => likeness !== undefined);
  if (!isNamed && !sets.some(({ likeness }) => likeness === "certain")) return undefined;
  const sections = sets.map(({ path, scalar }): Section => {
    const inputs = [{ name: "placeholders", type: "any", optional: false }] as const;
    const lowered = section({
      name: `${lowering.name}:${path}`,
      span: scalar,
      trigger: { kind: "set" },
      inputs,
      takesAnyInput: false,
    });
    lowered.body = new SetLowerer(scalar, lowering, known).lower();
    return lowered;
  });
  return { language: "chatgames", sections };
}

class SetLowerer {
  private readonly place: (span: Span) => Span;

  constructor(
    private readonly scalar: YamlScalar,
    private readonly lowering: Lowering,
    private readonly known: readonly string[],
  ) {
    this.place = placer(scalar.offsets());
  }

  lower(): Statement[] {
    reportCutText(this.scalar, this.lowering);
    const action = `(?:${this.known.join("|")})`;
    const wide = new RegExp(
      `(?<=(?:^|;)\\s{0,40}${action} ?)：|；(?=\\s*${action}[:：])|(?<=(?:sound|firework):[^;]{0,200})[，；]`,
      "i",
    );
    if (reportForeignSigns(this.scalar, wide, DECIMAL_COMMA, this.lowering)) return [];
    const comment = /(?:^|;\s*)#/.exec(
      this.scalar.text.replace(/"[^"]*"|'[^']*'/g, (quoted) => "x".repeat(quoted.length)),
    );
    if (comment) {
      const end = comment.index + comment[0].length;
      const span = this.place({ start: end - 1, end });
      this.lowering.reporter.report(
        syntax,
        span,
        "Inside a set of actions, # does not start a comment.",
        "Move the remark above the set's key.",
      );
      return [];
    }
    return lexSet(this.scalar.text).flatMap((tokens) => {
      if (tokens.length > LIMITS.wordsInLine) {
        this.lowering.reporter.report(tooLarge, this.place(tokens[0]), "line");
        return [];
      }
      const action = parseAction(tokens);
      if (!("stuckAt" in action)) return this.action(action);
      this.reportBroken(action);
      return [];
    });
  }

  private reportBroken({ tokens, stuckAt }: BrokenAction): void {
    const token = tokens[Math.min(stuckAt, tokens.length - 1)];
    const say = (problem: string, hint: string): void =>
      this.lowering.reporter.report(syntax, this.place(token), problem, hint);
    if (token.type === "unclosed") say("This quote is never closed.", `Add a ${token.text[0]} at the end of the text.`);
    else if (token.type === "comma")
      say("An argument is missing next to this comma.", "Only the last arguments can be left out.");
    else if (stuckAt < 2)
      say(
        "An action is a name, a colon and its arguments.",
        "Write it like this: message: Hello; If text holds a semicolon, put it in quotes.",
      );
    else
      say(
        "A comma or a semicolon is missing before this.",
        "End each action with a semicolon. If text holds quotes and commas, put all of it in the other kind of quotes.",
      );
  }

  private action({ name, args }: Action): Statement {
    const { library, reporter } = this.lowering;
    const nameSpan = this.place(name);
    const span = { start: nameSpan.start, end: this.place(args.at(-1) ?? name).end };
    const identifier = normal(name.text);
    const method = this.known.includes(identifier) ? library.method(SPACE + identifier) : undefined;
    const values = args.map((token, index) => this.argument(token, method && paramAt(method.params, index)));
    if (method) return { kind: "do", span, value: call(library, method.name, values, span, nameSpan) };
    reporter.report(
      unknownAction,
      nameSpan,
      identifier,
      nearest(identifier, this.known),
      "If the plugin has it, declare it with --declare.",
    );
    return {
      kind: "do",
      span,
      value: call(library, `${SPACE}:unknown`, [constant(identifier, nameSpan), ...values], span, nameSpan),
    };
  }

  private argument(token: Token, param: Param | undefined): Expression {
    const { library, reporter } = this.lowering;
    const span = this.place(token);
    const isBare = token.type === "bare";
    const written = isBare ? token.text : token.text.slice(1, -1);
    if (isBare) this.reportSlips(token);
    if (param?.wildcard && written.toLowerCase() === "random") return { kind: "wildcard", span, type: "any" };
    const parts = written.split(/\{([\p{L}\p{N}_.-]+)\}/u);
    const sounds = parts.length === 1 ? param?.knownNames?.() : undefined;
    if (sounds && !sounds.includes(written.toUpperCase())) reporter.report(unknownSound, span, written, sounds);
    if (parts.length === 1) return constant(written, span, isBare);
    const placeholder = (key: string): Expression =>
      call(library, `${SPACE}:placeholder`, [read("placeholders", span), constant(key, span)], span);
    return text(
      parts.flatMap((part, index) => (index % 2 === 1 ? placeholder(part) : part === "" ? [] : constant(part, span))),
      span,
    );
  }

  private reportSlips(token: Token): void {
    const { reporter, source } = this.lowering;
    if (/^[“”„]/.test(token.text))
      reporter.report(curlyQuotes, this.place({ start: token.start, end: token.start + 1 }));
    for (const { 1: words, index } of token.text.matchAll(/(?<=\s)(?=([a-z]+(?: [a-z]+)?):)/gi)) {
      const span = this.place({ start: token.start + index, end: token.start + index + words.length });
      const startsLine = /\n\s*$/.test(source.text.slice(Math.max(0, span.start - 200), span.start));
      if (!startsLine || !this.known.includes(normal(words))) continue;
      reporter.report(
        ignoredText,
        span,
        `'${words}' is read as part of the action before it.`,
        "End that action with a semicolon.",
      );
    }
  }
}
