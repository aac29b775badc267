import type * as Tree from "../../../grammar/ser/tree.js";
import type { Token } from "../../../grammar/tokens.js";
import type { GameEvent } from "../../../runtime/declare/event.js";
import { eventVariables } from "../../../runtime/declare/event.js";
import { heldBy } from "../../../runtime/declare/types.js";
import { read, section, variable } from "../../build-ir.js";
import { duplicateFunction, unknownFunction } from "../../diagnostics/names.js";
import type { Func, Input, Section, Statement } from "../../ir.js";
import type { Lowering } from "../front-end.js";
import { lowerBlock } from "./statements.js";

/** Where in a script a line is being lowered. */
export interface Place extends Lowering {
  readonly script: ScriptLowerer;
  readonly section: Section;
  readonly inLoop: boolean;
  readonly inFunction: boolean;
  readonly inBlock: boolean;
}

interface Definition {
  readonly name: Token;
  readonly clause: Tree.Clause;
}

/**
 * One section of a file, and its functions. A function that is used as a callback runs as a script of its own,
 * so it becomes a further section, with its own copy of each function that it calls.
 */
export class ScriptLowerer {
  private readonly definitions = new Map<string, Definition>();
  private readonly functions = new Map<Section, Map<string, Func>>();
  private readonly callbacks = new Map<string, Section>();
  private readonly used = new Set<string>();
  /** Bodies wait here, so that a long chain of calls does not deepen the stack. */
  private readonly unlowered: (() => void)[] = [];

  constructor(
    private readonly name: string,
    private readonly tree: Tree.SectionSyntax,
    private readonly lowering: Lowering,
    private readonly extraSections: Section[],
  ) {
    this.collect(tree.body);
  }

  private collect(block: readonly Tree.Statement[]): void {
    for (const statement of block) if (statement.kind === "block") statement.clauses.forEach(this.collectIn, this);
  }

  private collectIn(clause: Tree.Clause): void {
    const { header } = clause;
    const name =
      header.kind === "func"
        ? header.value
        : header.kind === "broken" && header.tokens[0].text === "func" && header.tokens[1];
    if (name && this.definitions.has(name.text)) this.lowering.reporter.report(duplicateFunction, name, name.text);
    else if (name) this.definitions.set(name.text, { name, clause });
    this.collect(clause.body);
  }

  lowerInto(target: Section, guards: Statement[]): void {
    target.body = guards.concat(lowerBlock(this.tree.body, this.place(target, false)));
    this.lowerBodies();
    // Functions that nothing calls are still checked.
    for (const { name } of this.definitions.values()) {
      if (!this.used.has(name.text)) this.function(name, target);
      this.lowerBodies();
    }
  }

  private lowerBodies(): void {
    for (let next = this.unlowered.pop(); next; next = this.unlowered.pop()) next();
  }

  private place(target: Section, inFunction: boolean): Place {
    const { source, name, library, reporter } = this.lowering;
    return {
      source,
      name,
      library,
      reporter,
      script: this,
      section: target,
      inLoop: false,
      inFunction,
      inBlock: inFunction,
    };
  }

  definition(name: Pick<Token, "text" | "start" | "end">): Definition | undefined {
    const definition = this.definitions.get(name.text);
    if (!definition) this.lowering.reporter.report(unknownFunction, name, name.text, [...this.definitions.keys()]);
    return definition;
  }

  function(name: Token, target: Section): Func | undefined {
    const definition = this.definition(name);
    if (!definition) return undefined;
    const known = this.functions.get(target) ?? new Map<string, Func>();
    this.functions.set(target, known);
    if (known.has(name.text)) return known.get(name.text);
    const params = definition.clause.bound.map((token) => variable(token.text, token));
    const func: Func = {
      name: name.text,
      span: definition.name,
      params,
      body: [],
      waits: false,
      returns: "never",
      alwaysReturns: false,
    };
    known.set(name.text, func);
    target.functions.push(func);
    this.used.add(name.text);
    this.unlowered.push(() => (func.body = lowerBlock(definition.clause.body, this.place(target, true))));
    return func;
  }

  /** `event` is the one whose variables it gets, where that is known. */
  callback({ name, clause }: Definition, event: GameEvent | undefined): Section {
    const key = `${name.text} ${event?.name}`;
    const known = this.callbacks.get(key);
    if (known) return known;
    const parameters = clause.bound.map(({ text }) => text);
    const inputs: Input[] = [
      ...parameters.map((each) => ({ name: each, type: heldBy(each), optional: false })),
      ...(event ? eventVariables(event) : []).map((each) => ({
        name: each.name,
        type: each.type,
        optional: each.optional,
      })),
    ];
    const callback = section({
      name: `${this.name} (${name.text})`,
      span: name,
      trigger: { kind: "callback", parameters },
      inputs,
      takesAnyInput: !event && parameters.length === 0,
    });
    this.callbacks.set(key, callback);
    this.extraSections.push(callback);
    const func = this.function(name, callback) as Func;
    const args = parameters.map((each) => read(each, name));
    callback.body = [
      { kind: "do", span: name, isImplied: true, value: { kind: "invoke", span: name, type: "any", func, args } },
    ];
    return callback;
  }
}
