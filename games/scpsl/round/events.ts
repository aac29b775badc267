import { cancellable, group, notice, type GameEvent } from "../../../runtime/declare/event.js";

// prettier-ignore
export const roundEvents: readonly GameEvent[] = group("Server", [
  notice("PluginsEnabled", "", "The server finished enabling its plugins."),
  notice("RoundEnded", "leadingTeam:enum:LeadingTeam showSummary=:bool", "The round ended."),
  cancellable("RoundEnding", "leadingTeam=:enum:LeadingTeam", "The round is about to end."),
  notice("RoundEndingConditionsCheck", "canEnd=:bool", "The game is checking whether the round can end."),
  notice("RoundRestarted", "", "The server is restarting for a new round."),
  notice("RoundStarted", "", "The round started."),
  cancellable("RoundStarting", "", "The round is about to start."),
  notice("Shutdown", "", "The server is shutting down."),
  notice("WaitingForPlayers", "", "The lobby opened: the map is ready, and the round has not started."),
]);
