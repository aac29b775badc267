import type { CallStyle } from "../../runtime/declare/method.js";
import { bareName } from "../../runtime/declare/method.js";
import type { Param } from "../../runtime/declare/param.js";

export function paramAt(params: readonly Param[], index: number): Param | undefined {
  if (index >= 0 && index < params.length) return params[index];
  const last = params.at(-1);
  return last?.variadic ? last : undefined;
}

export function paramLabel({ name, optional, variadic }: Param): string {
  return `${optional ? `[${name}]` : name}${variadic ? "…" : ""}`;
}

/** How a call is written. */
export function usage(name: string, params: readonly Param[], style?: CallStyle): string {
  const labels = params.map(paramLabel);
  if (style === "call") return `${name}(${labels.join(", ")})`;
  if (style === "action") return `${bareName(name)}: ${labels.join(", ")};`;
  return [bareName(name), ...labels].join(" ");
}
