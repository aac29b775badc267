import * as t from "@babel/types";
import type { Section, Slot, Span, Temp } from "../ir.js";
import { assign, declare, field } from "./js.js";
import type { ModuleScope } from "./module-scope.js";

/** One JavaScript function that is being emitted. */
export class Frame {
  /** Set while a loop counts its steps in this local variable. */
  localSteps: t.Identifier | undefined;
  private readonly temps = new Map<Temp | symbol, number>();
  private mostTemps = 0;

  constructor(
    readonly module: ModuleScope,
    readonly section: Section,
    /** `stop` can only return from the section's own function. */
    readonly kind: "section" | "function" | "helper",
  ) {}

  slot(slot: Slot): t.Identifier {
    // Sections do not see each other's variables, so they can share names.
    return this.module.name(slot.isBlock ? slot : `variable ${slot.name}`, slot.name);
  }

  /** A name that the emitter itself needs, the same in every function. */
  own(name: string): t.Identifier {
    return this.module.name(`own ${name}`, name);
  }

  temp(key: Temp | symbol): t.Identifier {
    if (!this.temps.has(key)) this.temps.set(key, this.temps.size + 1);
    this.mostTemps = Math.max(this.mostTemps, this.temps.size);
    return this.own(`held${this.temps.get(key)}`);
  }

  /** No temporary outlives its statement. */
  releaseTemps(): void {
    this.temps.clear();
  }

  here(name: "at" | "steps"): t.Expression {
    return field(this.module.support("here"), name);
  }

  moveTo(span: Span): t.Expression {
    return assign(this.here("at"), this.module.place(span));
  }

  /** The function's body, with its temporaries declared. */
  finish(body: t.Statement[]): t.BlockStatement {
    const temps = Array.from({ length: this.mostTemps }, (_, index): [t.Identifier] => [this.own(`held${index + 1}`)]);
    return t.blockStatement(temps.length > 0 ? [declare("let", temps), ...body] : body);
  }
}
