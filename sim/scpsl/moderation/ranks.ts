import type { UserGroup } from "../../../games/scpsl/moderation/model.js";
import type { World } from "../../world/world.js";
import { onSetPlayer, store } from "../players/fields.js";

/** The ranks that a new server has. */
const STAFF_RANKS = ["owner", "admin", "moderator"];

export function isStaffRank(rank: string): boolean {
  return STAFF_RANKS.includes(rank);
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
    player.hasRemoteAdminAccess = isStaffRank(player.groupName);
    world.emit("GroupChanged", { player, group: userGroup(player.groupName) });
  });
}
