import type { WarheadHost } from "../../../games/scpsl/warhead/host.js";
import type { Warhead } from "../../../games/scpsl/warhead/model.js";
import { Duration } from "../../../runtime/values/value.js";
import type { World } from "../../world/world.js";
import { Countdown } from "../countdown.js";
import { lock, unlock } from "../doors/door.js";
import { FacilityMap, isAboveGround } from "../map/facility-map.js";

const COUNTDOWN_MS = 90_000;
const TOO_LATE_MS = 10_000;
/** A stopped countdown resumes from a multiple of the step, and from no less than the shortest. */
const RESUME_STEP_MS = 10_000;
const SHORTEST_RESUME_MS = 30_000;
const WARHEAD_STATE = { kind: "AlphaWarheadSyncInfo" };

export class AlphaWarhead implements Warhead {
  readonly kind = "Warhead";
  isLocked = false;
  isAuthorized = false;
  isArmed = false;
  hasStarted = false;
  isDetonated = false;
  private readonly countdown: Countdown;
  private readonly map: FacilityMap;

  constructor(private readonly world: World) {
    this.map = world.part(FacilityMap);
    this.countdown = new Countdown(world, COUNTDOWN_MS, () => this.detonate(), { background: false });
    world.on("newMap", () => {
      this.isLocked = this.isAuthorized = this.isArmed = this.hasStarted = this.isDetonated = false;
      this.countdown.pause(COUNTDOWN_MS);
    });
  }

  get timeLeft(): Duration {
    return new Duration(this.countdown.ms);
  }

  set timeLeft({ ms }: Duration) {
    this.start();
    if (this.hasStarted && !this.isDetonated) this.countdown.run(ms);
  }

  start(): void {
    const { world } = this;
    const event = { isAutomatic: false, suppressSubtitles: false, warheadState: WARHEAD_STATE };
    if (this.hasStarted) return;
    if (!world.emit("Starting", event)) return;
    if (this.hasStarted) return;
    this.hasStarted = true;
    this.countdown.run();
    world.record("warhead", { state: "started", duration: this.countdown.seconds });
    for (const door of this.map.doors) {
      if (door.kind === "ElevatorDoor" || door.zone === "Surface" || !this.hasStarted) continue;
      door.move(true);
      lock(door, ["Warhead"]);
    }
    const { isAutomatic, suppressSubtitles, warheadState } = event;
    world.emit("Started", { isAutomatic, suppressSubtitles, warheadState });
  }

  stop(): void {
    const { world, countdown } = this;
    const canStop = (): boolean => this.hasStarted && !this.isLocked && countdown.ms > TOO_LATE_MS;
    if (!canStop()) return;
    if (!world.emit("Stopping", { warheadState: WARHEAD_STATE })) return;
    if (!canStop()) return;
    countdown.pause(Math.max(SHORTEST_RESUME_MS, Math.ceil(countdown.ms / RESUME_STEP_MS) * RESUME_STEP_MS));
    this.standDown();
    world.emit("Stopped", { warheadState: WARHEAD_STATE });
  }

  detonate(): void {
    const { world, countdown } = this;
    if (this.isDetonated) return;
    const isAllowed = world.emit("Detonating");
    if (this.isDetonated) return;
    if (!isAllowed) {
      // A countdown that has run out has nothing left to wait for.
      if (countdown.ms > 0) return;
      countdown.pause(COUNTDOWN_MS);
      return this.standDown();
    }
    this.hasStarted = this.isDetonated = true;
    countdown.pause(0);
    world.record("warhead", { state: "detonated" });
    for (const { doors } of this.map.elevators) for (const door of doors) lock(door, ["Warhead"]);
    for (const player of world.players)
      if (player.team !== "Dead" && !isAboveGround(player.position.y))
        world.host.kill(player, "Warhead", "WarheadDamageHandler");
    world.emit("Detonated");
  }

  private standDown(): void {
    this.hasStarted = false;
    this.world.record("warhead", { state: "stopped" });
    for (const door of this.map.doors) if (!this.hasStarted) unlock(door, ["Warhead"]);
  }
}

export function warheadHost(world: World): WarheadHost {
  const warhead = world.part(AlphaWarhead);
  // Events carry these, but nothing of them is simulated.
  for (const kind of ["AlphaWarheadSyncInfo", "BlastDoor"]) world.samples.set(kind, () => ({ kind }));
  return {
    warhead: () => warhead,
    startWarhead: () => warhead.start(),
    stopWarhead: () => warhead.stop(),
    detonateWarhead: () => warhead.detonate(),
    shakeScreens: () => world.record("shake"),
  };
}
