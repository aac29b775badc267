import type { Expression, ExpressionOf, Span } from "../ir.js";
import { nodeWaits, someNode } from "../walk.js";
import { Frame } from "./frame.js";
import { assign, block, callOf, field, id, literal, t } from "./js.js";
import { emitScan } from "./scans.js";

/** More parts than this are joined from an array, since a chain of `+` nests one level for each. */
const LONGEST_CHAIN = 40;

/** `resumeAt` is the place to go back to after a call to a function, if the statement has more to do. */
export function emitExpression(root: Expression, frame: Frame, resumeAt: Span, rootResumes = false): t.Expression {
  const { module } = frame;
  const emit = (node: Expression): t.Expression => module.located(build(node), node.span);

  function build(node: Expression): t.Expression {
    switch (node.kind) {
      case "constant":
      case "data":
        return module.value(node.value);
      case "local":
        return module.named(frame.slot(node.slot), node.slot.name, node.span);
      case "cell":
        return module.named(module.cell(node.name), node.name, node.span);
      case "temp":
        return frame.temp(node.temp);
      case "array":
        return t.arrayExpression(node.items.map(emit));
      case "section":
        return callOf(module.support("section"), literal(module.sections.indexOf(node.section)));
      case "native":
        return t.binaryExpression(node.operator, emit(node.left), emit(node.right));
      case "logical":
        return t.logicalExpression(node.operator, emit(node.left), emit(node.right));
      case "not":
        return t.unaryExpression("!", emit(node.value));
      case "choose":
        return t.conditionalExpression(emit(node.test), emit(node.then), emit(node.otherwise));
      case "let":
        if (node.bindings.length === 0) return emit(node.body);
        return t.sequenceExpression([
          ...node.bindings.map((temp) =>
            temp.isCheck ? emit(temp.value) : assign(frame.temp(temp), emit(temp.value)),
          ),
          emit(node.body),
        ]);
      case "text": {
        const parts = node.parts.map(emit);
        if (parts.length > LONGEST_CHAIN) return callOf(field(t.arrayExpression(parts), "join"), literal(""));
        return parts.reduce((left, right) => t.binaryExpression("+", left, right));
      }
      case "scan":
        return t.callExpression(
          emitScan(node, frame, (test, inner) => emitExpression(test, inner, resumeAt)),
          node.args.map(emit),
        );
      case "support":
        return t.callExpression(module.support(node.name), node.args.map(emit));
      case "field": {
        const fields = node.names.map((name) => field(emit(node.target), name));
        if (node.assigned) return assign(fields[0], emit(node.assigned));
        return [...fields, emit(node.fallback)].reduce((left, right) => t.logicalExpression("??", left, right));
      }
      case "imported": {
        if (node.isReference) return module.import(node.name);
        const args = node.args.slice(
          0,
          node.args.findLastIndex((each) => each.kind !== "data" || each.value !== undefined) + 1,
        );
        const call = module.located(t.callExpression(module.import(node.name), args.map(emit)), node.span);
        return node.waits ? t.yieldExpression(call) : call;
      }
      case "invoke": {
        const depth = frame.kind === "function" ? t.binaryExpression("+", frame.own("depth"), literal(1)) : literal(1);
        const call = t.callExpression(module.name("object", node.func, node.func.name), [
          depth,
          ...node.args.map(emit),
        ]);
        const done = node.func.waits ? t.yieldExpression(call, true) : call;
        return node === root && !rootResumes ? done : callOf(module.support("back"), done, module.place(resumeAt));
      }
      case "soft":
        return node.captures ? liftedSoft(node) : inlineSoft(node);
      default:
        throw new Error(`The optimiser left a node of the kind ${node.kind}.`);
    }
  }

  function guarded(value: t.Expression): t.Statement {
    const handler = t.returnStatement(callOf(module.support("soften"), frame.own("error")));
    return t.tryStatement(block([t.returnStatement(value)]), t.catchClause(frame.own("error"), block([handler])));
  }

  function liftedSoft({ value, captures = [] }: ExpressionOf<"soft">): t.Expression {
    const inner = new Frame(module, frame.section, "helper");
    const name = module.fresh("textPart");
    const body = inner.finish([module.located(guarded(emitExpression(value, inner, resumeAt)), resumeAt)]);
    const variables = (): t.Identifier[] => captures.map((slot) => frame.slot(slot));
    module.functions.add([t.functionDeclaration(id(name), variables(), body)]);
    return t.callExpression(id(name), variables());
  }

  function inlineSoft({ value }: ExpressionOf<"soft">): t.Expression {
    const waits = someNode(value, nodeWaits);
    const call = callOf(t.functionExpression(null, [], block([guarded(emit(value))]), waits));
    return waits ? t.yieldExpression(call, true) : call;
  }

  return emit(root);
}
