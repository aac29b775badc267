import { cancellable, notice, type EventVariable, type GameEvent } from "../../../runtime/declare/event.js";
import { playerGroup } from "../player-events.js";

const NEW_ROLE: EventVariable = {
  name: "$evNewRole",
  type: "enum:RoleTypeId",
  optional: false,
  path: ["newRole", "roleTypeId"],
  portable: "{@evPlayer -> role}",
};

// prettier-ignore
export const roleEvents: readonly GameEvent[] = playerGroup([
  notice("ChangedRole", "player oldRole:enum:RoleTypeId newRole:ref:Role changeReason:enum:RoleChangeReason spawnFlags:list:enum:RoleSpawnFlags", "A player got a new role, by spawning, dying or a command.").with({ moreVariables: [NEW_ROLE] }),
  notice("ChangedSpectator", "player oldTarget:player newTarget:player", "A spectator switched to watching somebody else."),
  cancellable("ChangingRole", "player oldRole:ref:Role newRole=:enum:RoleTypeId changeReason=:enum:RoleChangeReason spawnFlags=:list:enum:RoleSpawnFlags", "A player is about to get a new role, by spawning, dying or a command."),
  notice("Escaped", "player oldRole:enum:RoleTypeId newRole:enum:RoleTypeId escapeScenarioType:enum:EscapeScenarioType escapeZone:ref:Bounds", "A player escaped from the facility."),
  cancellable("Escaping", "player oldRole:enum:RoleTypeId newRole=:enum:RoleTypeId escapeScenario=:enum:EscapeScenarioType escapeZone:ref:Bounds", "A player is about to escape from the facility."),
  notice("Spawned", "player role:ref:Role useSpawnPoint:bool spawnLocation:ref:Vector3 horizontalRotation:number", "A player appeared on the map in a new role."),
  cancellable("Spawning", "player role:ref:Role useSpawnPoint=:bool spawnLocation=:ref:Vector3 horizontalRotation=:number", "A player is about to appear on the map in a new role."),
]);
