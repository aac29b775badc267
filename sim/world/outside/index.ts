import type { OutsideHost } from "../../../runtime/host/outside.js";
import type { World } from "../world.js";

export interface OutsideOptions {
  readonly databases?: readonly string[];
}

export function outsideHost(world: World): OutsideHost {
  return { hasDatabase: (name) => world.options.databases?.includes(name) ?? false };
}
