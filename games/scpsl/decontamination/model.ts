import type { Duration } from "../../../runtime/values/value.js";

export interface Decontamination {
  readonly kind: "Decontamination";
  readonly status: "enabled" | "disabled" | "forced";
  readonly hasStarted: boolean;
  readonly timeLeft: Duration;
  /** What the panels of the light containment elevators show. Empty for their own text. */
  readonly elevatorText: string;
}
