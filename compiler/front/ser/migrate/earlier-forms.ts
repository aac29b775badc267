// The earlier forms of SER that take more than a new name to rewrite.
import { parseSer } from "../../../../grammar/ser/parse.js";
import type * as Tree from "../../../../grammar/ser/tree.js";
import { LIMITS } from "../../../../runtime/limits.js";
import type { Edit } from "../../../diagnostics/diagnostic.js";
import { eachLine, eachPart, partOf } from "../tree-walk.js";
import { REWRITES } from "./calls.js";

/** Each list of edits rewrites one place. */
export function rewriteEarlierForms(source: string): Edit[][] {
  const rewrites: Edit[][] = [];
  for (const { body } of parseSer(source, LIMITS).sections) {
    eachLine(body, (line) => {
      const root = partOf(line);
      if (!root) return;
      eachPart(root, (part) => {
        if (part.kind === "call") rewrites.push(rewriteCall(part, part === root && line.kind === "do", source));
        if (part.kind === "operation") for (const operand of part.operands) rewrites.push(rewriteNot(operand, source));
      });
    });
  }
  return rewrites.filter((edits) => edits.length > 0);
}

function rewriteNot({ prefix, atom }: Tree.Operand, source: string): Edit[] {
  if (prefix?.text !== "not") return [];
  // `==` also works as the first operator of a value, where the real plugin refuses `is`.
  const before = source.slice(Math.max(0, prefix.start - 40), prefix.start);
  const operator = /(=|\{|return)\s*$/.test(before) ? "==" : "is";
  return [
    { start: prefix.start, end: atom.start, text: "" },
    { start: atom.end, end: atom.end, text: ` ${operator} false` },
  ];
}

function rewriteCall(call: Tree.Call, isStatement: boolean, source: string): Edit[] {
  const { args, name } = call;
  const rewrite = REWRITES.get(name.text);
  if (!rewrite) return [];
  const written = args.map(({ start, end }) => source.slice(start, end));
  const isGlobal = (variable: string): boolean => new RegExp(`^\\s*global\\s+\\${variable}\\s`, "m").test(source);
  const result = rewrite({ args, written, isStatement, isGlobal });
  if (result === undefined) return [];
  if (typeof result === "string") return [{ start: call.start, end: call.end, text: result }];
  const renaming = { start: name.start, end: name.end, text: result.name };
  if (!result.insertAt) return [renaming];
  const [index, text] = result.insertAt;
  return [renaming, { start: args[index].end, end: args[index].end, text }];
}
