import { tidy } from "../../values/decimal.js";
import { showNumber } from "../../values/show.js";
import { checkCollectionLength } from "../../values/value.js";

/** The names that Json.NET gives them. A `Property` is one key of an object, and its only child is the value. */
export type JsonType = "Object" | "Array" | "Property" | "Integer" | "Float" | "String" | "Boolean" | "Null";

/** What `JsonToken.of` takes. A field that is `undefined` is left out. */
export type JsonData = string | number | boolean | null | JsonToken | readonly JsonData[] | JsonFields;
export type JsonFields = { readonly [key: string]: JsonData | undefined };

/** One node of a JSON document. Unlike `JSON.parse`, it keeps the order of keys and the digits of numbers. */
export class JsonToken {
  parent: JsonToken | null = null;
  /** Its place among its parent's children. */
  index = 0;
  readonly children: JsonToken[] = [];
  private properties: Map<string, JsonToken> | undefined = undefined;

  constructor(
    readonly type: JsonType,
    /** A string's contents, a property's key, or the spelling of a number, bool or null. */
    readonly text = "",
    readonly kind: string = type === "Object" ? "JObject" : "JToken",
  ) {}

  /** A token inside the data is copied, so that it keeps its own parent. */
  static of(data: JsonData): JsonToken {
    if (data instanceof JsonToken) return data.copy();
    if (data === null) return new JsonToken("Null", "null");
    if (typeof data === "string") return new JsonToken("String", data);
    if (typeof data === "boolean") return new JsonToken("Boolean", String(data));
    if (typeof data === "number") return new JsonToken(Number.isInteger(data) ? "Integer" : "Float", showNumber(data));
    if (!Array.isArray(data)) return JsonToken.object(data as JsonFields);
    const array = new JsonToken("Array");
    for (const item of data) array.append(JsonToken.of(item));
    return array;
  }

  static object(fields: JsonFields, kind?: string): JsonToken {
    const object = new JsonToken("Object", "", kind);
    for (const [key, data] of Object.entries(fields)) if (data !== undefined) object.set(key, JsonToken.of(data));
    return object;
  }

  /** A script's number as the real plugin writes it: always with a point. */
  static decimal(number: number): JsonToken {
    const digits = showNumber(number);
    return new JsonToken("Float", digits.includes(".") ? digits : `${digits}.0`);
  }

  /** Absent unless it is a string, number or bool. A whole number of over 15 digits is text, so that it keeps them. */
  get literal(): string | number | boolean | undefined {
    if (this.type === "String") return this.text;
    if (this.type === "Boolean") return this.text === "true";
    if (!this.isNumber) return undefined;
    return /^(-?\d{16,})(?:\.0+)?$/.exec(this.text)?.[1] ?? tidy(Number(this.text)) + 0;
  }

  get isNumber(): boolean {
    return this.type === "Integer" || this.type === "Float";
  }

  get root(): JsonToken {
    return this.parent?.root ?? this;
  }

  /** The way from the root, such as `players[0].name`. */
  get path(): string {
    if (this.parent === null) return "";
    const above = this.parent.path;
    if (this.parent.type === "Array") return `${above}[${this.index}]`;
    if (this.type !== "Property") return above;
    if (/[\s.'"/\\[\]()]/.test(this.text)) return `${above}['${this.text.replace(/['\\]/g, "\\$&")}']`;
    return above ? `${above}.${this.text}` : this.text;
  }

  /** The value under a key, if this is an object that has it. */
  get(key: string): JsonToken | undefined {
    return this.properties?.get(key)?.children[0];
  }

  set(key: string, value: JsonToken): void {
    let property = this.properties?.get(key);
    if (property) (property.children.pop() as JsonToken).parent = null;
    else (this.properties ??= new Map()).set(key, (property = this.append(new JsonToken("Property", key))));
    property.append(value);
  }

  append(child: JsonToken): JsonToken {
    checkCollectionLength(this.children.length + 1);
    child.parent = this;
    child.index = this.children.push(child) - 1;
    return child;
  }

  private copy(): JsonToken {
    const copy = new JsonToken(this.type, this.text, this.kind);
    for (const child of this.children) {
      if (this.type === "Object") copy.set(child.text, child.children[0].copy());
      else copy.append(child.copy());
    }
    return copy;
  }
}
