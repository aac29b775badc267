import type { ElevatorHost } from "../../../games/scpsl/elevators/host.js";
import type { Elevator } from "../../../games/scpsl/elevators/model.js";
import type { World } from "../../world/world.js";
import { FacilityMap } from "../map/facility-map.js";
import { samplePlaced } from "../map/samples.js";
import type { SimElevator } from "./elevator.js";

/** The stages of a ride, and how long each lasts. */
const RIDE: readonly (readonly [Elevator["sequence"], ms: number])[] = [
  ["DoorClosing", 1000],
  ["MovingAway", 2000],
  ["Arriving", 2000],
  ["DoorOpening", 1000],
];

export function elevatorHost(world: World): ElevatorHost {
  const map = world.part(FacilityMap);
  samplePlaced(
    world,
    "Elevator",
    () => map.elevators,
    ({ doors }) => doors.flatMap(({ rooms }) => rooms),
    ({ group }) => group,
  );
  world.samples.set("ElevatorPanel", () => ({ kind: "ElevatorPanel" }));

  function ride(elevator: SimElevator, stage: number): void {
    const oldSequence = elevator.sequence;
    const [newSequence, ms] = RIDE[stage] ?? ["Ready"];
    elevator.sequence = newSequence;
    if (newSequence === "DoorOpening") elevator.doors[elevator.level].move(true);
    if (stage < RIDE.length) world.after(ms, () => ride(elevator, stage + 1));
    world.emit("ElevatorSequenceChanged", { elevator, oldSequence, newSequence });
  }

  return {
    elevators: () => map.elevators,
    sendElevator(elevator: SimElevator) {
      if (elevator.sequence !== "Ready") return;
      const level = (elevator.level + 1) % elevator.doors.length;
      elevator.doors[elevator.level].move(false);
      elevator.goingUp = level > elevator.level;
      elevator.level = level;
      world.record("elevator", { target: elevator.label, level });
      ride(elevator, 0);
    },
  };
}
