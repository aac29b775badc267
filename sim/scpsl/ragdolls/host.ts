import { SERVER } from "../../../games/scpsl/players/create-player.js";
import type { RagdollHost } from "../../../games/scpsl/ragdolls/host.js";
import type { World } from "../../world/world.js";
import { Ragdolls } from "./ragdolls.js";

export function ragdollHost(world: World): RagdollHost {
  const ragdolls = world.part(Ragdolls);
  world.samples.set("Ragdoll", (player = SERVER, wanted) => {
    const found = [...ragdolls.all].findLast(({ nickname }) => nickname === (wanted ?? nickname));
    const owner = wanted === undefined ? player : world.players.find(({ name }) => name === wanted);
    return found ?? (owner && ragdolls.createFor(owner, ""));
  });

  return {
    ragdolls: () => [...ragdolls.all],
    spawnRagdoll: (ragdoll) => ragdolls.spawn(ragdoll),
    destroyRagdolls: (unwanted) => ragdolls.destroy(unwanted),
  };
}
