// Finds the parts of the map that a scenario's `event` step hands to scripts.
import type { Room } from "../../../games/scpsl/rooms/model.js";
import type { Player } from "../../../runtime/values/value.js";
import type { World } from "../../world/world.js";

function placeNames(rooms: readonly (Room | null)[]): string[] {
  return rooms.flatMap((room) => (room ? [room.name, room.zone] : []));
}

/** Finds a thing by its own name, else by its room or zone. Without a name, one in the player's room comes first. */
export function samplePlaced<Thing extends { kind: string }>(
  world: World,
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

export function ownRoom({ room }: { room: Room | null }): (Room | null)[] {
  return [room];
}
