import {
  defineMembers,
  defineMethod,
  property,
  type Declarations,
  type Param,
} from "../../../runtime/declare/index.js";
import { defineReferenceInfo } from "../../../runtime/declare/info.js";
import { add } from "../../../runtime/values/decimal.js";
import { Duration } from "../../../runtime/values/value.js";
import * as arg from "../arg.js";
import { ENUMS, type Enum } from "../enums.js";
import { Settable } from "../properties.js";
import { waveEvents } from "./events.js";
import { findWave, type RespawnWave } from "./model.js";

const waveName: Param<Enum<"Wave">> = {
  ...arg.member("wave", "Wave"),
  convert(value) {
    const wave = typeof value === "string" ? findWave(value) : undefined;
    return wave ?? arg.rejectName(value, ENUMS.Wave);
  },
  renamed: (word) => (findWave(word)?.toLowerCase() === word.toLowerCase() ? undefined : findWave(word)),
};
const setOrChange = arg.options("mode", ["set", "changeBy"]);
const settable = new Settable<RespawnWave>();

export const waves: Declarations = {
  group: "Respawn waves",
  events: waveEvents,
  methods: [
    defineMethod({
      name: "SpawnWave",
      summary: "Brings spectators back with a wave, when its vehicle has arrived or at once.",
      params: [waveName, arg.options("mode", ["withAnimation", "instant"], { default: "withAnimation" })],
      needs: ["wave", "spawnWave"],
      run: ({ host }, name, mode) => host.spawnWave(host.wave(name), mode === "withAnimation"),
    }),
    defineMethod({
      name: "PlayWaveEffect",
      summary: "Shows a wave's helicopter or van arriving, with nobody in it.",
      params: [waveName],
      needs: ["wave", "playWaveEffect"],
      run: ({ host }, name) => host.playWaveEffect(host.wave(name)),
    }),
    defineMethod({
      name: "GetWaveTimer",
      summary: "The time until a wave is due.",
      params: [waveName],
      returns: "duration",
      needs: ["wave"],
      run: ({ host }, name) => host.wave(name).timeLeft,
    }),
    defineMethod({
      name: "WaveRespawnTime",
      summary: "Changes the time until a wave is due.",
      params: [waveName, arg.options("mode", ["set", "add", "remove"]), arg.duration("time")],
      needs: ["wave", "set"],
      run({ host }, name, mode, ms) {
        const wave = host.wave(name);
        const left = mode === "set" ? ms : wave.timeLeft.ms + (mode === "add" ? ms : -ms);
        host.set(wave, "timeLeft", new Duration(Math.max(0, left)));
      },
    }),
    defineMethod({
      name: "WaveRespawnTokens",
      summary: "Changes how many more times a wave can come by itself.",
      params: [waveName, setOrChange, arg.whole("tokens")],
      needs: ["wave", "set"],
      run({ host }, name, mode, tokens) {
        const wave = host.wave(name);
        host.set(wave, "respawnTokens", mode === "set" ? tokens : add(wave.respawnTokens, tokens));
      },
    }),
    defineMethod({
      name: "WaveInfluence",
      summary: "Changes the influence of a wave's faction, which earns it tokens.",
      params: [waveName, setOrChange, arg.number("influence")],
      needs: ["wave", "set"],
      run({ host }, name, mode, influence) {
        const wave = host.wave(name);
        host.set(wave, "influence", mode === "set" ? influence : add(wave.influence, influence));
      },
    }),
    defineReferenceInfo({
      name: "RespawnWaveInfo",
      summary: "Tells about a wave.",
      portable: "{*wave -> timeLeft}, or another of its properties",
      thing: ["wave", "RespawnWave"],
      options: {
        faction: ["enum:Faction", ({ faction }) => faction],
        maxWaveSize: ["whole", ({ maxWaveSize }) => maxWaveSize],
        respawnTokens: ["whole", ({ respawnTokens }) => respawnTokens],
        influence: ["number", ({ influence }) => influence],
        timeLeft: ["duration", ({ timeLeft }) => timeLeft],
      },
    }),
  ],
  members: [
    defineMembers<RespawnWave>({
      space: "ser",
      owner: "ref:RespawnWave",
      members: {
        faction: property("enum:Faction", "The side that it fights for.", ({ faction }) => faction),
        respawnTokens: property("whole", "How many more times it can come by itself.", (wave) => wave.respawnTokens),
        influence: property("number", "The influence of its faction.", ({ influence }) => influence),
        timeLeft: property("duration", "The time until it is due.", ({ timeLeft }) => timeLeft),
        animationTime: property("number", "The seconds that its vehicle takes.", ({ animationTime }) => animationTime),
        timePassed: property("number", "The seconds that its timer has run.", ({ timePassed }) => timePassed),
        pausedTime: settable.number("pausedTime", "The seconds for which its timer is still held.", { min: 0 }),
        additionalSecondsPerSpawn: settable.number(
          "additionalSecondsPerSpawn",
          "How much later it comes the next time, for each player that it brings.",
        ),
        maxWaveSize: settable.whole("maxWaveSize", "The most players that it brings.", { min: 0 }),
        isForcefullyPaused: settable.bool("isForcefullyPaused", "Whether its timer is held."),
      },
      unsimulated: [
        ..."base defaultRole specialRole".split(" "),
        ..."logicerPercent shotgunPercent maxSergeants sergeantsPercentage maxCaptains captainsPercentage".split(" "),
      ],
    }),
  ],
};
