// The doors of the map. A `label` is what the trace calls one.
import type { BreakableDoor, CheckpointDoor, Door, Gate } from "../../../games/scpsl/doors/model.js";
import { ENUMS, type Enum } from "../../../games/scpsl/enums.js";
import { Quaternion, type Vector3 } from "../../../runtime/values/vector.js";
import type { World } from "../../world/world.js";
import type { SimRoom } from "../rooms/room.js";

type Reasons = readonly Enum<"DoorLockReason">[];

const DOOR_MOTION_MS = 1000;
const DOOR_HEALTH = 80;

export interface DoorPlan {
  readonly label: string;
  readonly rooms: readonly SimRoom[];
  readonly position: Vector3;
  readonly doorName?: Enum<"DoorName">;
  readonly nameTag?: string;
  readonly permissions?: readonly Enum<"DoorPermissionFlags">[];
}

export abstract class SimDoor implements Door {
  abstract readonly kind: string;
  readonly label: string;
  readonly doorName: Enum<"DoorName">;
  readonly nameTag: string;
  readonly zone: Enum<"FacilityZone">;
  readonly rooms: readonly SimRoom[];
  readonly position: Vector3;
  readonly rotation = Quaternion.none;
  permissions: readonly Enum<"DoorPermissionFlags">[];
  lockReasons: readonly Enum<"DoorLockReason">[] = [];
  isOpened = false;
  bypass2176 = false;
  /** The latest blackout, which alone may take its lock away. */
  blackout: object | undefined;
  private movedFrom = 0;
  private movedAt = -Infinity;

  constructor(
    protected readonly world: World,
    plan: DoorPlan,
  ) {
    this.label = plan.label;
    this.doorName = plan.doorName ?? "None";
    this.nameTag = plan.nameTag ?? "";
    this.zone = plan.rooms[0].zone;
    this.rooms = plan.rooms;
    this.position = plan.position;
    this.permissions = plan.permissions ?? [];
  }

  get exactState(): number {
    const travelled = (this.world.time - this.movedAt) / DOOR_MOTION_MS;
    const state = this.isOpened ? Math.min(1, this.movedFrom + travelled) : Math.max(0, this.movedFrom - travelled);
    return Math.round(state * 1000) / 1000;
  }

  move(open: boolean): void {
    if (open === this.isOpened) return;
    this.movedFrom = this.exactState;
    this.movedAt = this.world.time;
    this.isOpened = open;
  }

  /** Gives it exactly these reasons to be locked. */
  relock(lockReason: readonly Enum<"DoorLockReason">[]): void {
    const prevLockReason = this.lockReasons;
    if (lockReason.join() === prevLockReason.join()) return;
    this.lockReasons = lockReason;
    this.world.emit("DoorLockChanged", { door: this, prevLockReason, lockReason });
  }
}

export class SimBreakableDoor extends SimDoor implements BreakableDoor {
  readonly kind = "BreakableDoor";
  health = DOOR_HEALTH;
  maxHealth = DOOR_HEALTH;
  isBroken = false;
  is106Passable = true;
  ignoreDamageSources: readonly Enum<"DoorDamageType">[] = ["Weapon"];
}

export class SimGate extends SimDoor implements Gate {
  readonly kind = "Gate";
  is106Passable = true;
  priedUntil = 0;
}

export class SimCheckpointDoor extends SimDoor implements CheckpointDoor {
  readonly kind = "CheckpointDoor";

  get sequenceState(): CheckpointDoor["sequenceState"] {
    return this.isOpened ? "OpenLoop" : "Idle";
  }

  override move(open: boolean): void {
    if (open === this.isOpened) return;
    const change = {
      checkpointDoor: this,
      currentSequence: this.sequenceState,
      newSequence: open ? "OpenLoop" : "Idle",
    };
    if (!this.world.emit("CheckpointDoorSequenceChanging", change)) return;
    const opens = change.newSequence !== "Idle";
    if (opens === this.isOpened) return;
    super.move(opens);
    this.world.emit("CheckpointDoorSequenceChanged", { checkpointDoor: this, currentSequence: this.sequenceState });
  }
}

export function lock(door: SimDoor, reasons: Reasons): void {
  door.relock(ENUMS.DoorLockReason.filter((each) => reasons.includes(each) || door.lockReasons.includes(each)));
}

export function unlock(door: SimDoor, reasons: Reasons): void {
  door.relock(door.lockReasons.filter((each) => !reasons.includes(each)));
}
