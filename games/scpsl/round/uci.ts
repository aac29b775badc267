import { memberMethod, property, type Declarations, type Member } from "../../../runtime/declare/index.js";
import { Duration } from "../../../runtime/values/value.js";
import { serverMessageMembers } from "../messages/uci.js";
import { everyone, hostPlayer, playerCount } from "../players/uci.js";
import type { Members } from "../properties.js";
import * as param from "../uci/params.js";
import { Statics } from "../uci/statics.js";
import { classTable, order } from "../uci/tables.js";

const flag = param.bool("value");

const server = new Statics("server");
const round = new Statics("round");
const tickRate = (): Member<unknown> => property("number", "The ticks in a second.", (_, { clock }) => clock.tickRate);

const serverMembers: Members<unknown> = {
  Players: { ...everyone(), portable: "Player.ReadyList" },
  PlayerCount: playerCount(),
  Host: hostPlayer(),
  MaxPlayers: server.field("whole", "maxPlayers", "Its number of slots.", param.whole("slots", { min: 0 })),
  FriendlyFire: server.field("bool", "friendlyFire", "Whether players can hurt their own side.", flag),
  ServerListName: server.field("text", "name", "Its name in the server list.", param.text("name")),
  Port: server.read("whole", "The port that it listens on.", ({ port }) => port),
  IpAddress: server.read("text", "Its address.", ({ ip }) => ip),
  Tps: tickRate(),
  MaxTps: tickRate(),
  ...serverMessageMembers,
  RunCommand: memberMethod({
    summary: "Runs a command as the server console. Its answer is not returned.",
    params: [param.text("command")],
    needs: ["runCommand"],
    run: (_, { host }, line) => host.runCommand(line, undefined),
  }),
  Restart: order("restartRound", "Restarts the round. Players stay connected.", "redirectPort"),
  Shutdown: memberMethod({
    summary: "Runs the console command exit. The simulator records it and carries on.",
    params: param.ignored("redirectPort"),
    needs: ["runCommand"],
    run: (_, { host }) => host.runCommand("exit", undefined),
  }),
};

const roundMembers: Members<unknown> = {
  IsRoundStarted: round.read("bool", "Whether it has left the lobby.", ({ phase }) => phase !== "lobby"),
  IsRoundInProgress: round.read("bool", "Whether it is being played.", ({ phase }) => phase === "inProgress"),
  IsRoundEnded: round.read("bool", "Whether it is over.", ({ phase }) => phase === "ended"),
  IsLocked: round.field("bool", "isLocked", "Whether it is kept from ending.", flag),
  IsLobbyLocked: round.field("bool", "isLobbyLocked", "Whether it is kept from starting.", flag),
  Duration: round.read("duration", "The time since it started.", ({ duration }) => new Duration(duration)),
  SurvivingSCPs: property(
    "whole",
    "How many SCPs are alive, not counting SCP-049-2.",
    (_, { host }) => host.players().filter(({ team, role }) => team === "SCPs" && role !== "Scp0492").length,
    { needs: ["players"] },
  ),
  Start: order("startRound", "Starts it from the lobby."),
  Restart: order("restartRound", "Goes back to the lobby with a new map.", "fast", "overrideAction", "action"),
  End: memberMethod({
    summary: "Ends it, and tells whether it did. A locked round needs `force`.",
    params: [param.bool("force", { default: false })],
    returns: "bool",
    needs: ["round", "endRound"],
    run(_, { host }, force) {
      const { phase, isLocked } = host.round();
      if (phase !== "inProgress" || (isLocked && !force)) return false;
      host.endRound();
      return host.round().phase === "ended";
    },
  }),
};

export const serverClasses: Declarations = {
  group: "UCI server, round and warhead",
  members: [
    classTable(
      "Server",
      serverMembers,
      `ReservedSlots DefaultPermissionProvider SpawnProtectDuration IdleModeActive PauseIdleMode IdleModeAvailable
      AchievementsEnabled PlayerListName PlayerListNameRefreshRate IsTransparentlyModded CategoryLimits AmmoLimits
      RemoteAdminCommandHandler ClientCommandHandler GameConsoleCommandHandler ShutdownState BanPlayer KickPlayer
      BanUserId BanIpAddress UnbanUserId UnbanIpAddress IsPlayerBanned GetAllBannedPlayers`,
    ),
    classTable(
      "Round",
      roundMembers,
      `CanRoundEnd KeepRoundOnOne ExtraTargets ScpTargetsAmount TotalDeaths KilledBySCPs EscapedClassD EscapedScientists
      ChangedIntoZombies RestartSilently`,
    ),
  ],
};
