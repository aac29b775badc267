import { TickQueue } from "./tick-queue.js";

export interface Timer {
  cancel(): void;
}

class ScheduledTimer implements Timer {
  constructor(
    public action: (() => void) | undefined,
    private readonly onDone: () => void,
  ) {}

  cancel(): void {
    if (this.action === undefined) return;
    this.action = undefined;
    this.onDone();
  }
}

/** Time in ticks, and timers for methods and hosts. */
export class Clock {
  tick = 0;
  /** Timers that someone is waiting to see fire. */
  foregroundTimers = 0;
  private readonly timers = new TickQueue<ScheduledTimer>();
  private readonly ticksPerMs: number;
  private firing: ScheduledTimer[] | undefined;

  constructor(readonly tickRate: number) {
    this.ticksPerMs = tickRate / 1000;
  }

  get ms(): number {
    return this.msOf(this.tick);
  }

  msOf(ticks: number): number {
    return (ticks * 1000) / this.tickRate;
  }

  /** The ticks that cover `ms`. The small allowance keeps 50 ms at 60 Hz from rounding up to four. */
  ticksIn(ms: number): number {
    return Math.ceil(ms * this.ticksPerMs - 1e-7);
  }

  /** The first tick at or after `ms` from now, and the next one at the soonest. */
  dueIn(ms: number): number {
    return this.tick + (ms > 0 ? Math.max(1, this.ticksIn(ms)) : 1);
  }

  /** A `background` timer, such as the one for the next wave, does not count as something left to run. */
  after(ms: number, action: () => void, options?: { background?: boolean }): Timer {
    const weight = options?.background ? 0 : 1;
    const timer = new ScheduledTimer(action, () => (this.foregroundTimers -= weight));
    this.foregroundTimers += weight;
    this.timers.add(this.dueIn(ms), timer);
    return timer;
  }

  advance(onError: (error: unknown) => void): void {
    this.firing = this.timers.take(++this.tick);
    if (this.firing === undefined) return;
    for (const timer of this.firing) {
      const { action } = timer;
      timer.cancel();
      try {
        action?.();
      } catch (error) {
        onError(error);
      }
    }
  }

  cancelAll(): void {
    this.firing?.forEach((timer) => timer.cancel());
    this.timers.keepOnly((timer) => {
      timer.cancel();
      return false;
    });
  }
}
