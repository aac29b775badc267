import { memberMethod } from "../../../runtime/declare/index.js";
import type { Declarations } from "../../../runtime/declare/library.js";
import { classTable, hostList, instanceTable } from "../uci/tables.js";
import type { Ragdoll } from "./model.js";

const ragdoll = instanceTable<Ragdoll>("ref:Ragdoll", {
  shared: "Role Nickname DamageHandler Position Rotation Scale Serial IsConsumed IsDestroyed",
  members: {
    Destroy: memberMethod({
      summary: "Takes it off the map.",
      needs: ["destroyRagdolls"],
      run: (body, { host }) => host.destroyRagdolls([body]),
    }),
  },
  unsimulated: "IsRevivableBy Freeze UnFreeze",
});

export const ragdollTables: Declarations = {
  group: "UCI roles, effects, damage and ragdolls",
  members: [
    ragdoll,
    classTable(
      "Ragdoll",
      { List: hostList("ref:Ragdoll", "The bodies on the map.", "ragdolls", (host) => host.ragdolls()) },
      "Dictionary SpawnRagdoll Get",
    ),
  ],
};
