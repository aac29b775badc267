// Prints the nodes of nodes.ts to the same text as Babel does. Commands use it, since in a process that has just
// started, Babel's printer takes longer than all the rest of a build. The tests compare the two on every script.
import type * as t from "@babel/types";
import jsesc from "jsesc";
import type { Printer } from "./emit.js";
import { MappedText } from "./mapped-text.js";

/** How tightly an expression holds together. One that is looser than its place allows gets parentheses. */
const enum Level {
  Sequence,
  Assignment,
  Conditional,
  Or,
  And,
  Equality,
  Order,
  Sum,
  Product,
  Unary,
  Call,
}

// prettier-ignore
const OPERATORS: Record<string, Level> = {
  "||": Level.Or, "??": Level.Or, "&&": Level.And, "===": Level.Equality, "!==": Level.Equality,
  "<": Level.Order, "<=": Level.Order, ">": Level.Order, ">=": Level.Order,
  "+": Level.Sum, "-": Level.Sum, "*": Level.Product, "/": Level.Product, "%": Level.Product,
};

const NEEDS_NO_ESCAPE = /^[ !#-[\]-~]*$/;

class Writer extends MappedText {
  private enclosing: t.SourceLocation | null | undefined = undefined;
  /** Where the last expression statement began, since a function must not come first in one. */
  private statementStart = -1;

  print(node: t.Node, least: Level = Level.Sequence): void {
    const outer = this.enclosing;
    const place = (this.enclosing = node.loc ?? outer);
    if (place) this.mark(place);
    const { type } = node;
    // The cases are tried in turn, so the commonest come first.
    if (type === "Identifier") this.code += node.name;
    else if (type === "CallExpression") this.call(node);
    else if (type === "StringLiteral") this.code += quoted(node.value);
    else if (type === "NumericLiteral") this.code += node.extra ? node.extra.raw : node.value;
    else if (type === "MemberExpression" || type === "OptionalMemberExpression") this.member(node);
    else if (!this.statement(node)) {
      const isLoose = this.levelOf(node) < least;
      if (isLoose) this.code += "(";
      this.expression(node);
      if (isLoose) this.code += ")";
    }
    this.enclosing = outer;
  }

  private after(text: string, node: t.Node, least?: Level): void {
    this.code += text;
    this.print(node, least);
  }

  private list(open: string, nodes: readonly (t.Node | null)[], close: string, least = Level.Assignment): void {
    this.code += open;
    for (let index = 0; index < nodes.length; index++) {
      if (index > 0) this.code += ", ";
      this.print(nodes[index] as t.Node, least);
    }
    this.code += close;
  }

  private braces(nodes: readonly t.Node[], separator: string): void {
    const { indent } = this;
    this.code += "{";
    this.indent += "  ";
    for (let index = 0; index < nodes.length; index++) {
      if (index > 0) this.code += separator;
      this.newLine();
      this.print(nodes[index]);
    }
    this.indent = indent;
    if (nodes.length > 0) this.newLine();
    this.code += "}";
  }

  private call(node: t.CallExpression | t.NewExpression): void {
    this.print(node.callee, Level.Call);
    this.list("(", node.arguments, ")");
  }

  private member({ type, object, property, computed }: t.MemberExpression | t.OptionalMemberExpression): void {
    this.print(object, Level.Call);
    if (type === "OptionalMemberExpression") this.after(computed ? "?.[" : "?.", property);
    else this.after(computed ? "[" : ".", property);
    if (computed) this.code += "]";
  }

  private function(node: t.FunctionDeclaration | t.FunctionExpression): void {
    this.code += node.generator ? "function* " : "function ";
    if (node.id) this.print(node.id);
    this.list("(", node.params, ") ");
    this.print(node.body);
  }

  /** Without its semicolon. */
  private declaration({ kind, declarations }: t.VariableDeclaration, isInHead: boolean): void {
    const { indent } = this;
    const breaksLines = !isInHead && declarations.length > 1 && declarations.some(({ init }) => init);
    if (declarations.length > 1) this.indent += "  ";
    for (let index = 0; index < declarations.length; index++) {
      this.code += index === 0 ? `${kind} ` : breaksLines ? "," : ", ";
      if (index > 0 && breaksLines) this.newLine();
      const { id, init } = declarations[index];
      this.print(id);
      if (init) this.after(" = ", init, Level.Assignment);
    }
    this.indent = indent;
  }

  /** False if the node is none. */
  private statement(node: t.Node): boolean {
    switch (node.type) {
      case "ExpressionStatement":
        this.statementStart = this.code.length;
        this.print(node.expression);
        break;
      case "BlockStatement":
        this.braces(node.body, "");
        return true;
      case "VariableDeclaration":
        this.declaration(node, false);
        break;
      case "IfStatement":
        this.after("if (", node.test);
        this.after(") ", node.consequent);
        if (node.alternate) this.after(node.consequent.type === "BlockStatement" ? " else " : "else ", node.alternate);
        return true;
      case "ReturnStatement":
        if (node.argument) this.after("return ", node.argument);
        else this.code += "return";
        break;
      case "FunctionDeclaration":
        this.function(node);
        return true;
      case "ForStatement":
        this.code += "for (";
        this.declaration(node.init as t.VariableDeclaration, true);
        this.code += ";";
        if (node.test) this.after(" ", node.test);
        this.after("; ", node.update as t.Expression);
        this.after(") ", node.body);
        return true;
      case "WhileStatement":
        this.after("while (", node.test);
        this.after(") ", node.body);
        return true;
      case "TryStatement":
        this.after("try ", node.block);
        if (node.handler) this.after(" catch (", node.handler.param as t.Identifier);
        if (node.handler) this.after(") ", node.handler.body);
        if (node.finalizer) this.after(" finally ", node.finalizer);
        return true;
      case "ThrowStatement":
        this.after("throw ", node.argument);
        break;
      case "BreakStatement":
      case "ContinueStatement":
        this.code += node.type === "BreakStatement" ? "break" : "continue";
        break;
      default:
        return false;
    }
    this.code += ";";
    return true;
  }

  private levelOf(node: t.Node): Level {
    switch (node.type) {
      case "BinaryExpression":
      case "LogicalExpression":
        return OPERATORS[node.operator];
      case "AssignmentExpression":
      case "YieldExpression":
        return Level.Assignment;
      case "UnaryExpression":
      case "UpdateExpression":
        return Level.Unary;
      case "ConditionalExpression":
        return Level.Conditional;
      case "SequenceExpression":
        return Level.Sequence;
      case "FunctionExpression":
        return this.statementStart === this.code.length ? Level.Sequence : Level.Call;
      default:
        return Level.Call;
    }
  }

  private expression(node: t.Node): void {
    switch (node.type) {
      case "AssignmentExpression":
        this.print(node.left);
        return this.after(" = ", node.right, Level.Assignment);
      case "ObjectProperty":
        if (node.computed) this.list("[", [node.key], "]");
        else this.print(node.key);
        return node.shorthand ? undefined : this.after(": ", node.value, Level.Assignment);
      case "BinaryExpression":
        this.print(node.left, OPERATORS[node.operator]);
        return this.after(` ${node.operator} `, node.right, OPERATORS[node.operator] + 1);
      case "LogicalExpression":
        this.print(node.left, levelUnder(node, node.left));
        return this.after(` ${node.operator} `, node.right, levelUnder(node, node.right));
      case "ArrayExpression":
      case "ArrayPattern":
        return this.list("[", node.elements, "]");
      case "ObjectExpression":
      case "ObjectPattern":
        return this.braces(node.properties, ",");
      case "UnaryExpression":
      case "UpdateExpression":
        this.after(node.prefix ? node.operator : "", node.argument, Level.Unary);
        return void (this.code += node.prefix ? "" : node.operator);
      case "YieldExpression":
        return this.after(node.delegate ? "yield* " : "yield ", node.argument as t.Expression, Level.Assignment);
      case "BooleanLiteral":
        return void (this.code += node.value);
      case "NullLiteral":
        return void (this.code += "null");
      case "SequenceExpression":
        return this.list("", node.expressions, "", Level.Sequence);
      case "ConditionalExpression":
        this.print(node.test, Level.Or);
        this.after(" ? ", node.consequent, Level.Assignment);
        return this.after(" : ", node.alternate, Level.Assignment);
      case "ObjectMethod":
        this.after(node.kind === "method" ? "" : `${node.kind} `, node.key);
        this.list("(", node.params, ") ");
        return this.print(node.body);
      case "NewExpression":
        this.code += "new ";
        return this.call(node);
      case "FunctionExpression":
        return this.function(node);
      default:
        throw new Error(`The emitter made a node of the type ${node.type}, which cannot be printed.`);
    }
  }
}

/** JavaScript wants parentheses wherever `??` meets `&&` or `||`. */
function levelUnder({ operator }: t.LogicalExpression, operand: t.Expression): Level {
  const isMixed = operand.type === "LogicalExpression" && (operand.operator === "??") !== (operator === "??");
  return isMixed ? Level.Equality : OPERATORS[operator];
}

function quoted(text: string): string {
  return NEEDS_NO_ESCAPE.test(text) ? `"${text}"` : jsesc(text, { quotes: "double", wrap: true, minimal: true });
}

export const print: Printer = ({ declaration, leadingComments }) => {
  const writer = new Writer();
  for (const { value } of leadingComments ?? []) {
    writer.code += `//${value}`;
    writer.newLine();
  }
  writer.code += "export default ";
  writer.print(declaration, Level.Assignment);
  return { code: `${writer.code};`, names: [], mappings: writer.mappings };
};
