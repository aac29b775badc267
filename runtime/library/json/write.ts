import { checkTextLength } from "../../values/value.js";
import type { JsonToken } from "./token.js";

/** `margin` is the line break and indentation of the token's own line, or empty for no white space at all. */
function write(token: JsonToken, margin: string): string {
  const { type, text, children } = token;
  if (type === "String") return JSON.stringify(text);
  if (type === "Property") return `${JSON.stringify(text)}:${margin && " "}${write(children[0], margin)}`;
  if (type !== "Object" && type !== "Array") return text;
  const inner = margin && `${margin}  `;
  const lines = children.map((child) => inner + write(child, inner)).join(",") + (children.length > 0 ? margin : "");
  return type === "Object" ? `{${lines}}` : `[${lines}]`;
}

export function compactJson(token: JsonToken): string {
  return write(token, "");
}

/** Indented by two spaces. */
export function readableJson(token: JsonToken): string {
  return write(token, "\n");
}

/** `readableJson`, for a script's variable. */
export function jsonAsText(token: JsonToken): string {
  const text = readableJson(token);
  checkTextLength(text.length);
  return text;
}
