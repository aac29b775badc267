import { createRuntime } from "../../games/index.js";
import { declaredIn, isGame } from "../../runtime/declare/game.js";
import type { Host } from "../../runtime/host.js";
import { chatGamesHost } from "../minecraft/host.js";
import type { SimOptions } from "../options.js";
import { audioHost } from "../scpsl/audio/host.js";
import { cassieHost } from "../scpsl/cassie/host.js";
import { commandHost } from "../scpsl/commands/host.js";
import { configHost } from "../scpsl/configs/host.js";
import { customRoleHost } from "../scpsl/custom-roles/host.js";
import { databaseHost } from "../scpsl/databases/host.js";
import { decontaminationHost } from "../scpsl/decontamination/host.js";
import { doorHost } from "../scpsl/doors/host.js";
import { effectHost } from "../scpsl/effects/host.js";
import { elevatorHost } from "../scpsl/elevators/host.js";
import { generatorHost } from "../scpsl/generators/host.js";
import { healthHost } from "../scpsl/health/host.js";
import { httpHost } from "../scpsl/http/host.js";
import { intercomHost } from "../scpsl/intercom/host.js";
import { itemHost } from "../scpsl/items/host.js";
import { lightHost } from "../scpsl/lights/host.js";
import { mapHost } from "../scpsl/map/host.js";
import { primitiveHost } from "../scpsl/mer/clients.js";
import { merHost } from "../scpsl/mer/host.js";
import { withOptimizerConfig } from "../scpsl/mer/optimizer-config.js";
import { messageHost } from "../scpsl/messages/host.js";
import { moderationHost } from "../scpsl/moderation/host.js";
import { movementHost } from "../scpsl/movement/host.js";
import { pickupHost } from "../scpsl/pickups/host.js";
import { storePlayerFields } from "../scpsl/players/fields.js";
import { playerHost } from "../scpsl/players/host.js";
import { ragdollHost } from "../scpsl/ragdolls/host.js";
import { roleHost } from "../scpsl/roles/host.js";
import { roomHost } from "../scpsl/rooms/host.js";
import { roundHost } from "../scpsl/round/host.js";
import { hookScps } from "../scpsl/scps/fields.js";
import { teslaHost } from "../scpsl/teslas/host.js";
import { toyHost } from "../scpsl/toys/host.js";
import { ucrHost } from "../scpsl/ucr/host.js";
import { voteHost } from "../scpsl/votes/host.js";
import { warheadHost } from "../scpsl/warhead/host.js";
import { waveHost } from "../scpsl/waves/host.js";
import { coreHost } from "./core.js";
import { World } from "./world.js";

export function createWorld(options: SimOptions): World {
  const world = new World(withOptimizerConfig(options));
  storePlayerFields(world);
  hookScps(world);
  // Parts hear signals in this order, so the map exists before players are put on it. Another order changes traces.
  const host: Host = {
    ...coreHost(world),
    ...messageHost(world),
    ...roundHost(world),
    ...commandHost(world),
    ...mapHost(world),
    ...roomHost(world),
    ...generatorHost(world),
    ...teslaHost(world),
    ...warheadHost(world),
    ...decontaminationHost(world),
    ...waveHost(world),
    ...cassieHost(world),
    ...intercomHost(world),
    ...toyHost(world),
    ...doorHost(world),
    ...elevatorHost(world),
    ...lightHost(world),
    ...audioHost(world),
    ...healthHost(world),
    ...effectHost(world),
    ...roleHost(world),
    ...playerHost(world),
    ...movementHost(world),
    ...moderationHost(world),
    ...ragdollHost(world),
    ...itemHost(world),
    ...pickupHost(world),
    ...databaseHost(world),
    ...configHost(world),
    ...httpHost(world),
    ...customRoleHost(world),
    ...ucrHost(world),
    ...voteHost(world),
    ...primitiveHost(world),
    ...merHost(world),
    ...chatGamesHost(world),
  };
  // The simulated server goes on firing its own events, so a declared game is added to it.
  const methods = declaredIn(options).map((each) => (isGame(each) ? { ...each, keepsBuiltIn: true } : each));
  Object.assign(world, { host, runtime: createRuntime({ ...options, game: undefined, methods, host }) });
  world.signal("newMap");
  return world;
}
