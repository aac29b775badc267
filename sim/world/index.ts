import { createRuntime } from "../../games/index.js";
import type { Host } from "../../runtime/host.js";
import { chatGamesHost } from "../minecraft/host.js";
import type { SimOptions } from "../options.js";
import { messageHost } from "../scpsl/messages/host.js";
import { coreHost } from "./core.js";
import { facilityHost } from "./facility/index.js";
import { merHost, withOptimizerConfig } from "./mer/index.js";
import { outsideHost } from "./outside/index.js";
import { playerHost } from "./players/index.js";
import { primitiveHost } from "./primitives.js";
import { roundHost } from "./round.js";
import { World } from "./world.js";

export function createWorld(options: SimOptions): World {
  const world = new World(withOptimizerConfig(options));
  // Parts hear signals in this order, so the map exists before players are put on it.
  const host: Host = {
    ...coreHost(world),
    ...messageHost(world),
    ...roundHost(world),
    ...facilityHost(world),
    ...playerHost(world),
    ...outsideHost(world),
    ...primitiveHost(world),
    ...merHost(world),
    ...chatGamesHost(world),
  };
  Object.assign(world, { host, runtime: createRuntime({ ...world.options, host }) });
  world.signal("newMap");
  return world;
}
