import { ENUMS } from "../../../games/scpsl/enums.js";
import type { RoleHost } from "../../../games/scpsl/roles/host.js";
import { createRole } from "../../../games/scpsl/roles/model.js";
import { nameFinder } from "../../../runtime/declare/arg.js";
import { names, type World } from "../../world/world.js";
import { onSetPlayer } from "../players/fields.js";
import { Roles } from "./roles.js";

const findRole = nameFinder(ENUMS.RoleTypeId, true);

export function roleHost(world: World): RoleHost {
  const roles = world.part(Roles);
  onSetPlayer(world, "role", (player, role) => world.host.setRole(player, role, "RemoteAdmin", ["All"]));
  world.samples.set("Role", (player, wanted) => {
    if (wanted === undefined) return player?.roleRef ?? createRole("ClassD");
    const role = findRole(wanted);
    return role && createRole(role);
  });

  return {
    setRole: (player, role, reason, flags) => roles.change(player, role, reason, flags),
    setAppearance(player, role, viewers) {
      if (player.isConnected) world.record("appearance", { player: player.name, role, to: names(viewers) });
    },
  };
}
