import type { Timer } from "../../runtime/engine/clock.js";
import type { World } from "../world/world.js";

/** A time left that is worked out on reading, with one timer for its end. */
export class Countdown {
  private endsAt = 0;
  private timer: Timer | undefined;

  constructor(
    private readonly world: World,
    private paused: number,
    private readonly onEnd: () => void = () => {},
    private readonly options = { background: true },
  ) {}

  /** Whole milliseconds. */
  get ms(): number {
    return this.timer ? Math.max(0, Math.round(this.endsAt - this.world.time)) : this.paused;
  }

  get seconds(): number {
    return this.ms / 1000;
  }

  run(ms = this.ms): void {
    this.pause(ms);
    this.endsAt = this.world.time + this.paused;
    const end = (): void => {
      this.pause(0);
      this.onEnd();
    };
    this.timer = this.world.after(this.paused, end, this.options);
  }

  pause(ms = this.ms): void {
    this.timer?.cancel();
    this.timer = undefined;
    this.paused = Math.max(0, Math.round(ms));
  }
}
