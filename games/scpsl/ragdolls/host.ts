import type { NewRagdoll, Ragdoll } from "./model.js";

export interface RagdollHost {
  /** The bodies on the map. */
  ragdolls(): readonly Ragdoll[];
  /** A body that was nobody's. */
  spawnRagdoll(ragdoll: NewRagdoll): void;
  /** Takes these bodies off the map. */
  destroyRagdolls(ragdolls: readonly Ragdoll[]): void;
}
