import { cancellable, group, notice, type GameEvent } from "../../../runtime/declare/event.js";

// prettier-ignore
export const waveEvents: readonly GameEvent[] = [
  ...group("Server", [
    notice("AchievedMilestone", "faction:enum:Faction threshold:number milestoneIndex:number", "A faction's influence reached a milestone."),
    cancellable("AchievingMilestone", "faction:enum:Faction threshold:number milestoneIndex:number", "A faction's influence is about to reach a milestone."),
    notice("ModifiedFactionInfluence", "faction:enum:Faction influence:number", "A faction's influence changed."),
    cancellable("ModifyingFactionInfluence", "faction=:enum:Faction influence=:number", "A faction's influence is about to change."),
    notice("WaveRespawned", "wave:ref:RespawnWave players:players", "A wave of reinforcements spawned."),
    cancellable("WaveRespawning", "wave:ref:RespawnWave spawningPlayers:players roles:list:ref:KeyValuePair", "A wave of reinforcements is about to spawn."),
    notice("WaveTeamSelected", "wave:ref:RespawnWave", "The game chose which wave comes next."),
    cancellable("WaveTeamSelecting", "wave=:ref:RespawnWave", "The game is about to choose which wave comes next."),
  ]),
  ...group("Objective", [
    notice("ActivatedGeneratorCompleted", "generator:ref:Generator player faction:enum:Faction influenceToGrant:number timeToGrant:number sendToPlayers:bool", "A faction was rewarded for a generator that a player activated."),
    cancellable("ActivatingGeneratorCompleting", "generator:ref:Generator player faction:enum:Faction influenceToGrant:number timeToGrant:number sendToPlayers:bool", "A faction is about to be rewarded for a generator that a player activated."),
    notice("Completed", "player faction:enum:Faction influenceToGrant:number timeToGrant:number sendToPlayers:bool", "A faction was rewarded for an objective of any sort."),
    cancellable("Completing", "player= faction=:enum:Faction influenceToGrant=:number timeToGrant=:number sendToPlayers=:bool", "A faction is about to be rewarded for an objective of any sort."),
    notice("DamagedScpCompleted", "target:player player faction:enum:Faction influenceToGrant:number timeToGrant:number sendToPlayers:bool", "A faction was rewarded for damage to an SCP."),
    cancellable("DamagingScpCompleting", "target:player player faction:enum:Faction influenceToGrant:number timeToGrant:number sendToPlayers:bool", "A faction is about to be rewarded for damage to an SCP."),
    notice("EscapedCompleted", "oldRole:enum:RoleTypeId newRole:enum:RoleTypeId player faction:enum:Faction influenceToGrant:number timeToGrant:number sendToPlayers:bool", "A faction was rewarded for an escape."),
    cancellable("EscapingCompleting", "oldRole:enum:RoleTypeId newRole:enum:RoleTypeId player faction:enum:Faction influenceToGrant:number timeToGrant:number sendToPlayers:bool", "A faction is about to be rewarded for an escape."),
    notice("KilledEnemyCompleted", "target:player player faction:enum:Faction influenceToGrant:number timeToGrant:number sendToPlayers:bool", "A faction was rewarded for killing an enemy."),
    cancellable("KillingEnemyCompleting", "target:player player faction:enum:Faction influenceToGrant:number timeToGrant:number sendToPlayers:bool", "A faction is about to be rewarded for killing an enemy."),
    notice("PickedScpItemCompleted", "item:ref:Item player faction:enum:Faction influenceToGrant:number timeToGrant:number sendToPlayers:bool", "A faction was rewarded for picking up an SCP item."),
    cancellable("PickingScpItemCompleting", "item:ref:Item player faction:enum:Faction influenceToGrant:number timeToGrant:number sendToPlayers:bool", "A faction is about to be rewarded for picking up an SCP item."),
  ]),
];
