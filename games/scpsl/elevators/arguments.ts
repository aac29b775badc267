import { isKind } from "../../../runtime/declare/arg.js";
import type { Param } from "../../../runtime/declare/index.js";
import { ENUMS } from "../enums.js";
import { several } from "../map/arguments.js";
import type { Elevator } from "./model.js";

export function elevators(name: string): Param<readonly Elevator[]> {
  return several(name, {
    noun: "elevator",
    expects: "an elevator's name or an Elevator reference",
    references: ["ref:Elevator"],
    choices: ENUMS.ElevatorGroup,
    needs: ["elevators"],
    referred: (value) => (isKind(value, "Elevator") ? [value] : undefined),
    named: ({ host }, wanted) => host.elevators().filter(({ group }) => !wanted || group === wanted),
  });
}
