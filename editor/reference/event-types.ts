// The TypeScript type of each event's payload, made from the declarations.
import type { Library } from "../../runtime/declare/library.js";

export function eventTypes({ events, hooks }: Library): string {
  const lines = [...events.values(), ...hooks.values()].map(({ name, fields }) => {
    const payload = fields.map((field) => `${field.name}?: Given<"${field.type}">`).join("; ");
    return `  ${name}: ${payload === "" ? "Record<never, never>" : `{ ${payload} }`};`;
  });
  return [
    "// Written by `npm run docs`.",
    'import type { Given } from "../runtime/declare/game.js";',
    "",
    "// prettier-ignore",
    "export interface GameEvents {",
    ...lines,
    "}",
    "",
  ].join("\n");
}
