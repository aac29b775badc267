import type { Span } from "../../../grammar/tokens.js";
import type { Type } from "../../../runtime/declare/types.js";
import { isA } from "../../../runtime/declare/types.js";
import { local, logical, support } from "../../build-ir.js";
import type { Expression, ExpressionOf, Slot, Temp } from "../../ir.js";
import { someNode } from "../../walk.js";
import { isInert } from "../inline.js";
import type { Lowerer } from "../lowerer.js";
import type { Formula } from "./formula.js";
import { absoluteFormula, operandFormula, stepFormula } from "./formula.js";
import { estimatedOperands } from "./shape.js";

/** Works out and stores the operands of some arithmetic, in the order and with the errors that the script gives them. */
export class Operands {
  readonly span: Span;
  private readonly bindings: Temp[] = [];
  /** Steps that the script has taken by now, and that might have failed. */
  private readonly pending: Formula[] = [];
  private readonly mayChangeVariables: boolean;

  constructor(
    root: Expression,
    private readonly lowerer: Lowerer,
    private readonly known: (node: Expression) => Formula | undefined,
    private readonly lowerAnswer: (answer: Expression) => Expression,
    /** Given when the operands must outlast the statement. */
    private readonly slotFor?: (part: string, type: Type) => Slot,
  ) {
    this.span = root.span;
    this.mayChangeVariables =
      slotFor !== undefined ||
      someNode(
        root,
        (node) => node.kind === "invoke" || (node.kind === "call" && node.method?.readsVariables !== undefined),
      );
  }

  formulaOf(node: Expression): Formula {
    const known = this.known(node);
    if (known) return known;
    const operands = estimatedOperands(node, this.lowerer.library);
    if (operands.length === 0) return this.exactly(node);
    if (node.kind === "member") return absoluteFormula(node, this.formulaOf(node.target));
    const step = node as ExpressionOf<"binary">;
    const left = this.formulaOf(step.left);
    const right = this.after(left, () => (operands.length > 1 ? this.formulaOf(step.right) : this.exactly(step.right)));
    return stepFormula(step, left, right);
  }

  formulasOf([first, second]: readonly Expression[]): Formula[] {
    const left = this.formulaOf(first);
    return second ? [left, this.after(left, () => this.formulaOf(second))] : [left];
  }

  hold(value: Expression, part: string): Expression {
    const { span, type } = value;
    const temp: Temp = { value, slot: this.slotFor?.(part, type) };
    this.bindings.push(temp);
    return temp.slot ? local(temp.slot, span) : { kind: "temp", span, type, temp };
  }

  /** Raises the error that the steps of this formula would. */
  check({ size, answer, isUnchecked }: Formula): void {
    if (!isUnchecked) return;
    const value = logical("||", support("isSafe", [size()], this.span, "bool"), this.lowerAnswer(answer()));
    this.bindings.push({ value, isCheck: true });
  }

  before(body: Expression): Expression {
    const { bindings, span } = this;
    return bindings.length === 0 ? body : { kind: "let", span, type: body.type, bindings, body };
  }

  private after(earlier: Formula, next: () => Formula): Formula {
    this.pending.push(earlier);
    const formula = next();
    this.pending.pop();
    return formula;
  }

  private exactly(node: Expression): Formula {
    const value = this.lowerer.lowerAll(node);
    if (value.kind === "constant" || (value.kind === "local" && !this.mayChangeVariables)) return this.stored(value);
    if (!isInert(value)) {
      this.pending.forEach((formula) => this.check(formula));
      this.pending.fill({ ...operandFormula(value), isUnchecked: false });
    }
    return this.stored(this.hold(value, "operand"));
  }

  private stored(value: Expression): Formula {
    if (isA(value.type, "number")) return operandFormula(value);
    return operandFormula(value, this.hold(support("asNumber", [{ ...value }], value.span, "number"), "number"));
  }
}
