import type { Source } from "../../files/source.js";
import { ALL } from "../../runtime/declare/param.js";
import type { Support } from "../../runtime/engine/module-helpers.js";
import { placeOf } from "../../runtime/engine/module.js";
import { showDuration } from "../../runtime/values/show.js";
import { Color, Duration } from "../../runtime/values/value.js";
import type { Section, Span } from "../ir.js";
import { Statements, type Printer } from "./generate.js";
import { identifierFor, nameOfImport } from "./identifiers.js";
import { callOf, declare, id, literal, t } from "./js.js";

const RESERVED = new Map(["arguments", "eval", "undefined", "NaN", "Infinity", "rt"].map((name) => [name, 1]));

/** Things of different sorts may have the same name in a script. */
type Sort = "variable" | "own" | "cell" | "constant" | "object";

/** What a module's code shares: its names, imports, constants and helper functions. */
export class ModuleScope {
  readonly imports = new Map<string, string>();
  readonly supports = new Map<string, string>();
  /** Declared inside `link`, ahead of the sections. */
  readonly constants: Statements;
  readonly functions: Statements;
  private readonly names: Record<Sort, Map<unknown, string>> = {
    variable: new Map(),
    own: new Map(),
    cell: new Map(),
    constant: new Map(),
    object: new Map(),
  };
  private readonly taken = new Map(RESERVED);
  private lastLocation: t.SourceLocation | undefined;

  constructor(
    readonly source: Source,
    readonly sections: readonly Section[],
    readonly coverage: boolean,
    readonly printer: Printer,
  ) {
    this.constants = new Statements(printer);
    this.functions = new Statements(printer);
  }

  /** An identifier that nothing else has, as close to the author's name as JavaScript allows. */
  fresh(wanted: string): string {
    const base = identifierFor(wanted);
    let name = base;
    while (this.taken.has(name)) {
      const count = (this.taken.get(base) ?? 0) + 1;
      this.taken.set(base, count);
      name = `${base}_${count}`;
    }
    this.taken.set(name, 1);
    return name;
  }

  /** The same identifier each time for the same key. */
  name(sort: Sort, key: unknown, wanted: string): t.Identifier {
    return id(this.names[sort].get(key) ?? this.added(this.names[sort], key, wanted));
  }

  private added<Key>(names: Map<Key, string>, key: Key, wanted: string): string {
    const name = this.fresh(wanted);
    names.set(key, name);
    return name;
  }

  import(name: string): t.Identifier {
    return id(this.imports.get(name) ?? this.added(this.imports, name, nameOfImport(name)));
  }

  support(name: keyof Support): t.Identifier {
    return id(this.supports.get(name) ?? this.added(this.supports, name, name));
  }

  private constant(key: string, wanted: string, value: () => t.Expression, sort: Sort = "constant"): t.Identifier {
    const isNew = !this.names[sort].has(key);
    const local = this.name(sort, key, wanted);
    if (isNew) this.constants.add([declare("const", [[id(local.name), value()]])]);
    return local;
  }

  cell(name: string): t.Identifier {
    return this.constant(name, `${name}_global`, () => callOf(this.support("cell"), literal(name)), "cell");
  }

  /** Objects are made once, when the module is linked. */
  value(value: unknown): t.Expression {
    if (typeof value !== "object") return literal(value);
    if (value === ALL) return this.support("ALL");
    if (value instanceof Duration) {
      return this.constant(`duration ${value.ms}`, `duration_${showDuration(value.ms)}`, () =>
        t.newExpression(this.support("Duration"), [literal(value.ms)]),
      );
    }
    if (value instanceof Color) {
      const channels = [value.r, value.g, value.b, value.a];
      return this.constant(`color ${channels}`, `color${value.hex}`, () =>
        t.newExpression(this.support("Color"), channels.map(literal)),
      );
    }
    if (value !== null && "kind" in value) {
      return this.constant(`class ${value.kind}`, String(value.kind), () => literal(value));
    }
    return Array.isArray(value)
      ? this.constant(`list ${JSON.stringify(value)}`, `list_${value.join("_")}`, () => literal(value))
      : literal(value);
  }

  private locationOf({ start: index }: Span): t.SourceLocation {
    if (this.lastLocation?.start.index === index) return this.lastLocation;
    const { line, column } = this.source.position(index);
    const start = { line, column: column - 1, index };
    return (this.lastLocation = { start, end: start } as t.SourceLocation);
  }

  /** Written as line_column. */
  place(span: Span): t.NumericLiteral {
    const { line, column } = this.locationOf(span).start;
    const place = placeOf(line, column + 1);
    return { ...t.numericLiteral(place), extra: { rawValue: place, raw: `${line}_${String(place).slice(-3)}` } };
  }

  /** Lets the source map give an identifier the name that it has in the script. */
  named(identifier: t.Identifier, identifierName: string, span: Span): t.Identifier {
    identifier.loc = { ...this.locationOf(span), identifierName };
    return identifier;
  }

  /** Ties a node to its place in the script, for the source map. */
  located<Node extends t.Node>(node: Node, span: Span): Node {
    this.printer.nodes++;
    node.loc ??= this.locationOf(span);
    return node;
  }
}
