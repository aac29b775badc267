// Where the real SER plugin would refuse a script that serc runs, or would run it otherwise.
import { isA, mayBe } from "../../../runtime/declare/types.js";
import { Duration } from "../../../runtime/values/value.js";
import type { Reporter } from "../../diagnostics/diagnostic.js";
import { notPortable } from "../../diagnostics/portability.js";
import type { Expression, ExpressionOf, Func, Section, Span, Statement } from "../../ir.js";
import { contains, eachNode, expressionOf, nodeWaits, someNode } from "../../walk.js";
import { lintWriting } from "./portable-writing.js";

export type Differs = (span: Span, behaviour: string, works: string) => void;

/** The blocks around a statement, back to its loop or function. */
interface Around {
  readonly func?: Func;
  readonly loops: number;
  /** Under `elif`, `else` or `on_error`, counted from the nearest loop, and from the function. */
  readonly inLaterBranch?: boolean;
  readonly everInLaterBranch?: boolean;
  /** An enclosing `if` or `attempt` has further lines. */
  readonly hasLinesAfter?: boolean;
  readonly inAttempt?: boolean;
}

const STORING = new Set(["Coll.Insert", "Dict.Add", "SetPlayerData"]);
const isTemplate = (node: Expression | undefined): boolean => node?.kind === "text" || node?.kind === "soft";

class Portability {
  constructor(
    private readonly section: Section,
    private readonly text: string,
    private readonly differs: Differs,
    private readonly once: Differs,
  ) {}

  block(statements: readonly Statement[], around: Around, isBranch = false): void {
    statements.forEach((statement, index) => {
      const hasLinesAfter = around.hasLinesAfter || (isBranch && index < statements.length - 1);
      const root = expressionOf(statement);
      if (root) eachNode(root, (node) => this.expression(node, around));
      this.statement(statement, { ...around, hasLinesAfter });
    });
  }

  private statement(statement: Statement, around: Around): void {
    const { span } = statement;
    const later = { ...around, inLaterBranch: true, everInLaterBranch: true };
    switch (statement.kind) {
      case "if":
        this.block(statement.then, around, true);
        return this.block(statement.otherwise, later, true);
      case "attempt":
        if (statement.caught.length > 0 && (around.loops > 0 || around.func)) {
          this.differs(
            span,
            "on_error keeps reporting the first error that it saw in a run",
            "Do not rely on the message after the first failure.",
          );
        }
        this.block(statement.body, { ...around, inAttempt: true }, true);
        return this.block(statement.handler, later, true);
      case "loop":
        return this.block(statement.body, {
          ...around,
          loops: around.loops + 1,
          inLaterBranch: false,
          hasLinesAfter: false,
        });
      case "stop":
        if (around.inAttempt)
          this.differs(
            span,
            "'attempt' catches 'stop' and carries on",
            "Set a variable, and stop after the attempt's 'end'.",
          );
        return;
      case "assign":
        if (statement.scope === "existing" && !statement.variable.isSet && !this.section.takesAnyInput) {
          this.differs(
            span,
            "no method can edit a global collection",
            "Copy it to a local, edit that, and store it with 'global'.",
          );
        }
        return;
      case "break":
      case "continue":
      case "return":
        return this.jump(statement, around);
    }
  }

  private jump(statement: Statement, { func, loops, inLaterBranch, everInLaterBranch, hasLinesAfter }: Around): void {
    const { span, kind } = statement;
    const value = expressionOf(statement);
    const word = kind === "return" && !value ? "break" : kind;
    if (kind === "return" ? everInLaterBranch : inLaterBranch) {
      this.differs(
        span,
        `'${word}' does nothing under 'elif', 'else' or 'on_error'`,
        "Put it under an 'if' of its own.",
      );
    } else if (kind === "return" && loops > 0)
      this.differs(
        span,
        "'return' does not end a loop",
        "Keep the result in a variable, 'break', and return after the loop.",
      );
    else if (hasLinesAfter)
      this.differs(
        span,
        `the rest of the enclosing 'if' still runs after '${word}'`,
        "Put those lines under an 'else'.",
      );
    else if (kind === "break" && (loops > 1 || func)) {
      this.differs(
        span,
        "a loop that was left with 'break' runs no passes when it is reached again",
        "Use 'while' with a condition that ends it.",
      );
    } else if (isTemplate(value))
      this.differs(
        span,
        "returned text is filled in after the parameters are gone",
        "Assign it to a variable, and return that.",
      );
  }

