import { isVariable } from "../../../grammar/ser/lexer.js";
import type * as Tree from "../../../grammar/ser/tree.js";
import type { Token } from "../../../grammar/tokens.js";
import type { GameEvent } from "../../../runtime/declare/event.js";
import { eventVariables } from "../../../runtime/declare/event.js";
import { heldBy } from "../../../runtime/declare/types.js";
import { constant, exists, isFalse, read } from "../../build-ir.js";
import { unknownEvent } from "../../diagnostics/names.js";
import { earlierName } from "../../diagnostics/ser-refusals.js";
import { badFlag, unknownFlag } from "../../diagnostics/syntax.js";
import type { Expression, Input, Section, Span, Statement } from "../../ir.js";
import type { Lowering } from "../front-end.js";
import { lowerCommand } from "./command-flag.js";
import { lacks } from "./earlier-names.js";
import { FLAGS, RENAMED_FLAGS } from "./flag-table.js";

export interface Header extends Pick<Section, "trigger" | "inputs" | "takesAnyInput"> {
  /** Statements that end the run at once when the flag's conditions do not hold. */
  readonly guards: Statement[];
}

export interface Option {
  readonly name: string;
  readonly span: Span;
  readonly values: readonly Token[];
}

const SENDER: Input = {
  name: "@sender",
  type: "players",
  optional: true,
  absentWhen: "the script is not started by a player",
};
const MANUAL: Header = { trigger: { kind: "manual" }, inputs: [SENDER], takesAnyInput: true, guards: [] };

export function lowerFlag({ flag, options: optionLines }: Tree.SectionSyntax, lowering: Lowering): Header {
  if (!flag) return MANUAL;
  const { reporter } = lowering;
  const { 0: word, 1: value, 2: surplus } = flag.words;
  const name = known(word, flag, "flag", Object.keys(FLAGS), lowering);
  if (name === undefined) return MANUAL;
  const options: Option[] = [];
  optionLines.forEach((line) => {
    const option = known(line.words[0], line, `'--' line of ${name}`, Object.keys(FLAGS[name].options), lowering);
    if (option !== undefined) options.push({ name: option, span: line, values: line.words.slice(1) });
  });
  const usage = `Write it like this: !-- ${FLAGS[name].usage}`;
  const extra = name === "InteractableToyEvent" ? value : surplus;
  if (extra) reporter.report(badFlag, extra, `'${extra.text}' is a word too many for ${name}.`, usage);
  if (name === "InteractableToyEvent") return hook("ScriptToyInteracted", [], lowering);
  if (name === "Function") return lowerFunction(value, word, options, lowering);
  if (!value) {
    reporter.report(badFlag, word, `${name} needs a name after it.`, usage);
    return MANUAL;
  }
  if (name === "CustomCommand") return lowerCommand(value, options, lowering);
  if (name === "OnCustomTrigger") return { ...MANUAL, trigger: { kind: "trigger", name: value.text } };
  return name === "OnCRole" ? lowerCustomRole(value, options, lowering) : lowerEvent(value, name, options, lowering);
}

function known(
  word: Token | undefined,
  line: Span,
  what: string,
  choices: readonly string[],
  { reporter }: Lowering,
): string | undefined {
  const renamed = RENAMED_FLAGS.get(word?.text ?? "");
  const name = renamed ?? word?.text ?? "";
  if (!choices.includes(name)) {
    reporter.report(unknownFlag, word ?? line, what, word?.text ?? "", choices);
    return undefined;
  }
  if (word && renamed) reporter.report(earlierName, word, lacks(word.text, renamed, renamed));
  return name;
}

function variablesOf({ name, span, values }: Option, { reporter }: Lowering): Token[] {
  const wrong = values.find(({ text }) => !isVariable(text));
  if (wrong || values.length === 0)
    reporter.report(badFlag, wrong ?? span, `'${name}' takes a variable.`, "Write it with its prefix: $, @, * or &.");
  return wrong ? [] : [...values];
}

