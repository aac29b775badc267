import type { Speaker, SpeakerSettings } from "./model.js";

export interface AudioHost {
  /** Makes an audio file playable under a name. */
  loadClip(clip: string, file: string): void;
  /** Whether a clip has this name. */
  hasClip(clip: string): boolean;
  /** The speaker with this name, if there is one. */
  speaker(name: string): Speaker | undefined;
  /** No speaker has the name yet. */
  createSpeaker(settings: SpeakerSettings): void;
  /** Silences it and frees its name. */
  destroySpeaker(speaker: Speaker): void;
  /** Plays a loaded clip over whatever the speaker is playing. */
  playClip(speaker: Speaker, clip: string, loop: boolean): void;
  /** Stops all of its clips. */
  stopClips(speaker: Speaker): void;
}
