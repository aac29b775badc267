// The things that the map is built from. A `label` is what the trace calls one.
import type { Enum } from "../../../games/scpsl/enums.js";
import type {
  BreakableDoor,
  Camera,
  CheckpointDoor,
  Door,
  Elevator,
  ElevatorDoor,
  Gate,
  LightsController,
  Room,
} from "../../../games/scpsl/unsorted/model/facility.js";
import { Color } from "../../../runtime/values/value.js";
import { Quaternion, type Vector3 } from "../../../runtime/values/vector.js";
import type { World } from "../world.js";

export const OWN_COLOR = new Color(0, 0, 0, 0);
const DOOR_MOTION_MS = 1000;
const DOOR_HEALTH = 80;
const SHAPES = ["Undefined", "Endroom", "Straight", "TShape", "XShape"] as const;

function between(from: number, to: number, part: number): number {
  return from + (to - from) * part;
}

export class SimRoom implements Room {
  readonly kind = "Room";
  readonly rotation = Quaternion.none;
  readonly doors: SimDoor[] = [];
  readonly adjacentRooms: SimRoom[] = [];
  readonly cameras: (Camera & { label: string })[] = [];
  readonly lights: SimLights;

  constructor(
    world: World,
    readonly label: string,
    readonly name: Enum<"RoomName">,
    readonly zone: Enum<"FacilityZone">,
    readonly position: Vector3,
  ) {
    this.lights = new SimLights(world, this);
  }

  get shape(): Room["shape"] {
    return SHAPES[this.adjacentRooms.filter(({ position }) => position.y === this.position.y).length];
  }
}

export class SimLights implements LightsController {
  readonly kind = "LightsController";
  lightsEnabled = true;
  /** The latest orders, which alone may end the darkness or finish the fade. */
  darkness: object | undefined;
  fade: { readonly from: Color; readonly startedAt: number; readonly ms: number } | undefined;
  finalColor = OWN_COLOR;

  constructor(
    private readonly world: World,
    readonly room: SimRoom,
  ) {}

  get color(): Color {
    const { fade, finalColor } = this;
    if (!fade) return finalColor;
    const part = Math.min(1, (this.world.time - fade.startedAt) / fade.ms);
    const mix = (channel: "r" | "g" | "b" | "a"): number => between(fade.from[channel], finalColor[channel], part);
    return new Color(mix("r"), mix("g"), mix("b"), mix("a"));
  }
}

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

export class SimElevatorDoor extends SimDoor implements ElevatorDoor {
  readonly kind = "ElevatorDoor";

  constructor(
    world: World,
    plan: DoorPlan,
    readonly elevator: SimElevator,
  ) {
    super(world, plan);
  }
}

export class SimElevator implements Elevator {
  readonly kind = "Elevator";
  readonly doors: SimElevatorDoor[] = [];
  level = 0;
  goingUp = false;
  sequence: Elevator["sequence"] = "Ready";
  dynamicAdminLock = false;

  constructor(public group: Enum<"ElevatorGroup">) {}

  get label(): string {
    return this.group;
  }
}
