// The `serc/sim` entry: a simulated server.
export type { SimOptions } from "./options.js";
export type { JoinOptions } from "./scpsl/players/join-options.js";
export { createSim, type Sim } from "./sim.js";
export type { TraceKind } from "./trace-kinds.js";
export type { RecordOf, TraceRecord } from "./trace.js";
