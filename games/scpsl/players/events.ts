import { cancellable, notice, type GameEvent } from "../../../runtime/declare/event.js";
import { playerGroup } from "../player-events.js";

// prettier-ignore
export const playerEvents: readonly GameEvent[] = playerGroup([
  notice("ChangedNickname", "player oldNickname?:text newNickname?:text", "A player's display name changed."),
  cancellable("ChangingNickname", "player oldNickname?:text newNickname?=:text", "A player's display name is about to change."),
  notice("Joined", "player", "A player connected to the server."),
  notice("Left", "player", "A player disconnected from the server."),
  notice("PreAuthenticated", "userId:text ipAddress:text expiration:number flags:list:enum:CentralAuthPreauthFlags region:text signature?:list:number connectionRequest:ref:ConnectionRequest readerStartPosition:number", "Somebody who is connecting passed the server's first checks."),
  cancellable("PreAuthenticating", "canJoin=:bool userId:text ipAddress:text expiration:number flags:list:enum:CentralAuthPreauthFlags region:text signature?:list:number connectionRequest:ref:ConnectionRequest readerStartPosition:number forceReject=:bool customReject?=:ref:NetDataWriter", "Somebody who is connecting is about to pass the server's first checks."),
  notice("ReceivedAchievement", "player? achievement:enum:AchievementName", "The server granted a player an achievement."),
  notice("ValidatedVisibility", "player target:player isVisible=:bool", "The game decided whether a player can see the target."),
]);
