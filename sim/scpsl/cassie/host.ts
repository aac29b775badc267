import type { CassieHost } from "../../../games/scpsl/cassie/host.js";
import type { Announcement } from "../../../games/scpsl/cassie/model.js";
import { names, type World } from "../../world/world.js";
import { Countdown } from "../countdown.js";

const WORD = /\S+/g;
const MODIFIER_AND_AMOUNT = /^\$?(pitch|yield|sleep|jam|vol|stutt)_(.*)/i;

const WORD_MS = 600;
const PAUSE_MS = 500;
const JINGLE_MS = 3000;
const LOWEST_PITCH = 0.01;

/** The words of the modifiers take no time; `pitch_2` halves that of those after it. */
function speakingTime(text: string, jingle: boolean): number {
  let ms = jingle ? JINGLE_MS : 0;
  let pitch = 1;
  for (const [word] of text.matchAll(WORD)) {
    const [, modifier, amount] = MODIFIER_AND_AMOUNT.exec(word.toLowerCase()) ?? [];
    const number = Number.isFinite(Number(amount)) ? Math.max(0, Number(amount)) : 1;
    if (modifier === "pitch") pitch = Math.max(LOWEST_PITCH, number);
    else if (modifier === "yield" || modifier === "sleep") ms += number * 1000;
    else if (!modifier) ms += (word === "." ? PAUSE_MS : WORD_MS) / pitch;
  }
  return Math.round(ms);
}

export class Cassie {
  /** Announcements are spoken one after another, so the queue is the time until the last one ends. */
  private readonly queue: Countdown;

  constructor(private readonly world: World) {
    this.queue = new Countdown(world, 0, undefined, { background: false });
    world.on("newMap", () => this.queue.pause(0));
  }

  get isSpeaking(): boolean {
    return this.queue.ms > 0;
  }

  announce(announcement: Announcement): void {
    const { world, queue } = this;
    // One for some players goes straight to their games, past the server's queue and events.
    if (announcement.to) return void this.record(announcement);
    const event = {
      words: announcement.text,
      makeHold: false,
      makeNoise: announcement.jingle,
      customAnnouncement: true,
      customSubtitles: announcement.subtitles,
    };
    if (!world.emit("CassieAnnouncing", event)) return;
    const { words, makeHold, makeNoise, customAnnouncement, customSubtitles } = event;
    queue.run(queue.ms + this.record({ ...announcement, text: words, subtitles: customSubtitles, jingle: makeNoise }));
    world.emit("CassieAnnounced", { words, makeHold, makeNoise, customAnnouncement, customSubtitles });
  }

  clear(): void {
    this.queue.pause(0);
    this.world.record("clearCassie");
  }

  /** Returns the speaking time. */
  private record({ text, subtitles, jingle, glitchScale, to }: Announcement): number {
    const ms = speakingTime(text, jingle);
    this.world.record("cassie", {
      ...(to && { to: names(to.filter(({ isConnected }) => isConnected)) }),
      text,
      subtitles,
      jingle,
      ...(glitchScale > 0 && { glitchScale }),
      duration: ms / 1000,
    });
    return ms;
  }
}

export function cassieHost(world: World): CassieHost {
  const cassie = world.part(Cassie);

  return {
    announce: (announcement) => cassie.announce(announcement),
    clearAnnouncements: () => cassie.clear(),
    isAnnouncing: () => cassie.isSpeaking,
  };
}
