import { prefixFor, type Type } from "../../declare/types.js";
import type { EventField, GameEvent } from "./event.js";
import { playerEvents } from "./player.js";
import { schematicEvents } from "./schematic.js";
import { scpEvents } from "./scp.js";
import { serverEvents } from "./server.js";

export type { EventField, EventPayload, GameEvent } from "./event.js";

export const EVENTS: ReadonlyMap<string, GameEvent> = new Map(
  [...playerEvents, ...serverEvents, ...scpEvents, ...schematicEvents].map((event) => [event.name, event]),
);

/** Also finds an event by the name that the published specification gives it, such as `PlayerDying`. */
export function findEvent(name: string): GameEvent | undefined {
  const shortened = name.startsWith("Player") ? EVENTS.get(name.slice("Player".length)) : undefined;
  return EVENTS.get(name) ?? (shortened?.group === "Player" ? shortened : undefined);
}

/** A SER variable that an event supplies. */
export interface EventVariable {
  readonly name: string;
  readonly type: Type;
  readonly optional: boolean;
  /** Where the payload holds it. */
  readonly path: readonly string[];
  /** Set when only the published specification has it: what works on a real server. */
  readonly portable?: string;
}

const DAMAGE: EventVariable = {
  name: "$evDamage",
  type: "number",
  optional: false,
  path: ["damageHandler", "damage"],
  portable: "{*evDamageHandler -> damage}",
};

const SPECIFIED_VARIABLES: Partial<Record<string, EventVariable>> = {
  Hurting: DAMAGE,
  Hurt: DAMAGE,
  ChangedRole: {
    name: "$evNewRole",
    type: "enum:RoleTypeId",
    optional: false,
    path: ["newRole", "roleTypeId"],
    portable: "{@evPlayer -> role}",
  },
};

export function fieldVariable({ name, type, optional }: EventField): EventVariable {
  return { name: `${prefixFor(type)}ev${name[0].toUpperCase()}${name.slice(1)}`, type, optional, path: [name] };
}

export function eventVariables(event: GameEvent): EventVariable[] {
  const specified = SPECIFIED_VARIABLES[event.name];
  return [...event.fields.map(fieldVariable), ...(specified ? [specified] : [])];
}
