import type { EffectHost } from "../../../games/scpsl/effects/host.js";
import { ENUMS } from "../../../games/scpsl/enums.js";
import { SERVER } from "../../../games/scpsl/players/create-player.js";
import { nameFinder } from "../../../runtime/declare/arg.js";
import type { World } from "../../world/world.js";
import { ActiveEffect, Effects } from "./effects.js";

const findEffectName = nameFinder(ENUMS.EffectType, true);

export function effectHost(world: World): EffectHost {
  world.samples.set("Effect", (player = SERVER, wanted) => {
    const name = findEffectName(wanted ?? player.effects[0]?.name ?? "MovementBoost");
    return name && (player.effects.find((effect) => effect.name === name) ?? new ActiveEffect(world, player, name));
  });

  return { setEffect: (...args) => world.part(Effects).set(...args) };
}
