// Variables that may not exist where they are read, or that collide with a global.
import { Library } from "../../../../runtime/declare/library.js";
import { eachConsequence, Flow } from "../../../analyse/flow.js";
import { mayBeGlobal } from "../../../build-ir.js";
import {
  defeatedGuard,
  maybeAbsent,
  maybeUnset,
  nameCollision,
  outOfBlock,
  unknownVariable,
  unreachable,
} from "../../../diagnostics/flow.js";
import type { Reporter } from "../../../diagnostics/reporter.js";
import { earlierName } from "../../../diagnostics/ser-refusals.js";
import { meant } from "../../../hints/search.js";
import { lettersOf } from "../../../hints/words.js";
import type { Binding, Expression, Func, Section, Slot, Statement, Variable } from "../../../ir.js";
import type { Folder } from "../../../lint/folder.js";
import { expressionOf, nodesOf } from "../../../walk.js";
import type { Lowering } from "../../front-end.js";
import { attempted, setByFunctions } from "./section-facts.js";
import { UnsetCertainty } from "./unset-certainty.js";

class Variables extends Flow<Slot, true> {
  private readonly attempted: Set<Statement>;
  private readonly setByFunctions: Set<Slot>;
  private readonly optional: Slot[];
  /** For each function, the optional inputs that some call of it has not tested. */
  private readonly untestedAtCall = new Map<Func, Set<Slot>>();
  private readonly reported = new Set<string>();
  private readonly bound = new Set<string>();
  private readonly certainty: UnsetCertainty;
  private inFunction = false;
  private hasCalled = false;

  constructor(
    private readonly section: Section,
    private readonly folder: Folder,
    private readonly reporter: Reporter,
    private readonly library: Library,
  ) {
    super();
    this.certainty = new UnsetCertainty(section);
    this.attempted = attempted(section);
    this.optional = [...section.slots.values()].filter(({ input }) => input?.optional);
    this.setByFunctions = setByFunctions(section);
  }

  run(): void {
    this.branch(() => this.block(this.section.body));
    this.inFunction = true;
    // Functions are listed as they are first called, so their callers come before them.
    for (const func of this.section.functions) {
      this.branch(() => {
        for (const slot of this.optional) if (!this.untestedAtCall.get(func)?.has(slot)) this.set(slot, true);
        func.params.forEach((param) => this.bind(param));
        return this.block(func.body);
      });
    }
  }

