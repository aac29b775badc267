// Gives each variable its slot. SER has one flat namespace in which a function sees its caller's parameters and loop
// variables. Nearly always no function looks, and such a variable is a plain block-scoped local. Otherwise it borrows
// the run's slot, which is saved and restored around the block.
import { mayBeGlobal } from "../build-ir.js";
import type { Binding, Expression, Input, Section, Slot, Statement, Variable } from "../ir.js";
import { bindingsOf, nodesOf, targetOf } from "../walk.js";

export function newSlot(name: string, isBlock: boolean, input?: Input): Slot {
  return { name, isBlock, input, type: "never", isWritten: isBlock, isUnstable: false, mayBeUnset: false };
}

class Resolver {
  private readonly bound = new Map<string, Slot[]>();
  /** The lists in `bound` that the open blocks have added to. */
  private readonly opened: Slot[][] = [];

  constructor(
    private readonly slotForFree: (name: string) => Slot,
    private readonly slotForBinding: (name: string) => Slot,
  ) {}

  block(statements: readonly Statement[], bindings: readonly Binding[]): void {
    const { opened } = this;
    const outer = opened.length;
    bindings.forEach(this.open, this);
    for (let index = 0; index < statements.length; index++) {
      const statement = statements[index];
      nodesOf(statement).forEach(this.node, this);
      const target = targetOf(statement);
      if (statement.kind === "assign" && statement.scope === "block") this.open(statement.variable);
      else if (target) {
        const slot = this.use(target);
        if (statement.kind === "delete") slot.isUnstable = true;
        else if (statement.kind === "assign" && statement.scope !== "global") slot.isWritten = true;
      } else this.innerBlocks(statement);
    }
    while (opened.length > outer) opened.pop()?.pop();
  }

  private node(node: Expression): void {
    if (node.kind === "read" || node.kind === "exists") this.use(node.variable);
  }

  private innerBlocks(statement: Statement): void {
    if (statement.kind === "loop") this.block(statement.body, bindingsOf(statement));
    if (statement.kind === "if") {
      this.block(statement.then, []);
      this.block(statement.otherwise, []);
    }
    if (statement.kind === "attempt") {
      this.block(statement.body, []);
      this.block(statement.handler, statement.caught);
    }
  }

  private open(binding: Binding): void {
    binding.slot = this.slotForBinding(binding.name);
    const slots = this.bound.get(binding.name) ?? [];
    this.bound.set(binding.name, slots);
    slots.push(binding.slot);
    this.opened.push(slots);
  }

  private use(variable: Variable): Slot {
    return (variable.slot = this.bound.get(variable.name)?.at(-1) ?? this.slotForFree(variable.name));
  }
}

export function resolveScopes(section: Section): void {
  const inputs = new Map<string, Input>();
  section.inputs.forEach((input) => inputs.set(input.name, input));
  const runSlot = (name: string): Slot => {
    let slot = section.slots.get(name);
    if (!slot) section.slots.set(name, (slot = newSlot(name, false, inputs.get(name))));
    return slot;
  };

  const survey = new Resolver(runSlot, (name) => newSlot(name, true));
  section.functions.forEach((func) => survey.block(func.body, func.params));
  const seenByFunctions = new Set(section.slots.keys());

  const resolver = new Resolver(runSlot, (name) => {
    if (!seenByFunctions.has(name) && !(section.byName && mayBeGlobal(name))) return newSlot(name, true);
    return Object.assign(runSlot(name), { isWritten: true, isUnstable: true });
  });
  resolver.block(section.body, []);
  section.functions.forEach((func) => resolver.block(func.body, func.params));
  if (!section.byName) return;
  for (const { name } of section.inputs) runSlot(name);
  // A method may empty any variable that it can reach by name.
  for (const slot of section.slots.values()) slot.isUnstable = true;
}

/** The trigger gives it a value of a known type or none at all, so no global stands in for it. */
export function isTypedInput({ input }: Slot, section: Section): boolean {
  if (input === undefined || section.takesAnyInput) return false;
  return input.type !== "literal" || input.isCertain === true || !mayBeGlobal(input.name);
}

/** False for a name that this section only ever uses as a global. */
export function mayBeLocal(slot: Slot, section: Section): boolean {
  return (
    slot.isWritten || slot.input !== undefined || section.takesAnyInput || section.byName || !mayBeGlobal(slot.name)
  );
}
