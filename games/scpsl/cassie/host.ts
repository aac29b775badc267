import type { Announcement } from "./model.js";

export interface CassieHost {
  /** Queues an announcement by CASSIE. */
  announce(announcement: Announcement): void;
  /** Cuts CASSIE off and empties the queue. */
  clearAnnouncements(): void;
  /** Whether CASSIE is speaking to everyone. */
  isAnnouncing(): boolean;
}
