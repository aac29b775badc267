import type { Section, Slot, Span, Temp } from "../ir.js";
import { assign, declare, id, t } from "./js.js";
import type { ModuleScope } from "./module-scope.js";

/** One JavaScript function that is being emitted. */
export class Frame {
  /** Set while a loop counts its steps in this local variable. */
  localSteps: t.Identifier | undefined;
  private readonly temps = new Map<Temp | symbol, number>();
  private readonly renamed = new Map<Slot, string>();
  private mostTemps = 0;

  constructor(
    readonly module: ModuleScope,
    readonly section: Section,
    /** `stop` can only return from the section's own function. */
    readonly kind: "section" | "function" | "helper",
  ) {}

  /** Gives a slot one of the emitter's own names. */
  rename(slot: Slot, name: string): void {
    this.renamed.set(slot, name);
  }

  slot(slot: Slot): t.Identifier {
    const own = this.renamed.get(slot);
    if (own !== undefined) return this.own(own);
    // Sections do not see each other's variables, so they can share names.
    return slot.isBlock
      ? this.module.name("object", slot, slot.name)
      : this.module.name("variable", slot.name, slot.name);
  }

  /** A name that the emitter itself needs, the same in every function. */
  own(name: string): t.Identifier {
    return this.module.name("own", name, name);
  }

  temp(key: Temp | symbol): t.Identifier {
    if (typeof key === "object" && key.slot) return this.slot(key.slot);
    if (!this.temps.has(key)) this.temps.set(key, this.temps.size + 1);
    this.mostTemps = Math.max(this.mostTemps, this.temps.size);
    return this.own(`held${this.temps.get(key)}`);
  }

  /** No temporary outlives its statement. */
  releaseTemps(): void {
    if (this.temps.size > 0) this.temps.clear();
  }

  here(name: "at" | "steps"): t.Expression {
    return t.memberExpression(this.module.support("here"), id(name), false);
  }

  moveTo(span: Span): t.Expression {
    return assign(this.here("at"), this.module.place(span));
  }

  /** The function's body, with its temporaries declared. */
  finish(body: t.Statement[]): t.BlockStatement {
    if (this.mostTemps === 0) return t.blockStatement(body);
    const temps = Array.from({ length: this.mostTemps }, (_, index): [t.Identifier] => [this.own(`held${index + 1}`)]);
    return t.blockStatement([declare("let", temps), ...body]);
  }
}
