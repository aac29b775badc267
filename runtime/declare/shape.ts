// The form of a YAML file, declared once for the checker and for its JSON Schema.

export type Shape = { readonly summary?: string } & (
  | { readonly kind: "any" | "text" | "bool" }
  | { readonly kind: "number"; readonly isWhole?: boolean; readonly min?: number; readonly max?: number }
  | { readonly kind: "choice"; readonly noun: string; readonly choices: readonly string[]; readonly isFlags?: boolean }
  | { readonly kind: "list"; readonly of: Shape }
  | { readonly kind: "map"; readonly keys: Readonly<Record<string, Shape>> }
  | { readonly kind: "either"; readonly shapes: readonly Shape[] }
);

export const any: Shape = { kind: "any" };
export const text: Shape = { kind: "text" };
export const bool: Shape = { kind: "bool" };
export const number: Shape = { kind: "number" };

export const whole = (min?: number, max?: number): Shape => ({ kind: "number", isWhole: true, min, max });
export const choice = (noun: string, choices: readonly string[]): Shape => ({ kind: "choice", noun, choices });
/** Several may be joined by commas or `|`. */
export const flags = (noun: string, choices: readonly string[]): Shape => ({
  kind: "choice",
  noun,
  choices,
  isFlags: true,
});
export const list = (of: Shape): Shape => ({ kind: "list", of });
export const map = (keys: Readonly<Record<string, Shape>>): Shape => ({ kind: "map", keys });
export const either = (...shapes: Shape[]): Shape => ({ kind: "either", shapes });
export const about = (summary: string, shape: Shape): Shape => ({ ...shape, summary });

/** Keys that have the same shape, with spaces between them. */
export function each(names: string, shape: Shape): Record<string, Shape> {
  return Object.fromEntries(names.split(" ").map((name) => [name, shape]));
}

/** The format of a plugin's custom items. */
export interface ItemFormat {
  readonly action: Shape;
  /** `custom_data` is left open here. */
  readonly item: Shape;
  readonly types: Readonly<Record<string, CustomType>>;
}

export interface CustomType {
  /** The game's items that it can be made of. Without it, any. */
  readonly items?: readonly string[];
  dataFor(item: string): Shape;
}
