import type { OutsideHost } from "../../../games/scpsl/unsorted/host/outside.js";
import type { World } from "../world.js";
import { Configs } from "./configs.js";
import { CustomRoles } from "./custom-roles.js";
import type { DataFolder } from "./data-folder.js";
import { Databases } from "./databases.js";
import type { Network } from "./network.js";
import { Requests } from "./requests.js";
import type { ResponseEntry } from "./responses.js";
import { UcrRoles, type UcrRoleDefinition } from "./ucr.js";
import { Votes } from "./votes.js";

export { Requests, Votes };
export type { DataFolder, Network, ResponseEntry, UcrRoleDefinition };

export interface OutsideOptions {
  /** Without it, databases are kept in memory and there are no configs. */
  readonly data?: DataFolder;
  /** Without it, no request is sent for real. */
  readonly network?: Network;
  /** The first that matches a request answers it. */
  readonly responses?: readonly ResponseEntry[];
  /** The roles of the plugin UncomplicatedCustomRoles. Without them, any id is accepted. */
  readonly ucrRoles?: readonly UcrRoleDefinition[];
}

export function outsideHost(world: World): OutsideHost {
  const databases = world.part(Databases);
  const configs = world.part(Configs);
  const requests = world.part(Requests);
  const customRoles = world.part(CustomRoles);
  const ucrRoles = world.part(UcrRoles);
  const votes = world.part(Votes);
  return {
    openDatabase: (name) => databases.open(name),
    createDatabase: (name) => databases.create(name),
    readConfig: (name) => configs.read(name),
    request: (request, done) => requests.send(request, done),
    customRoles: () => customRoles.roles,
    registerCustomRole: (role) => customRoles.register(role),
    unregisterCustomRole: (role) => customRoles.unregister(role),
    setCustomRole: (player, role) => (role ? customRoles.give(player, role) : customRoles.remove(player)),
    ucrRole: (player) => ucrRoles.of(player),
    setUcrRole: (player, id) => ucrRoles.give(player, id),
    startVote: (vote, done) => votes.start(vote, done),
  };
}
