// Watches a module's runs from outside, for timelines and measurements.

import type { CompiledModule, Entry, Input, Routine, SectionHeader } from "../runtime/engine/module.js";
import { lineOf } from "../runtime/engine/module.js";
import { Pending } from "../runtime/engine/pending.js";

export interface WatchedRun {
  readonly module: CompiledModule;
  readonly header: SectionHeader;
  readonly input: Input;
}

export interface Observer {
  /** The run begins, or goes on after a wait. Runs that it sets off enter and leave before it leaves. */
  enter(run: WatchedRun, isStart: boolean): void;
  leave(run: WatchedRun): void;
  /** A statement begins. Only modules that were compiled for coverage tell of that. */
  line?(line: number): void;
}

function within<T>(observer: Observer, run: WatchedRun, isStart: boolean, work: () => T): T {
  observer.enter(run, isStart);
  try {
    return work();
  } finally {
    observer.leave(run);
  }
}

function watched(entry: Entry, module: CompiledModule, header: SectionHeader, observer: Observer): Entry {
  return (input) => {
    const run = { module, header, input };
    if (!header.waits) return within(observer, run, true, () => entry(input));
    const routine = entry(input) as Routine;
    let turns = 0;
    const turn = (work: () => IteratorResult<number | Pending, void>): IteratorResult<number | Pending, void> =>
      within(observer, run, turns++ === 0, work);
    return {
      next: (value) => turn(() => routine.next(value)),
      throw: (error) => turn(() => routine.throw(error)),
    } as Routine;
  };
}

/** A module that does the same, and tells the observer. */
export function observe(module: CompiledModule, observer: Observer): CompiledModule {
  return {
    ...module,
    link(imports, rt) {
      function cover(place: number): void {
        rt.cover(place);
        observer.line?.(lineOf(place));
      }
      return module
        .link(imports, { ...rt, cover })
        .map((entry, index) => watched(entry, module, module.sections[index], observer));
    },
  };
}
