import type { EventPayload } from "../declare/event.js";
import { LimitError, messageOf, ScriptError, STOP } from "../errors.js";
import type { Problem } from "../host.js";
import { formatCount, LIMITS } from "../limits.js";
import type { Clock } from "./clock.js";
import type { LinkedSection } from "./linked-section.js";
import { columnOf, lineOf, type Input, type Routine } from "./module.js";
import { Pending } from "./pending.js";
import { Run, type Origin } from "./run.js";
import { TickQueue } from "./tick-queue.js";

/** What compiled code writes as it goes: its place in the script, and the steps that it has left. */
export class Here {
  at = 0;
  steps = 0;
}

export interface Listener {
  readonly section: LinkedSection;
  /** Turns the payload into the section's input, or gives `undefined` to pass it over. */
  readonly adapt: ((payload: EventPayload) => Input | undefined) | undefined;
}

const EVENT: Origin = { context: "Event" };
/** Runs started from within one run may together take this many budgets, at `START_COST` steps for each start. */
const NESTED_BUDGETS = 20;
const START_COST = 10;

/** Starts runs, puts them to sleep and wakes them. A sleeping run is not looked at until it is due. */
export class Scheduler {
  readonly here = new Here();
  sleeping = 0;
  /** The event that the executing run can cancel. A run that has waited has none. */
  event: EventPayload | undefined = undefined;
  /** The run whose code is executing. */
  private current: Run | undefined = undefined;
  /** The runs that `current` interrupted, outermost first. */
  private readonly interrupted: Run[] = [];
  private readonly queue = new TickQueue<Run>();
  private readonly endings = new Map<Run, Pending<void>>();
  private nestedSteps = 0;
  private stoppedInQueue = 0;

  constructor(
    readonly clock: Clock,
    readonly budget: number,
    private readonly onProblem: (problem: Problem) => void,
  ) {}

  get isInRun(): boolean {
    return this.current !== undefined;
  }

  /** For methods, which are only called from a run. */
  get run(): Run {
    return this.current as Run;
  }

  /** `file:line` of the statement that is executing. */
  get source(): string | undefined {
    return this.current && `${this.current.section.module.file}:${lineOf(this.here.at)}`;
  }

  /** Runs a section up to its first wait. */
  start(section: LinkedSection, input: Input, origin: Origin, event?: EventPayload): Run {
    const run = new Run(section, origin, this.clock.tick);
    const { at, steps } = this.here;
    const { current: outer, event: outerEvent } = this;
    if (outer !== undefined) {
      if (this.isNestingExhausted()) return this.refuseNested(run);
      this.interrupted.push(outer);
    }
    this.current = run;
    this.event = event;
    this.refill(section.place, outer === undefined);
    try {
      run.routine = section.entry(input) as Routine | undefined;
    } catch (error) {
      this.fail(error);
    }
    if (section.waits && run.routine !== undefined) this.proceed(run);
    else this.finish(run);
    if (outer !== undefined) this.chargeNested();
    this.event = outerEvent;
    this.resumeOuter(outer, at, steps);
    return run;
  }

  /** Starts each listener in turn. Those that never wait share one `Run`, so a handler costs little more than a call. */
  dispatch(listeners: readonly Listener[], payload: EventPayload): void {
    if (this.current !== undefined) {
      for (const listener of listeners) this.startListener(listener, payload);
      return;
    }
    const run = new Run(listeners[0].section, EVENT, this.clock.tick);
    this.current = run;
    this.event = payload;
    for (let index = 0; index < listeners.length; index++) {
      const { section, adapt } = listeners[index];
      if (section.waits || adapt !== undefined) {
        this.current = undefined;
        this.startListener(listeners[index], payload);
        this.current = run;
        continue;
      }
      run.section = section;
      run.variables = undefined;
      run.state = "running";
      this.refill(section.place, true);
      try {
        section.entry(payload);
      } catch (error) {
        this.fail(error);
      }
    }
    this.current = this.event = undefined;
  }

  private startListener({ section, adapt }: Listener, payload: EventPayload): void {
    const input = adapt === undefined ? payload : adapt(payload);
    if (input !== undefined) this.start(section, input, EVENT, payload);
  }

  /** Wakes the runs that are due on the clock's tick. */
  wake(): void {
    const due = this.queue.take(this.clock.tick);
    if (due === undefined) return;
    for (let index = 0; index < due.length; index++) {
      const run = due[index];
      if (run.state === "over") continue;
      this.current = run;
      this.refill(run.place, true);
      this.proceed(run);
    }
    this.current = undefined;
  }

  /** Wakes a sleeping run ahead of its time, to measure it. It must be stopped before the clock moves on. */
  hurry(run: Run): void {
    if (run.state !== "sleeping" || (run.awaited && !run.awaited.outcome)) return;
    this.current = run;
    this.refill(run.place, true);
    this.proceed(run);
    this.current = undefined;
  }

  private refill(place: number, outermost: boolean): void {
    this.here.at = place;
    this.here.steps = this.budget;
    if (outermost) this.nestedSteps = 0;
  }

  private chargeNested(): void {
    this.interrupted.pop();
    this.nestedSteps += this.budget - this.here.steps + START_COST;
  }

  private resumeOuter(outer: Run | undefined, at: number, steps: number): void {
    this.current = outer;
    this.here.at = at;
    this.here.steps = steps;
  }

  private isNestingExhausted(): boolean {
    const mostSteps = NESTED_BUDGETS * Math.max(this.budget, LIMITS.steps);
    return this.interrupted.length >= LIMITS.nestedRuns || this.nestedSteps > mostSteps;
  }

