import type { UserGroup } from "../../../games/scpsl/moderation/model.js";
import type { Player } from "../../../runtime/values/value.js";
import type { World } from "../../world/world.js";
import { onSetPlayer, store } from "../players/fields.js";

/** Permissions come from a rank on a real server, so they stand for one. */
export function opensRemoteAdmin({ groupName, permissions }: Pick<Player, "groupName" | "permissions">): boolean {
  return groupName !== "" || permissions.length > 0;
}

export function userGroup(name: string): UserGroup {
  return { kind: "UserGroup", name };
}

export function hookRanks(world: World): void {
  onSetPlayer(world, "groupName", (player, name) => {
    const event = { player, group: name === "" ? undefined : userGroup(name) };
    if (!world.emit("GroupChanging", event)) return;
    if (!player.isConnected) return;
    store(world, player, "groupName", event.group?.name ?? "");
    player.hasRemoteAdminAccess = opensRemoteAdmin(player);
    world.emit("GroupChanged", { player, group: userGroup(player.groupName) });
  });
}