function stopIf(condition: Expression, span: Span): Statement {
  return {
    kind: "if",
    span,
    condition,
    then: [{ kind: "stop", span, isImplied: true }],
    otherwise: [],
    isImplied: true,
  };
}

const eventInputs = new Map<GameEvent, Input[]>();

function inputsOf(event: GameEvent): Input[] {
  const absentWhen = `this ${event.name} event comes without one`;
  if (!eventInputs.has(event))
    eventInputs.set(
      event,
      eventVariables(event).map((each) => ({ absentWhen, ...each })),
    );
  return eventInputs.get(event) as Input[];
}

function findEvent(name: Token, flag: string, { library, reporter }: Lowering): GameEvent | undefined {
  const named = library.event(name.text);
  if (named && (named.flag ?? "OnEvent") === flag) {
    if (named.name !== name.text) reporter.report(earlierName, name, lacks(name.text, named.name, named.name));
    return named;
  }
  const events = library.eventsOfFlag(flag);
  if (events.has(name.text)) return events.get(name.text);
  if (named) {
    const hint = `Write !-- ${named.flag ?? "OnEvent"} ${name.text}.`;
    reporter.report(badFlag, name, `${name.text} belongs to another event flag.`, hint);
  } else reporter.report(unknownEvent, name, name.text, [...events.keys()]);
  return undefined;
}

function lowerEvent(name: Token, flag: string, options: readonly Option[], lowering: Lowering): Header {
  const event = findEvent(name, flag, lowering);
  if (!event) return MANUAL;
  const required = options.flatMap((option) => variablesOf(option, lowering));
  return {
    trigger: { kind: "event", event: event.name },
    inputs: inputsOf(event),
    takesAnyInput: false,
    guards: required.map((token) => stopIf(isFalse(exists(token.text, token)), token)),
  };
}

/** These scripts can also be started by hand, so their variables come by name and are not trusted to be of one type. */
function hook(event: string, guards: Statement[], { library }: Lowering): Header {
  const inputs = eventVariables(library.hooks.get(event) as GameEvent).map(({ name }) => ({
    name,
    type: heldBy(name),
    optional: false,
  }));
  return { trigger: { kind: "hook", event }, inputs, takesAnyInput: true, guards };
}

function lowerCustomRole(when: Token, options: readonly Option[], lowering: Lowering): Header {
  const moments = ["Spawned", "Removed"];
  const moment = moments.find((each) => each.toLowerCase() === when.text.toLowerCase());
  if (!moment) lowering.reporter.report(unknownFlag, when, "custom role event", when.text, moments);
  const [first, ...rest] = options
    .flatMap(({ values }) => values)
    .map((id): Expression => {
      const left: Expression = {
        kind: "member",
        span: id,
        type: "any",
        space: "ser",
        target: read("*evCRole", id),
        name: "id",
        nameSpan: id,
      };
      return { kind: "binary", span: id, type: "bool", operator: "!=", left, right: constant(id.text, id) };
    });
  const isOther =
    first &&
    rest.reduce<Expression>(
      (left, right) => ({ kind: "logical", span: right.span, type: "bool", operator: "&&", left, right }),
      first,
    );
  return hook(`CRole${moment ?? "Spawned"}`, isOther ? [stopIf(isOther, options[0].span)] : [], lowering);
}

function lowerFunction(name: Token | undefined, flag: Token, options: readonly Option[], lowering: Lowering): Header {
  const named = `Function ${lowering.name}`;
  if (!name)
    lowering.reporter.report(
      earlierName,
      flag,
      lacks("a Function flag without a name", named, /\s/.test(lowering.name) ? undefined : named),
    );
  const parameters = options.flatMap((option) => {
    if (option.values.length > 1)
      lowering.reporter.report(
        badFlag,
        option.values[1],
        "'argument' takes one variable.",
        "Give each its own '-- argument' line.",
      );
    return variablesOf(option, lowering).map(({ text }) => text);
  });
  return {
    ...MANUAL,
    trigger: { kind: "function", name: name?.text ?? lowering.name, parameters },
    inputs: [SENDER, ...parameters.map((each) => ({ name: each, type: heldBy(each), optional: false }))],
  };
}
