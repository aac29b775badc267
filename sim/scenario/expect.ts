import * as read from "../../files/yaml-fields.js";
import type { YamlNode } from "../../files/yaml.js";
import { arg, defineMethod, type Method } from "../../runtime/declare/index.js";
import { roundState } from "../../runtime/engine/state.js";
import { describe, show } from "../../runtime/values/show.js";
import { isLiteral, type Value } from "../../runtime/values/value.js";
import type { ScenarioDraft, Step } from "./draft.js";
import { Unmet } from "./stage.js";

const notes = roundState(() => new Map<number, Value>());
const OUTCOME = -1;

/** How an `expect` hands its outcome, and then the values of its operands, back to the runner. */
export const noteMethod: Method = defineMethod({
  name: "Scenario.Note",
  summary: "Keeps a value for the scenario runner.",
  params: [arg.whole("number"), arg.value("value")],
  run: (env, number, value) => void notes(env).set(number, value),
});

/** The outermost braces and the variables of a condition, outside its quotes. */
function operandsOf(condition: string): string[] {
  const operands: string[] = [];
  let [depth, start] = [0, 0];
  for (const { 0: piece, index } of condition.matchAll(/"[^"]*"|[{}]|(?<![^\s(])[$@*&][\p{L}\p{N}_]+/gu)) {
    if (piece === "{") {
      if (depth === 0) start = index;
      depth++;
    } else if (piece === "}") {
      depth--;
      if (depth === 0) operands.push(condition.slice(start, index + 1));
    } else if (depth === 0 && piece[0] !== '"') operands.push(piece);
  }
  return [...new Set(operands)];
}

export function expectStep(node: YamlNode, script: ScenarioDraft): Step["perform"] {
  const written = read.scalar(node, "'expect'");
  const condition = written.text.trim().replace(/\s*\n\s*/g, " ");
  const operands = operandsOf(condition);
  const note = (number: number, value: string): string => `${noteMethod.name} ${number} ${value}`;
  const check = script.snippet(
    written,
    [`if ${condition}`, note(OUTCOME, "true"), "else", note(OUTCOME, "false"), "end"].join("\n"),
  );
  const explain = script.snippet(
    written,
    operands.map((operand, index) => `attempt\n${note(index, operand)}\nend`).join("\n"),
  );

  return (stage) => {
    const noted = notes(stage.sim.runtime.env);
    noted.clear();
    stage.run(check);
    if (noted.get(OUTCOME) === true) return;
    if (!noted.has(OUTCOME)) throw new Unmet("This could not be worked out.", [`expected: ${condition}`]);
    stage.run(explain);
    const happened = [...noted].flatMap(([index, value]) => {
      const shown =
        typeof value === "string" ? JSON.stringify(value) : isLiteral(value) ? show(value) : describe(value);
      return index === OUTCOME ? [] : `happened: ${operands[index]} is ${shown}`;
    });
    throw new Unmet("This does not hold.", [`expected: ${condition}`, ...happened]);
  };
}