  private expression(node: Expression, { func }: Around): void {
    const { differs } = this;
    const isInBraces = /\{\s*$/.test(this.text.slice(Math.max(0, node.span.start - 20), node.span.start));
    if ((node.kind === "invoke" || nodeWaits(node)) && isInBraces) {
      differs(
        node.span,
        "a function or a method that waits cannot stand in braces",
        "Assign its result to a variable first.",
      );
    } else if (node.kind === "invoke" && node.func === func)
      differs(node.span, "a function that calls itself loses its parameters", "Use a loop.");
    else if (node.kind === "invoke" && node.func.span.start > node.span.start)
      differs(node.span, "a function must be defined above its first 'run'", "Move the 'func' up.");
    else if (node.kind === "call") this.call(node, isInBraces);
    else if (node.kind === "member") this.member(node);
    else if (node.kind === "binary" && ["==", "!="].includes(node.operator) && !mayBe(node.left.type, "ref:DateTime")) {
      const isObject = ["players", "collection", "ref", "color"].some(
        (type) => node.left.type !== "never" && isA(node.left.type, type as "ref"),
      );
      if (isObject)
        differs(
          node.span,
          "comparing players, references, colours or collections fails",
          "Use Overlapping for players, or compare a property.",
        );
    } else if (
      node.kind === "soft" &&
      node.value.kind === "constant" &&
      node.value.value instanceof Duration &&
      node.value.value.ms >= 86_400_000
    ) {
      differs(node.span, "a printed duration loses its days", "Use FormatDuration with DD.");
    }
  }

  private call({ method, args, span, nameSpan }: ExpressionOf<"call">, isInBraces: boolean): void {
    const { differs } = this;
    const name = method?.name ?? "";
    const value = args.at(-1);
    const safeScripts = "Set safe_scripts to false in the plugin's config.";
    if (name === "IsAllowed")
      this.once(
        nameSpan,
        "no event can be cancelled while SafeScripts is on, as it is by default; and a later script of the same event undoes a cancellation",
        safeScripts,
      );
    else if (isInBraces && name[0] !== "@")
      this.once(
        nameSpan,
        "a method in braces gives no value while SafeScripts is on, as it is by default",
        safeScripts,
      );
    if (STORING.has(name) && value && isTemplate(value))
      differs(
        value.span,
        "stored text is filled in again each time it is read",
        "Assign it to a variable, and store that.",
      );
    if (name === "Coll.Remove") differs(span, "Coll.Remove does not work", "Use Coll.RemoveAt.");
    if (name === "Coll.Join" || name === "Coll.Subtract")
      differs(span, `${name} refuses an empty collection beside one that is not`, "Test -> isEmpty first.");
    if (name === "DB.Add" && value && (value.type === "duration" || value.type.startsWith("enum:"))) {
      differs(value.span, "a stored enum or duration cannot be read back", "Store it as text or as a number.");
    }
    for (const callback of args.filter((each) => each.kind === "section")) {
      const [own] = callback.section.functions;
      const needsHost = callback.section.functions.length > 1 || contains(own.body, ({ kind }) => kind === "invoke");
      if (this.section.span.start > 0 || needsHost) {
        differs(
          callback.span,
          "a callback only works when its section starts on line 1, and cannot run other functions",
          "Give it a file of its own, with the flag on the first line.",
        );
      }
    }
  }

  private member({ target, nameSpan }: ExpressionOf<"member">): void {
    if (target.kind !== "member") return;
    if (isA(target.target.type, "collection") && /^(first|last|random)$/.test(target.name)) {
      this.differs(nameSpan, `nothing can be chained after '${target.name}'`, "Assign the item to a variable first.");
    } else if (
      isA(target.target.type, "ref:JToken") &&
      target.type === "any" &&
      !someNode(target.target, ({ kind }) => kind === "member")
    ) {
      this.differs(
        nameSpan,
        "a JSON key gives a collection of its children, so this fails",
        "Go through the object's -> children with 'over'.",
      );
    }
  }
}

export function lintPortability(sections: readonly Section[], reporter: Reporter): void {
  const differs: Differs = (span, behaviour, works) => reporter.report(notPortable, span, "SER", behaviour, works);
  const said = new Set<string>();
  const once: Differs = (span, behaviour, works) => {
    if (!said.has(behaviour)) differs(span, behaviour, works);
    said.add(behaviour);
  };
  for (const section of sections) {
    const lint = new Portability(section, reporter.source.text, differs, once);
    lint.block(section.body, { loops: 0 });
    for (const func of section.functions) lint.block(func.body, { func, loops: 0 });
  }
  lintWriting(reporter.source.text, differs);
}
