// The parts of the simulator that need Node: real files and real requests.
export { openDataFolder } from "./data-folder.js";
export { allowNetwork, type NetworkOptions } from "./network.js";
