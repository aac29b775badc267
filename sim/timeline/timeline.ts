// Turns a trace into what a server owner wants to read: what the scripts did, and what set it off.

import type { Env } from "../../runtime/engine/env.js";
import type { CompiledModule, SectionHeader } from "../../runtime/engine/module.js";
import type { Observer, WatchedRun } from "../observe.js";
import { observe } from "../observe.js";
import { Sim } from "../sim.js";
import type { TraceRecord } from "../trace.js";
import { causeOf, howToStart } from "./causes.js";
import { nameList } from "./phrases.js";

export interface TimelineEntry {
  /** For one effect on many players, the first of the records, with the fields in which they differ left out. */
  readonly record: TraceRecord;
  /** Whether it is a script's doing, its cause, or a turn of the round. */
  readonly matters: boolean;
}

/** What the server does by itself, and every owner still wants to see. */
const LANDMARKS = new Set(["round", "command", "reply", "error", "warning", "warhead", "decontamination", "voteEnd"]);
/** The results of one effect that differ from player to player. */
const PERSONAL = new Set(["player", "to", "health", "from", "position", "target"]);
const MOST_HELD = 10_000;

function groupOf(record: TraceRecord): string | undefined {
  const isAboutPlayers = typeof record.player === "string" || record.to !== undefined || record.kind === "set";
  if (!isAboutPlayers || record.kind === "command" || record.kind === "reply") return undefined;
  const isPersonal = (key: string): boolean =>
    PERSONAL.has(key) || (record.kind === "heal" && key === "amount") || (record.kind === "death" && key === "role");
  return JSON.stringify(Object.entries(record).filter(([key]) => !isPersonal(key)));
}

function merged(records: readonly TraceRecord[]): TraceRecord {
  const [first] = records;
  if (records.length === 1) return first;
  const all = (field: string): string[] => [...new Set(records.flatMap((record) => (record[field] ?? []) as string[]))];
  const shared = Object.entries(first).filter(([key, value]) =>
    records.every((record) => JSON.stringify(record[key]) === JSON.stringify(value)),
  );
  const names = ["player", "target"].filter((field) => field in first).map((field) => [field, nameList(all(field))]);
  return { ...Object.fromEntries([...shared, ...names]), ...(first.to && { to: all("to") }) };
}

export class Timeline implements Observer {
  private readonly started = new Set<SectionHeader>();
  private readonly running: WatchedRun[] = [];
  /** The causes of the runs that have yet to do anything. */
  private readonly untold = new WeakMap<WatchedRun, string>();
  private held: TraceRecord[][] = [];
  private readonly groups = new Map<string, TraceRecord[]>();
  private env: Env | undefined;

  constructor(private readonly onEntry: (entry: TimelineEntry) => void) {}

  /** Loads the modules so that the timeline learns why they run. It must also be given each record. */
  load(sim: Sim, modules: readonly CompiledModule[]): void {
    this.env = sim.runtime.env;
    sim.load(modules.map((module) => observe(module, this)));
  }

  enter(run: WatchedRun, isStart: boolean): void {
    this.running.push(run);
    if (!isStart) return;
    this.started.add(run.header);
    const cause = causeOf(run, this.env as Env);
    if (cause !== undefined) this.untold.set(run, cause);
  }

  leave(): void {
    this.running.pop();
  }

  add(record: TraceRecord): void {
    if (this.held[0]?.[0].time !== record.time || this.held.length > MOST_HELD) this.flush();
    const key = groupOf(record);
    const group = key === undefined ? undefined : this.groups.get(key);
    // The same effect again on the same player is a new thing.
    const isRepeat =
      group?.length === 1 &&
      ["player", "to", "target"].every((field) => String(group[0][field]) === String(record[field]));
    if (group && !isRepeat) return void group.push(record);
    this.tellCause(record);
    this.held.push([record]);
    if (key !== undefined) this.groups.set(key, this.held[this.held.length - 1]);
  }

  /** Records are held back until the time moves on, so that those of one moment can be put together. */
  flush(): void {
    const { held } = this;
    this.held = [];
    this.groups.clear();
    for (const record of held.map(merged)) {
      const isWave = record.kind === "wave" && record.state === "spawned";
      this.onEntry({ record, matters: record.source !== "server" || LANDMARKS.has(record.kind) || isWave });
    }
  }

  neverRan(hadBots: boolean): { readonly source: string; readonly advice: string }[] {
    return (this.env?.scripts.modules ?? []).flatMap((module) =>
      module.sections
        .filter((header) => !this.started.has(header))
        .map((header) => ({ source: `${module.file}:${header.line}`, advice: howToStart(header, module, hadBots) })),
    );
  }

  private tellCause({ time }: TraceRecord): void {
    const run = this.running.at(-1);
    const text = run && this.untold.get(run);
    if (!run || text === undefined) return;
    this.untold.delete(run);
    this.held.push([{ time, kind: "when", source: `${run.module.file}:${run.header.line}`, text }]);
  }
}
