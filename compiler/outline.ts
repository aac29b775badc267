// Flat lists of a section's parts. A dozen passes go through them, where each would otherwise walk the tree.
import type { Outline, Section, Statement } from "./ir.js";
import { eachStatement, nodesOf } from "./walk.js";

export function outlineOf(section: Section): Outline {
  if (section.outline) return section.outline;
  const outline: Outline = { statements: [], nodes: [], calls: [], invokes: [] };
  const add = (statement: Statement): void => {
    outline.statements.push(statement);
    const nodes = nodesOf(statement);
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index];
      outline.nodes.push(node);
      if (node.kind === "call") outline.calls.push(node);
      else if (node.kind === "invoke") outline.invokes.push(node);
    }
  };
  eachStatement(section.body, add);
  section.functions.forEach(({ body }) => eachStatement(body, add));
  return (section.outline = outline);
}
