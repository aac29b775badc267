// Which variable each doubtful value comes from, so that an error can name it at no cost to a run that goes well.
import type { Source } from "../../files/source.js";
import { bareName } from "../../runtime/declare/method.js";
import { isA } from "../../runtime/declare/types.js";
import { OPERAND } from "../../runtime/errors.js";
import { paramAt } from "../check/signature.js";
import type { Expression, Program } from "../ir.js";
import { outlineOf } from "../outline.js";

/** The operands of a node that may not fit it, each with the name by which an error calls that use. */
function doubtfulIn(node: Expression): [use: string, operand: Expression][] {
  if (node.kind === "member") return isSettled(node.target) ? [] : [[node.name.toLowerCase(), node.target]];
  if (node.kind === "binary")
    return [node.left, node.right].flatMap((side) =>
      isSettled(side) || isA(side.type, "number") ? [] : [[OPERAND, side]],
    );
  if (node.kind !== "call" || !node.method) return [];
  const { name, params } = node.method;
  return node.args.flatMap((argument, index) => {
    const param = paramAt(params, index);
    const fits = !param || isA(argument.type, param.passes ?? (param.wildcard ? "players" : "never"));
    return fits ? [] : [[`${bareName(name)} ${param.name}`, argument]];
  });
}

const isSettled = ({ type }: Expression): boolean => !["any", "literal", "players"].includes(type);

/** By line and use. A use that a line has twice, with different values, is left out. */
export function originsIn({ sections }: Program, source: Source): Record<string, string> {
  const origins = new Map<string, string | undefined>();
  for (const node of sections.flatMap((section) => outlineOf(section).nodes)) {
    for (const [use, operand] of doubtfulIn(node)) {
      const value = operand.kind === "temp" ? operand.temp.value : operand;
      const name = value.kind === "read" && /^[$@&*]/.test(value.variable.name) ? value.variable.name : undefined;
      const key = `${source.position(node.span.start).line} ${use}`;
      origins.set(key, origins.has(key) && origins.get(key) !== name ? undefined : name);
    }
  }
  return Object.fromEntries([...origins].filter((entry): entry is [string, string] => entry[1] !== undefined));
}
