import { defineInfo, defineMethod, type Declarations } from "../../../runtime/declare/index.js";
import { Duration } from "../../../runtime/values/value.js";
import * as arg from "../arg.js";
import { roundEvents } from "./events.js";

export const round: Declarations = {
  group: "Round and server",
  events: roundEvents,
  renamed: { RoundLock: "SetRoundLock", LobbyLock: "SetLobbyLock", FriendlyFire: "SetFriendlyFire" },
  methods: [
    defineMethod({
      name: "StartRound",
      summary: "Starts the round from the lobby.",
      needs: ["startRound"],
      run: ({ host }) => host.startRound(),
    }),
    defineMethod({
      name: "EndRound",
      summary: "Ends the round.",
      needs: ["endRound"],
      run: ({ host }) => host.endRound(),
    }),
    defineMethod({
      name: "RestartRound",
      summary: "Goes back to the lobby with a new map. Every script stops.",
      needs: ["restartRound"],
      run: ({ host }) => host.restartRound(),
    }),
    defineInfo({
      name: "RoundInfo",
      summary: "Tells how far the round has come.",
      needs: ["round"],
      options: {
        hasStarted: ["bool", ({ host }) => host.round().phase !== "lobby"],
        isInProgress: ["bool", ({ host }) => host.round().phase === "inProgress"],
        hasEnded: ["bool", ({ host }) => host.round().phase === "ended"],
        duration: ["duration", ({ host }) => new Duration(host.round().duration)],
      },
    }),
    defineMethod({
      name: "SetRoundLock",
      summary: "Keeps the round from ending by itself, or lets it again.",
      params: [arg.bool("isLocked")],
      needs: ["round", "set"],
      run: ({ host }, isLocked) => host.set(host.round(), "isLocked", isLocked),
    }),
    defineMethod({
      name: "SetLobbyLock",
      summary: "Keeps the round from starting by itself, or lets it again.",
      params: [arg.bool("isLocked")],
      needs: ["round", "set"],
      run: ({ host }, isLocked) => host.set(host.round(), "isLobbyLocked", isLocked),
    }),
    defineMethod({
      name: "SetFriendlyFire",
      summary: "Lets players hurt their own side, or stops them.",
      params: [arg.bool("enabled")],
      needs: ["server", "set"],
      run: ({ host }, enabled) => host.set(host.server(), "friendlyFire", enabled),
    }),
    defineInfo({
      name: "ServerInfo",
      summary: "Tells about the server.",
      needs: ["server", "players"],
      options: {
        ip: ["text", ({ host }) => host.server().ip],
        port: ["whole", ({ host }) => host.server().port],
        name: ["text", ({ host }) => host.server().name],
        playerCount: ["whole", ({ host }) => host.players().length],
        maxPlayers: ["whole", ({ host }) => host.server().maxPlayers],
        tps: ["number", ({ clock }) => clock.tickRate],
        maxTps: ["number", ({ clock }) => clock.tickRate],
        isVerified: ["bool", ({ host }) => host.server().isVerified],
      },
    }),
  ],
};
