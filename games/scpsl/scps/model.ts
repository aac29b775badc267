import type { Player } from "../../../runtime/values/value.js";
import type { Role } from "../roles/model.js";

/** This feature's part of a player. A role change resets all of it. */
export interface ScpFields {
  /** These four are -1 for all but SCP-079. */
  readonly experience: number;
  readonly accessTier: number;
  readonly auxiliaryPower: number;
  readonly maxAuxiliaryPower: number;
  /** The targets of an SCP-096, or the observers of an SCP-173. */
  readonly watchers: readonly Player[];
}

export function startingScpFields({ roleTypeId }: Role): ScpFields {
  const isComputer = roleTypeId === "Scp079";
  return {
    experience: isComputer ? 0 : -1,
    accessTier: isComputer ? 1 : -1,
    auxiliaryPower: isComputer ? 100 : -1,
    maxAuxiliaryPower: isComputer ? 100 : -1,
    watchers: [],
  };
}
