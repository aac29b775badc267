/** The result of a method that waits. Settling it wakes the run on the next tick; only the first outcome counts. */
export class Pending<T = unknown> {
  outcome: { value: T } | { error: unknown } | undefined;
  private listener: (() => void) | undefined;

  static resolved<T>(value: T): Pending<T> {
    const pending = new Pending<T>();
    pending.resolve(value);
    return pending;
  }

  resolve(value: T): void {
    this.settle({ value });
  }

  reject(error: unknown): void {
    this.settle({ error });
  }

  /** There is room for one listener. */
  whenSettled(listener: () => void): void {
    if (this.outcome) listener();
    else this.listener = listener;
  }

  private settle(outcome: { value: T } | { error: unknown }): void {
    if (this.outcome) return;
    this.outcome = outcome;
    this.listener?.();
  }
}
