import { serLibrary } from "../games/scpsl/ser.js";
import type { EventField, EventPayload, GameEvent } from "../runtime/declare/event.js";
import { isA, itemOf } from "../runtime/declare/types.js";
import type { Player } from "../runtime/values/value.js";
import { Color } from "../runtime/values/value.js";
import { Quaternion, Vector3 } from "../runtime/values/vector.js";
import type { World } from "./world/world.js";

/** A thing of a kind that the world does not simulate is a bare reference, with only the properties that all have. */
export function sampleThing(world: World, kind: string, player: Player | undefined, wanted?: string): unknown {
  if (kind === "Vector3") return player?.position ?? Vector3.zero;
  if (kind === "Quaternion") return Quaternion.none;
  const sample = world.samples.get(kind);
  return sample ? (sample(player, wanted) ?? (wanted === undefined ? { kind } : undefined)) : { kind };
}

function sampleField(world: World, { name, type }: EventField, player: Player | undefined): unknown {
  if (type === "player")
    return name === "player" ? player : (world.players.find((other) => other !== player) ?? player);
  if (type === "players") return world.players;
  if (type.startsWith("ref:")) return sampleThing(world, type.slice("ref:".length), player);
  if (type === "enum:RoleTypeId") return player?.role ?? "ClassD";
  if (type.startsWith("enum:")) return serLibrary.enums.get(type.slice("enum:".length))?.[0] ?? "None";
  if (isA(type, "collection"))
    return itemOf(type) === "enum:RoleSpawnFlags" ? ["AssignInventory", "UseSpawnpoint"] : [];
  return type === "bool" ? name === "isAllowed" : type === "number" ? 0 : type === "color" ? new Color(1, 1, 1) : "";
}

/** Fills in every field that the event always has and that `given` lacks. Its player is by default the first one. */
export function completePayload(world: World, event: GameEvent, given: EventPayload): EventPayload {
  const player = (given.player as Player | undefined) ?? world.players[0];
  const payload = { ...given };
  for (const field of event.fields) if (!field.optional) payload[field.name] ??= sampleField(world, field, player);
  if (payload.attacker && payload.damageHandler)
    payload.damageHandler = { ...payload.damageHandler, attacker: payload.attacker };
  return payload;
}
