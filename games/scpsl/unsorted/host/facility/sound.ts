import type { Announcement, Intercom, Speaker, SpeakerSettings } from "../../model/facility-systems.js";

export interface SoundHost {
  /** Queues an announcement by CASSIE. */
  announce(announcement: Announcement): void;
  /** Cuts CASSIE off and empties the queue. */
  clearAnnouncements(): void;
  /** Whether CASSIE is speaking to everyone. */
  isAnnouncing(): boolean;
  /** Its state and text are changed with `set`. */
  intercom(): Intercom;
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