  protected evaluate(statement: Statement): void {
    const nodes = nodesOf(statement);
    let tested: Set<Slot> | undefined;
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index];
      if (node.kind === "invoke") this.call(node.func, this.attempted.has(statement));
      if (node.kind !== "read" && node.kind !== "exists") continue;
      const { variable } = node;
      if (node.kind === "read") this.read(variable, tested?.has(variable.slot) === true, statement);
      else {
        if (expressionOf(statement)?.kind === "let") (tested ??= new Set()).add(variable.slot);
        if (!this.isSupplied(variable)) this.reportUnknown(variable, statement.kind === "if" && statement.isImplied);
      }
      this.reportUnportable(variable);
    }
  }

  /** It has no fix, since the replacement cannot be required, and may differ after a wait. */
  private reportUnportable({ slot, name, span }: Variable): void {
    if (!slot.input?.portable) return;
    const does = `the event has no ${name}, so reading it fails, and a script that requires it never runs`;
    this.reporter.report(earlierName, span, { does, instead: `Write ${slot.input.portable}.`, refuses: false });
  }

  private call(func: Func, isAttempted: boolean): void {
    const untested = this.optional.filter((slot) => !this.get(slot) && !isAttempted);
    this.untestedAtCall.set(func, new Set([...(this.untestedAtCall.get(func) ?? []), ...untested]));
    this.hasCalled = true;
  }

  private comesFromElsewhere({ name }: Variable): boolean {
    return this.folder.globals.has(name) || this.folder.isPassed(this.section, name) || this.library.methods.has(name);
  }

  private isSupplied(variable: Variable): boolean {
    return variable.slot.isWritten || variable.slot.input !== undefined || this.comesFromElsewhere(variable);
  }

  private read(variable: Variable, wasTested: boolean, statement: Statement): void {
    const { slot, name, span } = variable;
    if (this.get(slot) || !mayBeGlobal(name)) return;
    if (!this.isSupplied(variable)) return this.reportUnknown(variable);
    if (this.attempted.has(statement) || (slot.input && !slot.input.optional)) return;
    if (wasTested) this.reporter.report(defeatedGuard, span, name);
    else if (this.comesFromElsewhere(variable)) return;
    else if (slot.input)
      this.reporter.report(maybeAbsent, span, name, slot.input.absentWhen ?? "the event has none", this.guardFor(name));
    else if (this.inFunction || this.section.byName || (this.hasCalled && this.setByFunctions.has(slot))) return;
    else if (!this.reporter.isFull && this.certainty.isSure(slot, statement))
      this.reporter.report(maybeUnset, span, name);
    this.set(slot, true);
  }

  private guardFor(name: string): string {
    const { kind } = this.section.trigger;
    const test = `test {VarExists ${name}} first.`;
    if (kind === "event") return `Add the line '-- require ${name}', or ${test}`;
    return kind === "command" && name === "@sender"
      ? `Leave Server out of '-- availableFor', or ${test}`
      : `Stop without it: ${test}`;
  }

  private reportUnknown({ name, span }: Variable, isRequired = false): void {
    if (this.reported.has(name) || this.reporter.isFull) return;
    this.reported.add(name);
    if (this.bound.has(name)) return this.reporter.report(outOfBlock, span, name);
    const { trigger, inputs, slots } = this.section;
    const supplied = inputs.map((input) => input.name);
    const own = [...slots.values()].filter(({ isWritten }) => isWritten).map((slot) => slot.name);
    const isEventLike = /^.ev\p{Lu}/u.test(name) && "event" in trigger;
    const alike =
      supplied.find((each) => each.slice(1) === name.slice(1)) ??
      supplied.find((each) => each[0] === name[0] && each.endsWith(name.slice(3)));
    const predefined = this.library.playerVariables;
    const known = [...supplied, ...own, ...this.folder.globals.keys(), ...predefined];
    const withPrefix = known.filter((each) => each[0] === name[0] || each.slice(1) === name.slice(1));
    // Any two short names are alike.
    const isLikely = (each: string): boolean =>
      name.length > 3 || each.length > 3 || lettersOf(each) === lettersOf(name);
    const near = isEventLike && alike ? [alike] : meant(name, withPrefix).filter(isLikely);
    const supplier = "event" in trigger && (isEventLike || name === "@sender") ? trigger.event : undefined;
    this.reporter.report(unknownVariable, span, name, supplier, near, supplier ? supplied : [], isRequired);
  }

  protected override assume(condition: Expression, holds: boolean): void {
    eachConsequence(condition, holds, (part, outcome) => {
      if (part.kind === "exists" && outcome) this.set(part.variable.slot, true);
    });
  }

  protected override bind({ slot, name, span }: Binding): void {
    this.set(slot, true);
    this.bound.add(name);
    const global = this.folder.globals.get(name);
    if (!global || this.reported.has(name)) return;
    this.reported.add(name);
    const { source } = global.unit;
    const file = source === this.reporter.source ? "line " : `${source.path}:`;
    this.reporter.report(nameCollision, span, name, `${file}${source.position(global.span.start).line}`);
  }

  protected perform(statement: Statement): void {
    if (statement.kind === "delete") this.set(statement.variable.slot, undefined);
    if (statement.kind !== "assign") return;
    // A test that is kept in a variable is not followed further.
    if (statement.value.kind === "exists") this.set(statement.value.variable.slot, true);
    if (statement.scope === "local" || statement.scope === "block") this.bind(statement.variable);
    else this.set(statement.variable.slot, true);
  }

  protected override unreachable(statement: Statement, after: Statement): void {
    this.reporter.report(unreachable, statement.span, this.reporter.source.position(after.span.start).line);
  }
}

export function lintVariables(section: Section, folder: Folder, { reporter, library }: Lowering): void {
  new Variables(section, folder, reporter, library).run();
}
