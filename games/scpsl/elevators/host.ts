import type { Elevator } from "./model.js";

export interface ElevatorHost {
  /** Every elevator. */
  elevators(): readonly Elevator[];
  /** Sends it to its next level, unless it is on its way already. */
  sendElevator(elevator: Elevator): void;
}
