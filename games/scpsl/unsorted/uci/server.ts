// The classes for what there is one of: the server, the round and the warhead.
import type { Param, Type } from "../../../../runtime/declare/index.js";
import { memberMethod, property, setter, type Declarations, type Member } from "../../../../runtime/declare/index.js";
import type { ValueOf } from "../../../../runtime/declare/types.js";
import type { Host } from "../../../../runtime/host.js";
import { Duration } from "../../../../runtime/values/value.js";
import * as param from "../../uci/params.js";
import { classTable, order, type Members } from "../../uci/tables.js";
import { broadcast, BROADCAST_PARAMS } from "./player-methods.js";
import { everyone, hostPlayer, playerCount } from "./player.js";

type Singleton = "server" | "round" | "warhead";
type StateOf<Name extends Singleton> = ReturnType<Host[Name]>;

/** Declares static properties from the state that one host function gives. */
class Statics<Name extends Singleton> {
  constructor(private readonly name: Name) {}

  read<T extends Type>(type: T, summary: string, get: (state: StateOf<Name>) => NoInfer<ValueOf<T>>): Member<unknown> {
    return { type, summary, needs: [this.name], get: (_, { host }) => get(host[this.name]() as StateOf<Name>) };
  }

  setter<Field extends keyof StateOf<Name> & string>(
    field: Field,
    takes: Param<StateOf<Name>[Field]>,
  ): Member<unknown>["setter"] {
    return setter(takes, [this.name as Singleton, "set"], (_, value, { host }) =>
      host.set(host[this.name]() as StateOf<Name>, field, value),
    );
  }

  field<Field extends keyof StateOf<Name> & string>(
    type: Type,
    field: Field,
    summary: string,
    takes: Param<StateOf<Name>[Field]>,
  ): Member<unknown> {
    const member = this.read("any", summary, (state) => state[field] as ValueOf<"any">);
    return { ...member, type, setter: this.setter(field, takes) };
  }
}

const flag = param.bool("value");
const server = new Statics("server");
const round = new Statics("round");
const warhead = new Statics("warhead");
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
  SendBroadcast: memberMethod({
    summary: "Shows text at the top of everybody's screen. The flags do nothing.",
    params: BROADCAST_PARAMS,
    needs: ["players", "broadcast", "clearBroadcasts"],
    run: (_, env, text, ms, _flags, clearsPrevious) => broadcast(env, env.host.players(), text, ms, clearsPrevious),
  }),
  ClearBroadcasts: memberMethod({
    summary: "Takes down the broadcasts of one player, or of everybody.",
    params: [param.player("player", param.OPTIONAL)],
    needs: ["players", "clearBroadcasts"],
    run: (_, { host }, player) => host.clearBroadcasts(player ? [player] : host.players()),
  }),
  SendAdminChatMessage: memberMethod({
    summary: "Writes a line in the console of everybody who has Remote Admin access.",
    params: [param.text("text"), ...param.ignored("isSilent")],
    needs: ["players", "consoleMessage"],
    run(_, { host }, text) {
      for (const player of host.players()) if (player.hasRemoteAdminAccess) host.consoleMessage(player, text, "green");
    },
  }),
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

const timeLeft = param.seconds("seconds");

const warheadMembers: Members<unknown> = {
  IsDetonated: warhead.read("bool", "Whether it has gone off.", ({ isDetonated }) => isDetonated),
  IsDetonationInProgress: warhead.read(
    "bool",
    "Whether it is counting down.",
    (it) => it.hasStarted && !it.isDetonated,
  ),
  IsLocked: warhead.field("bool", "isLocked", "Whether its countdown cannot be stopped.", flag),
  IsAuthorized: warhead.field("bool", "isAuthorized", "Whether the cover of its button is open.", flag),
  LeverStatus: warhead.field("bool", "isArmed", "Whether its lever is on.", flag),
  DetonationTime: {
    ...warhead.read("number", "The seconds left. Setting them starts the countdown.", (it) => it.timeLeft.ms / 1000),
    setter: warhead.setter("timeLeft", {
      ...timeLeft,
      convert: (given, env) => new Duration(timeLeft.convert(given, env)),
    }),
  },
  Start: order("startWarhead", "Starts the countdown.", "isAutomatic", "suppressSubtitles", "activator"),
  Stop: order("stopWarhead", "Stops the countdown, unless it is locked or too late.", "activator"),
  Detonate: order("detonateWarhead", "Sets it off now."),
  Shake: order("shakeScreens", "Shakes every screen as the detonation does."),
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
    classTable(
      "Warhead",
      warheadMembers,
      `BaseController BaseNukesitePanel BaseOutsidePanel BlastDoors Exists CooldownTime ForceCountdownToggle
      DeadManSwitchRemaining DeadManSwitchMaxTime Scenario ScenarioType StartScenarios ResumeScenarios
      DeadmanSwitchScenario OpenBlastDoors CloseBlastDoors`,
    ),
  ],
};
