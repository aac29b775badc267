import type { Enum } from "../../../games/scpsl/enums.js";
import type { RespawnWave } from "../../../games/scpsl/waves/model.js";
import { Duration } from "../../../runtime/values/value.js";
import type { World } from "../../world/world.js";
import { Countdown } from "../countdown.js";

type Role = Enum<"RoleTypeId">;

interface WavePlan {
  readonly faction: Enum<"Faction">;
  readonly intervalSeconds: number;
  readonly animationTime: number;
  /** Its first members, in order. */
  readonly leaders: readonly Role[];
  readonly rank: Role;
  /** The small wave that it makes available. */
  readonly reinforcement?: Enum<"Wave">;
}

const FOUNDATION = { faction: "FoundationStaff", animationTime: 18, rank: "NtfPrivate" } as const;
const INSURGENCY = { faction: "FoundationEnemy", animationTime: 13, rank: "ChaosRifleman" } as const;

const PLANS: Readonly<Record<Enum<"Wave">, WavePlan>> = {
  mtfWave: {
    ...FOUNDATION,
    intervalSeconds: 300,
    leaders: ["NtfCaptain", "NtfSergeant"],
    reinforcement: "miniMtfWave",
  },
  chaosWave: {
    ...INSURGENCY,
    intervalSeconds: 330,
    leaders: ["ChaosRepressor", "ChaosMarauder"],
    reinforcement: "miniChaosWave",
  },
  miniMtfWave: { ...FOUNDATION, intervalSeconds: 150, leaders: ["NtfSergeant"] },
  miniChaosWave: { ...INSURGENCY, intervalSeconds: 150, leaders: ["ChaosMarauder"] },
};

export class SimWave implements RespawnWave {
  readonly kind = "RespawnWave";
  readonly refName: string;
  readonly plan: WavePlan;
  readonly faction: Enum<"Faction">;
  readonly animationTime: number;
  influence = 0;
  respawnTokens: number;
  maxWaveSize: number;
  isForcefullyPaused = false;
  additionalSecondsPerSpawn = 0;
  private intervalMs: number;
  private readonly countdown: Countdown;
  private readonly hold: Countdown;

  constructor(
    private readonly world: World,
    readonly name: Enum<"Wave">,
    onReady: () => void,
  ) {
    this.refName = name[0].toUpperCase() + name.slice(1);
    this.plan = PLANS[name];
    this.faction = this.plan.faction;
    this.animationTime = this.plan.animationTime;
    this.respawnTokens = this.isMini ? 0 : 1;
    this.maxWaveSize = this.isMini ? 5 : 15;
    this.intervalMs = this.plan.intervalSeconds * 1000;
    this.countdown = new Countdown(world, this.intervalMs, onReady);
    this.hold = new Countdown(world, 0, () => this.refresh());
  }

  get isMini(): boolean {
    return this.plan.reinforcement === undefined;
  }

  get isReady(): boolean {
    return this.isTicking && this.countdown.ms === 0;
  }

  get timeLeft(): Duration {
    return new Duration(this.countdown.ms);
  }

  set timeLeft({ ms }: Duration) {
    this.refresh(ms);
  }

  get timePassed(): number {
    return Math.max(0, this.intervalMs - this.countdown.ms) / 1000;
  }

  get pausedTime(): number {
    return this.hold.seconds;
  }

  set pausedTime(seconds: number) {
    this.hold.run(seconds * 1000);
    this.refresh();
  }

  private get isTicking(): boolean {
    const isHeld = this.isForcefullyPaused || this.hold.ms > 0;
    return this.respawnTokens > 0 && !isHeld && this.world.host.round().phase === "inProgress";
  }

  /** Lets the timer run or holds it, after a change to what that depends on. */
  refresh(ms?: number): void {
    if (this.isTicking) this.countdown.run(ms);
    else this.countdown.pause(ms);
  }

  rewind(spawned = 0): void {
    this.intervalMs = (this.plan.intervalSeconds + spawned * this.additionalSecondsPerSpawn) * 1000;
    this.refresh(this.intervalMs);
  }

  roleAt(place: number): Role {
    return this.plan.leaders[place] ?? this.plan.rank;
  }
}
