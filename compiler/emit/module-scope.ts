import * as t from "@babel/types";
import { ALL } from "../../runtime/declare/param.js";
import { placeOf } from "../../runtime/engine/module.js";
import type { Support } from "../../runtime/engine/support.js";
import { showDuration } from "../../runtime/values/show.js";
import { Color, Duration } from "../../runtime/values/value.js";
import type { Section, Span } from "../ir.js";
import type { Source } from "../../files/source.js";
import { callOf, declare, id, literal } from "./js.js";

const RESERVED = ["arguments", "eval", "undefined", "NaN", "Infinity", "await", "yield", "let", "static", "rt"];

/** What a module's code shares: its names, imports, constants and helper functions. */
export class ModuleScope {
  readonly imports = new Map<string, string>();
  readonly supports = new Map<string, string>();
  /** Declared inside `link`, ahead of the sections. */
  readonly constants: t.Statement[] = [];
  readonly functions: t.Statement[] = [];
  private readonly names = new Map<unknown, string>();
  private readonly taken = new Map<string, number>(RESERVED.map((name) => [name, 1]));

  constructor(
    readonly source: Source,
    readonly sections: readonly Section[],
    readonly coverage: boolean,
  ) {}

  /** An identifier that nothing else has, as close to the author's name as JavaScript allows. */
  fresh(wanted: string): string {
    // Other alphabets are kept, but only letters that every JavaScript engine knows.
    const cleaned = wanted
      .slice(0, 40)
      .replace(/[^\w$\u00c0-\u024f\u0370-\u052f\u3041-\u9fa5\uac00-\ud7a3]+/g, "_")
      .replace(/^_+|_+$/g, "");
    const base = t.isValidIdentifier(cleaned) ? cleaned : `_${cleaned.replace(/[^\w$]/g, "")}`;
    let name = base;
    for (let count = this.taken.get(base) ?? 0; this.taken.has(name); name = `${base}_${count}`)
      this.taken.set(base, ++count);
    this.taken.set(name, 1);
    return name;
  }

  /** The same identifier each time for the same key. */
  name(key: unknown, wanted: string): t.Identifier {
    if (!this.names.has(key)) this.names.set(key, this.fresh(wanted));
    return id(this.names.get(key) as string);
  }

  import(name: string): t.Identifier {
    if (this.imports.has(name)) return id(this.imports.get(name) as string);
    const wanted = name
      .replace(/^.*[/:](?=.)/s, "")
      .replace(/\*$/, "Each")
      .replace(/#\d+$/, (index) => `Arg${Number(index.slice(1)) + 1}`)
      .replace(/=/, "Set");
    const local = this.name(`import ${name}`, /[\p{L}]/u.test(wanted) ? wanted : "operator");
    this.imports.set(name, local.name);
    return local;
  }

  support(name: keyof Support): t.Identifier {
    if (this.supports.has(name)) return id(this.supports.get(name) as string);
    const local = this.name(`support ${name}`, name);
    this.supports.set(name, local.name);
    return local;
  }

  private constant(key: string, wanted: string, value: () => t.Expression): t.Identifier {
    const isNew = !this.names.has(key);
    const local = this.name(key, wanted);
    if (isNew) this.constants.push(declare("const", [[id(local.name), value()]]));
    return local;
  }

  cell(name: string): t.Identifier {
    return this.constant(`cell ${name}`, `${name}_global`, () => callOf(this.support("cell"), literal(name)));
  }

  /** Objects are made once, when the module is linked. */
  value(value: unknown): t.Expression {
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
    if (typeof value === "object" && value !== null && "kind" in value) {
      return this.constant(`class ${value.kind}`, String(value.kind), () => literal(value));
    }
    return Array.isArray(value)
      ? this.constant(`list ${JSON.stringify(value)}`, `list_${value.join("_")}`, () => literal(value))
      : literal(value);
  }

  /** Written as line_column. */
  place({ start }: Span): t.NumericLiteral {
    const { line, column } = this.source.position(start);
    const node = t.numericLiteral(placeOf(line, column));
    node.extra = { rawValue: node.value, raw: `${line}_${String(node.value).slice(-3)}` };
    return node;
  }

  /** Ties a node to its place in the script, for the source map. */
  located<Node extends t.Node>(node: Node, span: Span): Node {
    const { line, column } = this.source.position(span.start);
    const start = { line, column: column - 1, index: span.start };
    node.loc ??= { start, end: start } as t.SourceLocation;
    return node;
  }
}
