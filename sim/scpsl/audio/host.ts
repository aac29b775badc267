import type { AudioHost } from "../../../games/scpsl/audio/host.js";
import type { Speaker, SpeakerSettings } from "../../../games/scpsl/audio/model.js";
import { plain } from "../../world/core.js";
import { names, type World } from "../../world/world.js";

/** No audio file is read, so every clip is taken to be this long. */
const CLIP_MS = 5000;

class SimSpeaker implements Speaker {
  readonly name: string;
  readonly volume: number;
  readonly listeners: Speaker["listeners"];
  readonly place: Speaker["place"];
  playsUntil = 0;

  constructor(
    private readonly world: World,
    settings: SpeakerSettings,
  ) {
    this.name = settings.name;
    this.volume = settings.volume;
    this.listeners = settings.listeners;
    this.place = settings.place;
  }

  get isPlaying(): boolean {
    return Math.round(this.playsUntil - this.world.time) > 0;
  }
}

export function audioHost(world: World): AudioHost {
  // Clips outlive the round, as on a real server.
  const clips = new Set<string>();
  const speakers = new Map<string, SimSpeaker>();

  function destroySpeaker({ name }: Speaker): void {
    if (!speakers.has(name)) return;
    speakers.delete(name);
    world.record("speaker", { action: "destroy", speaker: name });
  }

  world.on("newMap", () => speakers.clear());
  world.on("leave", (player) => {
    for (const speaker of speakers.values()) if (speaker.place?.at === player) destroySpeaker(speaker);
  });

  return {
    destroySpeaker,
    hasClip: (clip) => clips.has(clip),
    speaker: (name) => speakers.get(name),
    loadClip(clip, file) {
      clips.add(clip);
      world.record("audio", { action: "load", clip, file });
    },
    createSpeaker(settings) {
      const { name, volume, place } = settings;
      speakers.set(name, new SimSpeaker(world, settings));
      world.record("speaker", { action: "create", speaker: name, volume, ...(plain(place) as object | undefined) });
    },
    playClip(speaker: SimSpeaker, clip, loop) {
      speaker.playsUntil = Math.max(speaker.playsUntil, loop ? Infinity : world.time + CLIP_MS);
      const to = speaker.listeners && names(speaker.listeners().filter(({ isConnected }) => isConnected));
      world.record("audio", { action: "play", speaker: speaker.name, clip, ...(loop && { loop }), ...(to && { to }) });
    },
    stopClips(speaker: SimSpeaker) {
      speaker.playsUntil = 0;
      world.record("audio", { action: "stop", speaker: speaker.name });
    },
  };
}
