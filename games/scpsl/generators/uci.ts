import type { Declarations } from "../../../runtime/declare/index.js";
import { classTable, hostList, instanceTable } from "../uci/tables.js";

const PLACE = "Position Rotation";

export const generatorTables: Declarations = {
  group: "UCI facility",
  members: [
    instanceTable("ref:Generator", {
      shared: `${PLACE} Room IsOpen IsUnlocked Activating Engaged RemainingTime TotalActivationTime RequiredPermissions
        IsDestroyed`,
      unsimulated: "ServerInteract PlayerDeniedBeep Spawn Destroy",
    }),
    classTable(
      "Generator",
      { List: hostList("ref:Generator", "Every generator.", "generators", (host) => host.generators()) },
      "Dictionary Get TryGetFromRoom",
    ),
  ],
};
