import type { Param } from "../../runtime/declare/param.js";

export function paramAt(params: readonly Param[], index: number): Param | undefined {
  if (index >= 0 && index < params.length) return params[index];
  const last = params.at(-1);
  return last?.variadic ? last : undefined;
}

export function paramLabel({ name, optional, variadic }: Param): string {
  return `${optional ? `[${name}]` : name}${variadic ? "…" : ""}`;
}

/** How a call is written in the language that `name` belongs to. A member of a UCI object is `call`. */
export function usage(name: string, params: readonly Param[], style?: "call"): string {
  const labels = params.map(paramLabel);
  if (style === "call") return `${name}(${labels.join(", ")})`;
  if (name.startsWith("chat:")) return `${name.slice("chat:".length)}: ${labels.join(", ")};`;
  return [name.replace(/^uci:/, ""), ...labels].join(" ");
}
