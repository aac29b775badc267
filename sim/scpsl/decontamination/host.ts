import type { DecontaminationHost } from "../../../games/scpsl/decontamination/host.js";
import type { Decontamination } from "../../../games/scpsl/decontamination/model.js";
import type { Timer } from "../../../runtime/engine/clock.js";
import { divide } from "../../../runtime/values/decimal.js";
import { Duration, type Player } from "../../../runtime/values/value.js";
import type { World } from "../../world/world.js";
import { Countdown } from "../countdown.js";
import { lock, unlock, type SimDoor } from "../doors/door.js";
import { FacilityMap } from "../map/facility-map.js";

const START_MS = 705_000;
/** When each warning is given, counted from the start of the round. */
const WARNINGS_MS = [45_000, 225_000, 435_000, 635_000, 665_000];
/** The gas takes a full bar of health in this many breaths, one a second. */
const BREATHS = 10;
const GAS = { reason: "Decontamination", refName: "UniversalDamageHandler" };
const BACKGROUND = { background: true };

function isExposed({ room, team }: Player): boolean {
  return room?.zone === "LightContainment" && team !== "Dead";
}

export class LczDecontamination implements Decontamination {
  readonly kind = "Decontamination";
  status: Decontamination["status"] = "enabled";
  hasStarted = false;
  elevatorText = "";
  private readonly countdown: Countdown;
  private nextBreath: Timer | undefined;

  constructor(private readonly world: World) {
    this.countdown = new Countdown(world, START_MS, () => this.update());
    world.on("newMap", () => {
      Object.assign(this, { status: "enabled", hasStarted: false, elevatorText: "", nextBreath: undefined });
      this.countdown.pause(START_MS);
    });
    world.on("roundStart", () => {
      this.countdown.run();
      WARNINGS_MS.forEach((ms, phase) => world.after(ms, () => this.warn(phase), BACKGROUND));
    });
    world.on("move", (player) => this.expose(player));
    world.on("roleChange", (player) => this.expose(player));
    world.onSet<Decontamination, "status">(this.kind, "status", (_, __, assign) => {
      assign();
      this.update();
    });
  }

  get timeLeft(): Duration {
    return new Duration(this.hasStarted ? 0 : this.countdown.ms);
  }

  private get doors(): SimDoor[] {
    return this.world.part(FacilityMap).doors.filter(({ zone }) => zone === "LightContainment");
  }

  private warn(phase: number): void {
    if (this.status === "enabled" && !this.hasStarted) this.world.emit("LczDecontaminationAnnounced", { phase });
  }

  private get isDue(): boolean {
    return !this.hasStarted && (this.status === "forced" || (this.status === "enabled" && this.countdown.ms === 0));
  }

  private update(): void {
    const { world } = this;
    if (this.status === "disabled" && this.hasStarted) return this.end();
    if (!this.isDue) return;
    if (!world.emit("LczDecontaminationStarting")) return;
    if (!this.isDue) return;
    this.hasStarted = true;
    world.record("decontamination", { state: "started" });
    for (const door of this.doors) {
      if (!this.hasStarted) return;
      door.move(false);
      lock(door, ["DecontLockdown"]);
    }
    for (const player of world.players) this.expose(player);
    world.emit("LczDecontaminationStarted");
  }

  private end(): void {
    this.hasStarted = false;
    this.world.record("decontamination", { state: "stopped" });
    for (const door of this.doors) unlock(door, ["DecontLockdown"]);
  }

  private expose(player: Player): void {
    if (this.hasStarted && isExposed(player))
      this.nextBreath ??= this.world.after(1000, () => this.breathe(), BACKGROUND);
  }

  private breathe(): void {
    this.nextBreath = undefined;
    for (const player of this.world.players) {
      if (!this.hasStarted || !isExposed(player)) continue;
      this.world.host.damage(player, { ...GAS, amount: divide(player.maxHealth, BREATHS) });
      this.expose(player);
    }
  }
}

export function decontaminationHost(world: World): DecontaminationHost {
  const decontamination = world.part(LczDecontamination);

  return { decontamination: () => decontamination };
}
