import { readFileSync } from "node:fs";
import { build } from "../support/play.js";
import { createSim } from "../../sim/index.js";
import { lookAt } from "../support/unexpected-errors.js";

export function readCases(name) {
  const lines = readFileSync(`tests/conformance/observed/${name}.jsonl`, "utf8").trim().split("\n");
  return lines.map((line) => JSON.parse(line));
}

const ROLES = { ada: "ClassD", bo: "NtfCaptain", cy: "Scp173" };

function linesOf({ kind, text, to, isError, source }) {
  if (kind === "error") return ["error"];
  if (kind === "reply" && isError && source === "server") return [];
  if (kind === "print" || kind === "reply") return [`${kind}: ${text}`];
  return kind === "broadcast" || kind === "hint" ? to.map((name) => `${kind} ${name}: ${text}`) : [];
}

/** Plays a case in serc, and gives its output in the words of the observations. */
export function replay({ files, steps = [] }) {
  const output = [];
  const sim = createSim({ onRecord: (record) => output.push(...linesOf(record)) });
  const players = Object.fromEntries(
    Object.entries(ROLES).map(([name, role]) => [name, sim.join(name, { role, health: 100, items: [] })]),
  );
  sim.load(build(files));
  const perform = {
    run: ({ name }) => sim.start(name),
    wait: (time) => sim.advance(parseFloat(time) * 1000),
    leave: (name) => sim.leave(players[name]),
    round: () => sim.emit("RoundStarted"),
    event({ name, player, attacker }) {
      if (!sim.emit(name, { player: players[player], attacker: players[attacker] })) output.push("cancelled");
    },
    command({ line, player }) {
      if (sim.command(line, { sender: players[player] }).status !== "started") output.push("refused");
    },
  };
  for (const [kind, value] of steps.flatMap(Object.entries)) perform[kind](value);
  sim.advance(30_000);
  // Errors are part of the output.
  lookAt(sim.trace);
  return output;
}

/** The plugin prints `5.0` and 28 digits, so numbers are compared by their first 13. */
export function comparable(output) {
  return output.map((line) => line.replace(/\d+(\.\d+)?/g, (number) => String(Number(Number(number).toPrecision(13)))));
}
