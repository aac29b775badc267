import * as read from "../../files/yaml-fields.js";
import { toData, YamlError, type YamlNode } from "../../files/yaml.js";
import type { Forced } from "../../runtime/engine/dice.js";
import { formatCount } from "../../runtime/limits.js";
import { suggest } from "../../runtime/nearest.js";
import { readDuration } from "../../runtime/values/words.js";
import { Requests } from "../scpsl/http/host.js";
import type { ScenarioDraft, Step } from "./draft.js";
import { eventStep } from "./event-step.js";
import { expectStep } from "./expect.js";
import { facilitySteps } from "./facility-steps.js";
import { patternStep } from "./patterns.js";
import { playerSteps } from "./player-steps.js";
import { runStep } from "./run-step.js";

/** Checks a step's value, and returns what plays it. */
export type StepReader = (node: YamlNode, script: ScenarioDraft) => Step["perform"];

/** Virtual time is stepped through tick by tick, so a longer wait would take minutes. */
export const LONGEST_WAIT_DAYS = 30;

function duration(node: YamlNode, what: string): number {
  const written = read.text(node, what);
  const ms = readDuration(written);
  if (ms !== undefined && ms <= LONGEST_WAIT_DAYS * 86_400_000) return ms;
  if (ms !== undefined) throw new YamlError(`${what} is longer than the limit of ${LONGEST_WAIT_DAYS} days.`, node);
  const hint = written.includes(",")
    ? "Write the decimal mark as a point."
    : "Write a number and a unit, such as 5s, 250ms or 2m.";
  throw new YamlError(`${what} must be a duration, but it is '${written}'.`, node, hint);
}

const READERS: Record<string, StepReader> = {
  ...playerSteps,
  ...facilitySteps,
  event: eventStep,
  run: runStep,
  expect: expectStep,
  saw: (node, script) => patternStep(node, script, true),
  never: (node, script) => patternStep(node, script, false),

  round(node) {
    const change = read.choice(node, "round step", ["start", "end", "restart"]);
    return ({ sim }) => sim[`${change}Round`]();
  },

  wait(node) {
    const ms = duration(node, "'wait'");
    return ({ sim }) => sim.advanceWithNetwork(ms);
  },

  do(node, script) {
    const snippets = read
      .list(node)
      .map((each) => read.scalar(each, "'do'"))
      .map((lines) => script.snippet(lines, lines.text));
    return (stage) => snippets.forEach((snippet) => stage.run(snippet));
  },

  command(node, script) {
    const fields =
      node.kind === "scalar" ? undefined : new read.Fields(node, "'command'", ["player", "line", "console"]);
    const line = read.text(fields?.required("line") ?? node, "'line'");
    const player = fields?.optional("player", (value) => script.player(value));
    const console = fields?.optional("console", (value) =>
      read.choice(value, "console", ["Player", "RemoteAdmin"] as const),
    );
    if (console && player === undefined)
      throw new YamlError("Only a player has that console.", node, "Add the key 'player'.");
    return (stage) => {
      const { sim } = stage;
      if (
        sim.command(line, { sender: player === undefined ? undefined : stage.player(player), console }).status !==
        "unknown"
      )
        return;
      const [name] = line.trim().split(/\s/);
      throw new Error(
        `There is no command called '${name}'. ${suggest(name, [...sim.runtime.env.commands.names, ...sim.world.builtInCommands.keys()])}`,
      );
    };
  },

  force(node, script) {
    const fields = new read.Fields(node, "'force'", ["chance", "random", "coin", "take"]);
    const each = (key: "chance" | "random" | "coin"): readonly YamlNode[] => fields.optional(key, read.list) ?? [];
    const draws: Forced[] = [
      ...each("chance").map((value) => ({ chance: read.bool(value, "'chance'") })),
      ...each("random").map((value) => ({ random: read.number(value, "'random'") })),
      ...each("coin").map((value) => ({ coin: read.choice(value, "side of a coin", ["heads", "tails"] as const) })),
    ];
    const taken = fields.optional("take", read.list)?.map((value) => script.player(value));
    if (draws.length === 0 && !taken)
      throw new YamlError("'force' needs the key 'chance', 'random', 'coin' or 'take'.", node);
    return (stage) => {
      for (const forced of draws) stage.sim.force(forced);
      if (taken) stage.sim.force({ take: taken.map((name) => stage.player(name)) });
    };
  },

  bots(node) {
    const arePlaying = read.bool(node, "'bots'");
    return ({ sim, vocabulary }) => (arePlaying ? sim.startBots(vocabulary) : sim.stopBots());
  },

  mark(node, script) {
    const name = read.text(node, "'mark'");
    script.marks.add(name);
    return () => script.patterns.forEach((pattern) => pattern.passMark(name));
  },

  respond(node) {
    const fields = new read.Fields(node, "'respond'", ["url", "method", "status", "body", "headers", "delay", "times"]);
    const entry = { ...(toData(node) as object), delay: fields.optional("delay", duration) };
    return ({ sim }) => sim.world.part(Requests).respond(entry);
  },
};

export const STEP_NAMES: readonly string[] = [...Object.keys(READERS), "repeat"];

const MOST_STEPS = 100_000;

function readRepeat(node: YamlNode, script: ScenarioDraft): Step[] {
  const fields = new read.Fields(node, "'repeat'", ["times", "steps"]);
  const times = read.number(fields.required("times"), "'times'", 1);
  if (!Number.isInteger(times)) throw new YamlError("'times' must be a whole number.", fields.required("times"));
  const outer = script.repeats;
  script.repeats *= times;
  const steps = read.list(fields.required("steps")).flatMap((each) => readSteps(each, script));
  script.repeats = outer;
  if (times * Math.max(1, steps.length) > MOST_STEPS)
    throw new YamlError(`This repeats past the limit of ${formatCount(MOST_STEPS)} steps.`, node);
  return Array.from({ length: times }, () => steps).flat();
}

/** One step, or all that a `repeat` stands for. */
export function readSteps(node: YamlNode, script: ScenarioDraft): Step[] {
  const [first, second] = node.kind === "map" ? node.entries : [];
  if (!first) throw new YamlError("A step is one word, a colon and a value.", node, "For example: - wait: 5s");
  if (second)
    throw new YamlError(
      `'${second.key.text}' is a second key in one step.`,
      second.key,
      `Start a new step with '- ', or indent it to put it inside '${first.key.text}'.`,
    );
  const name = read.choice(first.key, "step", STEP_NAMES);
  if (name === "repeat") return readRepeat(first.value, script);
  return [
    { line: script.lineOf(node), isPreparation: name === "respond", perform: READERS[name](first.value, script) },
  ];
}
