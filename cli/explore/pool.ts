import { once } from "node:events";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { ExploreSettings } from "../../sim/scenario/explore/explorer.js";
import { startProgress } from "../output/progress.js";
import type { Jobs } from "./worker.js";

type Result<Name extends keyof Jobs> = Awaited<ReturnType<Jobs[Name]>>;

/** A thread for each core. */
export class Pool {
  private readonly workers: Worker[];

  constructor(settings: ExploreSettings, most: number) {
    const file = new URL("./explore-worker.js", import.meta.url);
    this.workers = Array.from(
      { length: Math.min(most, availableParallelism()) },
      () => new Worker(file, { workerData: settings }),
    );
  }

  private async ask<Name extends keyof Jobs>(worker: Worker, name: Name, argument?: unknown): Promise<Result<Name>> {
    worker.postMessage([name, argument]);
    return (await once(worker, "message"))[0];
  }

  /** Each thread takes the next item when it is free. The results keep the items' order. */
  async map<Name extends "play" | "shrink">(
    name: Name,
    items: readonly Parameters<Jobs[Name]>[0][],
    label: string,
  ): Promise<Result<Name>[]> {
    const progress = await startProgress(label, items.length);
    const results: Result<Name>[] = [];
    let next = 0;
    const work = async (worker: Worker): Promise<void> => {
      for (let index = next++; index < items.length; index = next++) {
        results[index] = await this.ask(worker, name, items[index]);
        progress.advance();
      }
    };
    await Promise.all(this.workers.map(work)).finally(() => progress.finish());
    return results;
  }

  async coverage(): Promise<Result<"coverage">> {
    return (await Promise.all(this.workers.map((worker) => this.ask(worker, "coverage")))).flat();
  }

  async close(): Promise<void> {
    await Promise.all(this.workers.map((worker) => worker.terminate()));
  }
}
