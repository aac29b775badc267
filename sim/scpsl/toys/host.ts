import type { ToyHost } from "../../../games/scpsl/toys/host.js";
import type { World } from "../../world/world.js";
import { Toys } from "./toys.js";

export function toyHost(world: World): ToyHost {
  const toys = world.part(Toys);
  for (const kind of ["InteractableToy", "ShootingTargetToy"] as const) {
    world.samples.set(kind, (_, wanted) => {
      const made = [...toys.all].filter((toy) => toy.kind === kind);
      if (wanted !== undefined) return made.find(({ netId }) => String(netId) === wanted);
      return made.at(-1) ?? toys.create(kind, { isSpawned: true });
    });
  }

  return {
    createToy: (kind, settings) => toys.create(kind, settings),
    destroyToy: (toy) => toys.destroy(toy),
  };
}
