/** The ticks made up for in one go. After a longer stall, such as a suspended machine, the rest are dropped. */
const MOST_CATCH_UP_SECONDS = 5;

/** Each tick is due at a fixed offset from the start, so late timers do not add up to drift. */
export function driveInRealTime(tickRate: number, tick: () => void): () => void {
  const start = performance.now();
  const period = 1000 / tickRate;
  let done = 0;
  let running = true;
  let timer = setTimeout(catchUp, period);

  function catchUp(): void {
    const due = Math.floor((performance.now() - start) / period);
    done = Math.max(done, due - Math.ceil(MOST_CATCH_UP_SECONDS * tickRate));
    for (; done < due && running; done++) tick();
    if (running) timer = setTimeout(catchUp, Math.max(0, start + (done + 1) * period - performance.now()));
  }

  return () => {
    running = false;
    clearTimeout(timer);
  };
}
