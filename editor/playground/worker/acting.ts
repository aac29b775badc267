// What the user does during a round becomes steps of a scenario, so the round can be played again and saved.
import { parse } from "yaml";
import type { StepData } from "../../../sim/scenario/explore/round.js";
import { scenarioText } from "../../../sim/scenario/write.js";
import type { Files } from "../embed.js";
import { record, type Recording } from "./recording.js";

export interface Act {
  /** Whole virtual seconds. */
  readonly time: number;
  readonly steps: readonly StepData[];
}

export interface Setup {
  /** The path of a scenario. Without it, bots play. */
  readonly scenario?: string;
  readonly seed: number;
  readonly acts: readonly Act[];
}

export interface Played extends Recording {
  /** The scenario's own steps are over by then, so the user can act. */
  readonly actsFrom: number;
}

const BOT_PLAYERS = 10;
/** Seconds that are played after the last step, with bots and without. */
const AFTERWARDS = { bots: 480, scenario: 20, saved: 5 };
const MOST_CHECKS = 5;
const NEW_PATH = "played.scenario.yml";

/** The folder that holds Maps or Schematics, if the files have one. */
export function dataFolderOf(files: Files): string | undefined {
  const found = Object.keys(files).find((path) => /(^|\/)(Schematics|Maps)\//.test(path));
  return found && (found.replace(/\/?(Schematics|Maps)\/.*/, "") || ".");
}

function withBots(files: Files, seed: number): Record<string, unknown> {
  const players = Array.from({ length: BOT_PLAYERS }, (_, index) => [
    `Player${index + 1}`,
    index === 0 ? { rank: "admin" } : {},
  ]);
  return {
    seed,
    bots: true,
    data: dataFolderOf(files),
    players: Object.fromEntries(players),
    steps: [{ round: "start" }],
  };
}

/** The scenario with the acts in it. It goes on for `afterwards` seconds, and ends with `checks`. */
function textOf(
  files: Files,
  setup: Setup,
  actsFrom: number,
  afterwards: number,
  checks: readonly StepData[] = [],
): string {
  const { steps: own, ...keys } = setup.scenario ? parse(files[setup.scenario]) : withBots(files, setup.seed);
  const steps: StepData[] = [...own];
  let now = actsFrom;
  for (const act of setup.acts) {
    if (act.time > now) steps.push({ wait: `${Number((act.time - now).toFixed(3))}s` });
    steps.push(...act.steps);
    now = Math.max(now, act.time);
  }
  return scenarioText(keys, [...steps, { wait: `${afterwards}s` }, ...checks]);
}

export async function play(files: Files, setup: Setup): Promise<Played> {
  const { scenario } = setup;
  if (!scenario) return { ...(await record(files, NEW_PATH, textOf(files, setup, 0, AFTERWARDS.bots))), actsFrom: 0 };

  // Its own text first, so that a failure names a line that the user can see.
  const own = await record(files, scenario, files[scenario]);
  if (own.failures.length > 0) return { ...own, actsFrom: own.length };
  return {
    ...(await record(files, scenario, textOf(files, setup, own.length, AFTERWARDS.scenario))),
    actsFrom: own.length,
  };
}

/** A scenario that repeats the acts, and checks the last things that scripts then showed to players. */
export async function asScenario(files: Files, setup: Setup, actsFrom: number): Promise<string> {
  const { messages } = await record(
    files,
    setup.scenario ?? NEW_PATH,
    textOf(files, setup, actsFrom, AFTERWARDS.saved),
  );
  const since = setup.acts[0]?.time ?? 0;
  const checks = messages
    .filter(({ source, text, time, to }) => source !== "server" && text !== undefined && time >= since && to?.length)
    .slice(-MOST_CHECKS)
    .map(({ kind, to, text }) => ({ saw: { kind, to: to?.[0], text } }));
  return textOf(files, setup, actsFrom, AFTERWARDS.saved, checks);
}