  /** After one refusal, all are refused in silence until the outermost run waits or ends: a runaway may branch. */
  private refuseNested(refused: Run): Run {
    if (this.nestedSteps === Infinity) return this.finish(refused);
    const tooDeep = this.interrupted.length >= LIMITS.nestedRuns;
    this.nestedSteps = Infinity;
    const cycle = [...new Set([...this.interrupted.slice(-8), this.run].map((run) => run.section.name))].join(", ");
    this.report(
      "error",
      tooDeep
        ? `Scripts, actions or events set each other off more than ${LIMITS.nestedRuns} deep (${cycle}). Break the cycle, or put a wait in it.`
        : `The scripts started from here took more than the limit of ${NESTED_BUDGETS} step budgets together. Put a wait between them.`,
    );
    return this.finish(refused);
  }

  /** Runs the current run until it sleeps or ends. */
  private proceed(run: Run): void {
    try {
      const step = run.awaited === undefined ? (run.routine as Routine).next() : this.deliver(run);
      if (step.done === true) this.finish(run);
      else if (typeof step.value !== "number") this.await(run, step.value);
      else this.sleep(run, step.value);
    } catch (error) {
      this.fail(error);
      this.finish(run);
    }
  }

  /** Hands over what the run waited for, and again for as long as it asks for results that are already there. */
  private deliver(run: Run): IteratorResult<number | Pending, void> {
    const routine = run.routine as Routine;
    for (;;) {
      const outcome = run.awaited?.outcome as { value: unknown } | { error: unknown };
      run.awaited = undefined;
      const step = "error" in outcome ? routine.throw(outcome.error) : routine.next(outcome.value);
      if (step.done || typeof step.value === "number" || !step.value.outcome) return step;
      run.awaited = step.value;
    }
  }

  private sleep(run: Run, ms: number): void {
    // It may have been stopped while it ran.
    if (run.state === "over") return;
    this.suspend(run);
    this.queue.add(this.clock.dueIn(ms), run);
  }

  private await(run: Run, pending: Pending): void {
    if (run.state === "over") return;
    run.awaited = pending;
    if (pending.outcome) return this.proceed(run);
    this.suspend(run);
    pending.whenSettled(() => this.queue.add(this.clock.dueIn(0), run));
  }

  private suspend(run: Run): void {
    if (run.state === "running") this.addSleeper(run);
    run.place = this.here.at;
  }

  /** A run joins its section's sleepers at its first wait, and stays among them until it is over. */
  private addSleeper(run: Run): void {
    const { section } = run;
    if (this.sleeping >= LIMITS.liveRuns) {
      // Ending this run alone would leave a script that multiplies to hit the limit again on every tick.
      this.stopSection(section);
      throw new LimitError(
        `More than the limit of ${formatCount(LIMITS.liveRuns)} runs are alive, so every run of ${section.name} was stopped. Look for a script that keeps starting itself.`,
      );
    }
    run.state = "sleeping";
    run.older = section.sleeper;
    if (run.older) run.older.newer = run;
    section.sleeper = run;
    this.sleeping++;
  }

  private finish(run: Run): Run {
    if (run.state === "sleeping") {
      if (run.newer) run.newer.older = run.older;
      else run.section.sleeper = run.older;
      if (run.older) run.older.newer = run.newer;
      run.newer = run.older = undefined;
      this.sleeping--;
    }
    run.state = "over";
    run.routine = undefined;
    if (this.endings.size > 0) this.announceEnd(run);
    return run;
  }

  /** Settled when the run is over. */
  endOf(run: Run): Pending<void> {
    const ending = new Pending<void>();
    if (run.state === "over") ending.resolve();
    else this.endings.set(run, ending);
    return ending;
  }

  private announceEnd(run: Run): void {
    this.endings.get(run)?.resolve();
    this.endings.delete(run);
  }

  /** A run that is executing goes on until its next wait. */
  stop(run: Run): void {
    this.finish(run);
    this.stoppedInQueue++;
    // Stopped runs stay in the queue until they outnumber the sleepers, so that stopping one costs little.
    if (this.stoppedInQueue <= this.sleeping + 1000) return;
    this.queue.keepOnly((queued) => queued.state !== "over");
    this.stoppedInQueue = 0;
  }

  stopSection(section: LinkedSection): void {
    for (const run of this.liveRuns(section)) this.stop(run);
  }

  liveRuns(section: LinkedSection, most = Infinity): Run[] {
    const executing = this.current ? [...this.interrupted, this.current] : [];
    const runs = executing.filter((run) => run.section === section && run.state === "running");
    for (let run = section.sleeper; run && runs.length < most; run = run.older) runs.push(run);
    return runs;
  }

  fail(error: unknown): void {
    if (error === STOP) return;
    if (error instanceof ScriptError) this.report("error", error.message + this.originOf(error));
    else if (error instanceof LimitError) this.report("error", error.message);
    else if (error instanceof RangeError && /call stack/i.test(error.message)) {
      this.report(
        "error",
        "Calls are nested past the limit of the stack. Look for a function that never stops calling itself.",
      );
    } else this.report("error", `The host failed: ${messageOf(error)}`, error);
  }

  private originOf({ use }: ScriptError): string {
    const name = this.current?.section.module.origins?.[`${lineOf(this.here.at)} ${use}`];
    return name === undefined ? "" : ` The value came from ${name}.`;
  }

  report(kind: Problem["kind"], text: string, cause?: unknown): void {
    const { at } = this.here;
    const place = this.current && { file: this.current.section.module.file, line: lineOf(at), column: columnOf(at) };
    this.onProblem({ kind, text, ...place, cause });
  }
}
