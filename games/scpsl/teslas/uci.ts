import type { Declarations } from "../../../runtime/declare/index.js";
import { classTable, hostList, instanceTable } from "../uci/tables.js";

const PLACE = "Position Rotation";

export const teslaTables: Declarations = {
  group: "UCI facility",
  members: [
    instanceTable("ref:Tesla", {
      shared: `${PLACE} Room InactiveTime`,
      unsimulated:
        "IsPlayerInIdleRange IsPlayerInRange IsAnyPlayerInIdleRange IsAnyPlayerInRange Trigger InstantTrigger",
    }),
    classTable(
      "Tesla",
      { List: hostList("ref:Tesla", "Every tesla gate.", "teslas", (host) => host.teslas()) },
      "Dictionary Get TryGet",
    ),
  ],
};
