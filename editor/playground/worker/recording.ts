// Plays a scenario to its end, and keeps what the page needs to show any moment of it.
import type { Failure } from "../../../sim/scenario/run.js";
import type { Sim } from "../../../sim/sim.js";
import { phrase } from "../../../sim/timeline/phrases.js";
import { Timeline } from "../../../sim/timeline/timeline.js";
import { withoutTags, type TraceRecord } from "../../../sim/trace.js";
import { MemoryDisk } from "../../service/memory-disk.js";
import { playStored } from "../../service/play-stored.js";
import type { Files } from "../embed.js";

export interface Entry {
  readonly time: number;
  readonly kind: string;
  readonly words: string;
  /** Absent for what no script did. */
  readonly place?: { readonly path: string; readonly line: number };
  readonly matters: boolean;
}

export interface PlannedRoom {
  readonly name: string;
  readonly zone: string;
  readonly x: number;
  readonly z: number;
}

export interface Figure {
  readonly name: string;
  readonly role: string;
  readonly team: string;
  readonly health: number;
  readonly maxHealth: number;
  readonly held: string | undefined;
  /** An index of `rooms`, or -1. */
  readonly room: number;
}

export interface Recording {
  /** Virtual seconds. */
  readonly length: number;
  readonly entries: readonly Entry[];
  /** The records that reach a player's screen. */
  readonly messages: readonly TraceRecord[];
  readonly rooms: readonly PlannedRoom[];
  readonly frames: readonly { readonly time: number; readonly players: readonly Figure[] }[];
  readonly commands: readonly string[];
  readonly items: readonly string[];
  readonly failures: readonly Failure[];
}

const FRAME_MS = 250;
const MOST_RECORDS = 20_000;

function figuresOf(sim: Sim): Figure[] {
  const rooms = sim.world.host.rooms();
  return sim.players.map(({ name, role, team, health, maxHealth, heldItem, room }) => ({
    name,
    role,
    team,
    health: Math.round(health),
    maxHealth,
    held: heldItem?.type,
    room: room ? rooms.indexOf(room) : -1,
  }));
}

/** `text` stands for the file at `path`, which need not exist. */
export async function record(files: Files, path: string, text: string): Promise<Recording> {
  const disk = new MemoryDisk(new Map(Object.entries({ ...files, [path]: text })));
  const told: { record: TraceRecord; matters: boolean }[] = [];
  const messages: TraceRecord[] = [];
  const frames: Recording["frames"][number][] = [];
  const timeline = new Timeline((entry) => {
    if (told.length < MOST_RECORDS) told.push(entry);
  });
  let played: Sim | undefined;

  function takeFrame(sim: Sim): void {
    const players = figuresOf(sim);
    if (JSON.stringify(players) !== JSON.stringify(frames.at(-1)?.players))
      frames.push({ time: sim.time / 1000, players });
  }

  const { failures, units } = await playStored(disk, path, {
    onRecord(each) {
      timeline.add(each);
      if (each.to && messages.length < MOST_RECORDS) messages.push(each);
    },
    load(sim, modules) {
      played = sim;
      timeline.load(sim, modules);
      function keepTaking(): void {
        takeFrame(sim);
        sim.world.after(FRAME_MS, keepTaking, { background: true });
      }
      // A restart cancels every timer.
      const begin = (): unknown => sim.world.after(0, keepTaking, { background: true });
      sim.world.on("newMap", begin);
      begin();
    },
  });
  timeline.flush();
  if (played) takeFrame(played);

  const paths = new Map(units.map(({ file, source }) => [file, source.path]));
  const entries = told.map(({ record: each, matters }): Entry => {
    const { lead, rest } = phrase(each);
    const [, file = "", line] = /^(.*):(\d+)$/.exec(each.source) ?? [];
    const words = [lead, each.text && withoutTags(each.text), rest].filter(Boolean).join(" ");
    return {
      time: each.time,
      kind: each.kind,
      words,
      matters,
      place: line ? { path: paths.get(file) ?? file, line: Number(line) } : undefined,
    };
  });
  const env = played?.runtime.env;
  return {
    length: (played?.time ?? 0) / 1000,
    entries,
    messages,
    frames,
    failures,
    rooms: played?.world.host.rooms().map(({ name, zone, position: { x, z } }) => ({ name, zone, x, z })) ?? [],
    commands: [...(env?.commands.names ?? [])],
    items: env?.scripts.modules.flatMap(({ item }) => item?.name ?? []) ?? [],
  };
}
