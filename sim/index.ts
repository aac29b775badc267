// The `serc/sim` entry: a simulated server.
export type { SimOptions } from "./options.js";
export { createSim, type Sim } from "./sim.js";
export type { TraceRecord } from "./trace.js";
export type { JoinOptions } from "./world/players/roster.js";
