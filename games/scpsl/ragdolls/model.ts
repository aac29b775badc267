import type { Player } from "../../../runtime/values/value.js";
import type { Quaternion, Vector3 } from "../../../runtime/values/vector.js";
import type { DamageHandler } from "../health/model.js";
import type { RoleType } from "../roles/model.js";

export interface Ragdoll {
  readonly kind: "Ragdoll";
  readonly serial: number;
  readonly role: RoleType;
  readonly nickname: string;
  readonly damageHandler: DamageHandler;
  readonly position: Vector3;
  readonly rotation: Quaternion;
  readonly scale: Vector3;
  readonly owner?: Player;
  /** Whole milliseconds since the server started. */
  readonly createdAt?: number;
  /** An SCP-049-2 has eaten from it. */
  readonly isConsumed: boolean;
  readonly isDestroyed: boolean;
}

/** A text in place of the handler is the cause of death. */
export type NewRagdoll = Pick<Ragdoll, "role" | "nickname" | "position" | "rotation" | "scale"> & {
  readonly damageHandler: DamageHandler | string;
};

export interface RagdollEntities {
  Ragdoll: Ragdoll;
}
