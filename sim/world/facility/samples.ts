// The things that a scenario's `event` step hands to scripts.
import type { Room } from "../../../games/scpsl/unsorted/model/facility.js";
import { findWave } from "../../../games/scpsl/unsorted/model/waves.js";
import type { Player } from "../../../runtime/values/value.js";
import type { World } from "../world.js";
import { FacilityMap } from "./map.js";
import { Toys } from "./toys.js";

/** Events carry these, but nothing of them is simulated. */
const OPAQUE_KINDS = [
  "AlphaWarheadSyncInfo",
  "BlastDoor",
  "BreakableWindow",
  "ElevatorPanel",
  "Locker",
  "LockerChamber",
  "PocketTeleport",
];

function placeNames(rooms: readonly (Room | null)[]): string[] {
  return rooms.flatMap((room) => (room ? [room.name, room.zone] : []));
}

export function registerSamples(world: World): void {
  const map = world.part(FacilityMap);
  const toys = world.part(Toys);

  /** Finds a thing by its own name, else by its room or zone. Without a name, one in the player's room comes first. */
  function register<Thing extends { kind: string }>(
    kind: string,
    all: () => readonly Thing[],
    roomsOf: (thing: Thing) => readonly (Room | null)[],
    nameOf?: (thing: Thing) => string,
  ): void {
    world.samples.set(kind, (player: Player | undefined, wanted) => {
      const things = all();
      if (wanted === undefined)
        return things.find((thing) => player && roomsOf(thing).includes(player.room)) ?? things[0];
      return (
        things.find((thing) => nameOf?.(thing) === wanted) ??
        things.find((thing) => placeNames(roomsOf(thing)).includes(wanted))
      );
    });
  }

  const ownRoom = ({ room }: { room: Room | null }): (Room | null)[] => [room];
  register(
    "Room",
    () => map.rooms,
    (room) => [room],
  );
  register("Camera", () => map.rooms.flatMap(({ cameras }) => cameras), ownRoom);
  register("Generator", () => world.host.generators(), ownRoom);
  register("Tesla", () => world.host.teslas(), ownRoom);
  register(
    "Elevator",
    () => map.elevators,
    ({ doors }) => doors.flatMap(({ rooms }) => rooms),
    ({ group }) => group,
  );
  for (const kind of ["Door", "Gate", "CheckpointDoor"]) {
    const doors = (): typeof map.doors => map.doors.filter((door) => kind === "Door" || door.kind === kind);
    register(
      kind,
      doors,
      ({ rooms }) => rooms,
      ({ doorName }) => doorName,
    );
  }

  world.samples.set("RespawnWave", (_, wanted = "mtfWave") => {
    const name = findWave(wanted);
    return name && world.host.wave(name);
  });
  for (const kind of ["InteractableToy", "ShootingTargetToy"] as const) {
    world.samples.set(kind, (_, wanted) => {
      const made = [...toys.all].filter((toy) => toy.kind === kind);
      if (wanted !== undefined) return made.find(({ netId }) => String(netId) === wanted);
      return made.at(-1) ?? toys.create(kind, { isSpawned: true });
    });
  }
  for (const kind of OPAQUE_KINDS) world.samples.set(kind, () => ({ kind }));
}
