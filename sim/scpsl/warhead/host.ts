import type { WarheadHost } from "../../../games/scpsl/warhead/host.js";
import type { Warhead } from "../../../games/scpsl/warhead/model.js";
import type { Player } from "../../../runtime/values/value.js";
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

  start(player?: Player, isAutomatic = false): void {
    const { world } = this;
    const event = { player, isAutomatic, suppressSubtitles: false, warheadState: WARHEAD_STATE };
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
    world.emit("Started", event);
  }

  stop(player?: Player): void {
    const { world, countdown } = this;
    const canStop = (): boolean => this.hasStarted && !this.isLocked && countdown.ms > TOO_LATE_MS;
    if (!canStop()) return;
    if (!world.emit("Stopping", { player, warheadState: WARHEAD_STATE })) return;
    if (!canStop()) return;
    countdown.pause(Math.max(SHORTEST_RESUME_MS, Math.ceil(countdown.ms / RESUME_STEP_MS) * RESUME_STEP_MS));
    this.standDown();
    world.emit("Stopped", { player, warheadState: WARHEAD_STATE });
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

  /** The player pulls the lever in the silo. */
  arm(player: Player): void {
    const event = { player, enabled: true };
    if (this.isArmed || !this.world.emit("InteractingWarheadLever", event)) return;
    this.world.host.set<Warhead, "isArmed">(this, "isArmed", event.enabled);
    this.world.emit("InteractedWarheadLever", event);
  }

  /** The player opens the cover of the button on the surface, and presses it. */
  pressButton(player: Player): void {
    const { world } = this;
    if (!this.isAuthorized) {
      if (!world.emit("UnlockingWarheadButton", { player })) return;
      world.host.set<Warhead, "isAuthorized">(this, "isAuthorized", true);
      world.emit("UnlockedWarheadButton", { player });
    }
    if (this.isArmed && !this.isLocked) this.start(player);
  }

  /** The game's way to end a round that drags on. Nobody can stop it. */
  startDeadmanSequence(): void {
    if (this.hasStarted || !this.world.emit("DeadmanSequenceActivating")) return;
    this.start(undefined, true);
    this.isLocked = this.hasStarted;
    this.world.emit("DeadmanSequenceActivated");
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
