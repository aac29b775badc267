import type { PlayerHost } from "../../../games/scpsl/players/host.js";
import type { World } from "../../world/world.js";
import { onSetPlayer, store } from "./fields.js";
import { Roster } from "./roster.js";

function hookDisplayName(world: World): void {
  onSetPlayer(world, "displayName", (player, name) => {
    const oldNickname = player.displayName === player.name ? undefined : player.displayName;
    const event = { player, oldNickname, newNickname: name || undefined };
    if (!world.emit("ChangingNickname", event)) return;
    if (!player.isConnected) return;
    store(world, player, "displayName", event.newNickname || player.name);
    world.emit("ChangedNickname", event);
  });
}

export function playerHost(world: World): PlayerHost {
  const roster = world.part(Roster);
  hookDisplayName(world);
  return {
    addDummy: (name) => roster.addDummy(name),
    removeDummy: (dummy) => roster.leave(dummy),
  };
}
