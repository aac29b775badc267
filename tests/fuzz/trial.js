import { compile, evaluate } from "../../compiler/index.js";
import { worstPlace } from "../../runtime/cluster/worst-place.js";
import { optimiseSchematic, readSchematic, SchematicError } from "../../games/index.js";
import { createSim } from "../../sim/index.js";

/** What an exception of JavaScript's own looks like in a trace. */
const INTERNAL = /The host failed|limit of the stack|\[object |\bNaN\b/;

/** Gives `refused` or `ran`, and throws on anything else. */
export function trial(kind, text) {
  return kind === "schematic" ? trySchematic(text) : tryScript(text, kind === "ser" ? "a.ser" : "a.yml");
}

function trySchematic(text) {
  try {
    worstPlace(optimiseSchematic(readSchematic(text)));
    return "ran";
  } catch (error) {
    if (error instanceof SchematicError) return "refused";
    throw error;
  }
}

function tryScript(text, filename) {
  const { code, diagnostics } = compile(text, { filename });
  if (diagnostics.some(({ line, column }) => !(line >= 1 && column >= 1)))
    throw new Error("A diagnostic has no place.");
  if (code === undefined) return "refused";
  const sim = createSim({ budget: 200 });
  sim.load(evaluate(code));
  const player = sim.join("ada", { role: "ClassD", items: ["Coin"] });
  const { globals, scripts } = sim.runtime.env;
  globals.cell("@ada").value = player;
  if (filename === "a.ser") sim.startRound();
  for (const section of scripts.sections) {
    if (["manual", "action", "set"].includes(section.trigger.kind)) sim.runtime.start(section, { player });
  }
  sim.advance(200);
  const fault = sim.trace.find((record) => INTERNAL.test(record.text ?? ""));
  if (fault) throw new Error(fault.text);
  return "ran";
}
