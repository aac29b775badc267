// Workloads for the scheduler.
import type { Runtime } from "../../games/index.js";
import { LUA_SCHEDULER, QUICKJS_SCHEDULER } from "../peers/schedulers.js";
import { handWritten, type Workload } from "./workload.js";

function startWorkers(count: number): (runtime: Runtime) => void {
  return (runtime) => {
    runtime.start("main");
    const worker = runtime.find("worker");
    for (let started = 0; started < count; started++) runtime.env.scheduler.start(worker, {}, worker.asCaller);
    while (!runtime.isIdle) runtime.tick();
  };
}

export const sleepers: Workload = {
  name: "10,000 runs that wait",
  files: {
    "main.ser": `
      global $laps = 0
      wait 2s
      Print $laps`,
    "worker.ser": `
      repeat 10
        wait 100ms
        global $laps = $laps + 1
      end`,
  },
  byHand(host) {
    let laps = 0;
    return [
      handWritten("main", function* () {
        laps = 0;
        yield 2000;
        host.print(`${laps}`);
      }),
      handWritten("worker", function* () {
        for (let lap = 0; lap < 10; lap++) {
          yield 100;
          laps++;
        }
      }),
    ];
  },
  drive: startWorkers(10_000),
  lua: `${LUA_SCHEDULER}
    local laps = 0
    local function worker()
      for lap = 1, 10 do yield(6) laps = laps + 1 end
    end
    start(function() yield(120) say(laps) end)
    for i = 1, 10000 do start(worker) end
    finish()`,
  quickJs: `${QUICKJS_SCHEDULER}
    let laps = 0;
    function* worker() { for (let lap = 0; lap < 10; lap++) { yield 6; laps++; } }
    proceed((function* () { yield 120; say(laps); })());
    for (let i = 0; i < 10000; i++) proceed(worker());
    finish();`,
};

export const polling: Workload = {
  name: "wait_until polling",
  files: {
    "main.ser": `
      global $clock = 0
      global $done = 0
      repeat 100 with $tick
        wait 1ms
        global $clock = $tick
      end
      wait 1ms
      Print $done`,
    "worker.ser": `
      wait_until $clock >= 100
      global $done = $done + 1`,
  },
  byHand(host) {
    let [clock, done] = [0, 0];
    return [
      handWritten("main", function* () {
        clock = done = 0;
        for (let tick = 1; tick <= 100; tick++) {
          yield 1;
          clock = tick;
        }
        yield 1;
        host.print(`${done}`);
      }),
      handWritten("worker", function* () {
        while (clock < 100) yield 0;
        done++;
      }),
    ];
  },
  drive: startWorkers(1000),
  lua: `${LUA_SCHEDULER}
    local clock, done = 0, 0
    local function worker()
      while clock < 100 do yield(1) end
      done = done + 1
    end
    start(function()
      for i = 1, 100 do yield(1) clock = i end
      yield(1)
      say(done)
    end)
    for i = 1, 1000 do start(worker) end
    finish()`,
  quickJs: `${QUICKJS_SCHEDULER}
    let clock = 0, done = 0;
    function* worker() { while (clock < 100) yield 1; done++; }
    proceed((function* () { for (let i = 1; i <= 100; i++) { yield 1; clock = i; } yield 1; say(done); })());
    for (let i = 0; i < 1000; i++) proceed(worker());
    finish();`,
};
