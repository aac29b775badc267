import { createRequire } from "node:module";
import type { MemoryGauge } from "../runtime/memory.js";

// Loaded when asked for, since few runs ever ask.
const v8 = (): typeof import("node:v8") => createRequire(import.meta.url)("node:v8");
const vm = (): typeof import("node:vm") => createRequire(import.meta.url)("node:vm");

/** Part of V8's limit, though nothing that lasts can stay there. */
const YOUNG_GENERATION = (parseInt(process.versions.node) >= 23 ? 192 : 48) * 2 ** 20;

let isWatching = false;

export const nodeMemory: MemoryGauge = {
  measure() {
    // V8 would otherwise abort when collecting gains little, which can be before the memory is nearly full.
    if (!isWatching) v8().setFlagsFromString("--no-detect-ineffective-gcs-near-heap-limit");
    isWatching = true;
    const { used_heap_size: used, heap_size_limit: limit } = v8().getHeapStatistics();
    return { used, most: Math.max(limit - YOUNG_GENERATION, limit / 4) };
  },
  collect() {
    // The flag only gives `gc` to a context that is made afterwards.
    v8().setFlagsFromString("--expose-gc");
    vm().runInNewContext("gc()");
  },
};
