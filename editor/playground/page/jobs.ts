import { wrap, type Remote } from "comlink";
import type { Jobs } from "../worker/main.js";

/** The build puts the worker's code here. */
declare const WORKER_SOURCE: string;

const workerUrl = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));

export function startWorker(): { worker: Worker; jobs: Remote<Jobs> } {
  const worker = new Worker(workerUrl);
  return { worker, jobs: wrap<Jobs>(worker) };
}

const PATIENCE_SECONDS = 60;

/** Does one job at a time. A new job ends the one before it, whose result then never comes. */
export class Runner {
  private running: ReturnType<typeof startWorker> | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  run<Result>(job: (jobs: Remote<Jobs>) => Promise<Result>): Promise<Result> {
    if (this.timer) this.stop();
    const { jobs } = (this.running ??= startWorker());
    return new Promise((resolve, reject) => {
      this.timer = setTimeout(() => {
        this.stop();
        reject(
          new Error(
            `This was stopped after ${PATIENCE_SECONDS} seconds. Look for a loop that does a lot between waits.`,
          ),
        );
      }, PATIENCE_SECONDS * 1000);
      void job(jobs)
        .finally(() => this.rest())
        .then(resolve, reject);
    });
  }

  private rest(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  private stop(): void {
    this.rest();
    this.running?.worker.terminate();
    this.running = undefined;
  }
}
