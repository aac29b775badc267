import type { CustomItem } from "../../runtime/engine/module.js";
import { isNamedScript, scriptKey } from "../../runtime/engine/scripts.js";
import type { Expression, Section, Span } from "../ir.js";
import { outlineOf } from "../outline.js";
import type { Unit } from "../project.js";

export interface Located {
  readonly unit: Unit;
  readonly span: Span;
}

export interface Defined extends Located {
  readonly name: string;
  readonly section: Section;
}

export type Referent = "script" | "function" | "trigger" | "action";

/** The name of a script, function, trigger or action, where a call spells it out. */
export function referenceIn(node: Expression): { kind: Referent; name: string; span: Span } | undefined {
  if (node.kind !== "call") return undefined;
  const kind = node.method?.params[0]?.refersTo;
  const first = node.args[0];
  return kind && kind !== "sound" && kind !== "item" && first?.kind === "constant"
    ? { kind, name: String(first.value), span: first.span }
    : undefined;
}

interface Contribution {
  readonly globals: [name: string, span: Span][];
  /** The script is absent when its name is only known at run time. */
  readonly passed: [script: string | undefined, variable: string][];
  readonly called: [Referent, string][];
}

/** An editor checks one file again and again against the same others. */
const contributions = new WeakMap<Unit, Contribution>();

function contributionOf(unit: Unit): Contribution {
  const known = contributions.get(unit);
  if (known) return known;
  const found: Contribution = { globals: [], passed: [], called: [] };
  unit.program?.sections.map(outlineOf).forEach(({ statements, calls }) => {
    for (const line of statements) {
      if (line.kind === "assign" && line.scope === "global")
        found.globals.push([line.variable.name, line.variable.span]);
    }
    calls.forEach((node) => {
      if (!node.method?.params[0]?.refersTo) return;
      const reference = referenceIn(node);
      if (reference) found.called.push([reference.kind, reference.name]);
      for (const name of node.args.map((each) => each.kind === "array" && each.items[0])) {
        if (name && name.kind === "constant")
          found.passed.push([reference && scriptKey(reference.name), String(name.value)]);
      }
    });
  });
  contributions.set(unit, found);
  return found;
}

/** What the checked files define, and what they hand to each other. */
export class Folder {
  /** Where each global is first set. */
  readonly globals = new Map<string, Located>();
  /** The sections that each event starts, in the order in which they were given. */
  readonly handlers = new Map<string, Defined[]>();
  readonly items: CustomItem[] = [];
  private readonly passed = new Set<string>();
  private readonly defined: Record<Referent, Map<string, Defined>> = {
    script: new Map(),
    function: new Map(),
    trigger: new Map(),
    action: new Map(),
  };

  constructor(private readonly units: readonly Unit[]) {
    for (const unit of units) {
      const { globals, passed } = contributionOf(unit);
      for (const [name, span] of globals) if (!this.globals.has(name)) this.globals.set(name, { unit, span });
      for (const [script, variable] of passed) this.passed.add(`${variable} ${script ?? ""}`);
      if (unit.program?.item) this.items.push(unit.program.item);
      for (const section of unit.program?.sections ?? []) this.define(section, unit);
    }
  }

  private define(section: Section, unit: Unit): void {
    const { trigger, span } = section;
    const add = (kind: Referent, name: string): unknown =>
      this.defined[kind].set(keyOf(kind, name), { unit, span, section, name });
    if (trigger.kind === "event") {
      if (!this.handlers.has(trigger.event)) this.handlers.set(trigger.event, []);
      this.handlers.get(trigger.event)?.push({ unit, span, section, name: section.name });
    }
    if (trigger.kind === "action") [section.name, String(trigger.id)].forEach((name) => add("action", name));
    if (!isNamedScript(trigger)) return;
    add("script", section.name);
    if (trigger.kind === "trigger") add("trigger", trigger.name);
    if (trigger.kind === "function") [unit.name, section.name, trigger.name].forEach((name) => add("function", name));
  }

  find(kind: Referent, name: string): Defined | undefined {
    return this.defined[kind].get(keyOf(kind, name));
  }

  names(kind: Referent): string[] {
    return [...this.defined[kind].values()].map(({ name }) => name);
  }

  /** Some script hands this section the variable. */
  isPassed(section: Section, variable: string): boolean {
    return this.passed.has(`${variable} ${section.name.toLowerCase()}`) || this.passed.has(`${variable} `);
  }

  /** The sections that another one starts by name. */
  calledSections(): Set<Section> {
    return new Set(
      this.units.flatMap((unit) =>
        contributionOf(unit).called.flatMap(([kind, name]) => this.find(kind, name)?.section ?? []),
      ),
    );
  }
}

function keyOf(kind: Referent, name: string): string {
  return kind === "trigger" ? name : kind === "action" ? name.toLowerCase() : scriptKey(name);
}
