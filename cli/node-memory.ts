import { createRequire } from "node:module";
import type { MemoryGauge } from "../runtime/memory.js";

// Loaded when asked for, since few runs ever ask.
const v8 = (): typeof import("node:v8") => createRequire(import.meta.url)("node:v8");
const vm = (): typeof import("node:vm") => createRequire(import.meta.url)("node:vm");

/** Part of V8's limit, though nothing that lasts can stay there. */
const YOUNG_GENERATION = 48 * 2 ** 20;

export const nodeMemory: MemoryGauge = {
  measure() {
    const { used_heap_size: used, heap_size_limit: limit } = v8().getHeapStatistics();
    return { used, most: limit - YOUNG_GENERATION };
  },
  collect() {
    // The flag only gives `gc` to a context that is made afterwards.
    v8().setFlagsFromString("--expose-gc");
    vm().runInNewContext("gc()");
  },
};
