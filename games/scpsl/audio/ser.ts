import { defineMethod, type Declarations } from "../../../runtime/declare/index.js";
import type { Env } from "../../../runtime/engine/env.js";
import { ScriptError } from "../../../runtime/errors.js";
import { quote } from "../../../runtime/values/show.js";
import { Vector3 } from "../../../runtime/values/vector.js";
import * as arg from "../arg.js";
import type { Speaker, SpeakerSettings } from "./model.js";

const speakerName = arg.text("speaker");
const clipName = arg.text("clip");
const volume = arg.number("volume", { min: 0, default: 1 });
const reach = [
  arg.number("minDistance", { min: 0, default: 5 }),
  arg.number("maxDistance", { min: 0, default: 15 }),
  arg.bool("isStereo", { default: true }),
] as const;
const audience = [
  arg.livePlayers("listeners", { optional: true }),
  arg.bool("updateListeners", { default: false }),
] as const;

function existingSpeaker({ host }: Env<"speaker">, name: string): Speaker {
  const speaker = host.speaker(name);
  if (speaker) return speaker;
  throw new ScriptError(`There is no speaker called ${quote(name)}. Make it first, as with Speaker.CreateGlobal.`);
}

/** A speaker that has the name already stays as it is. */
function createSpeaker(
  env: Env<"speaker" | "createSpeaker">,
  settings: SpeakerSettings,
  listeners: arg.PlayerSource | undefined,
  update: boolean,
): void {
  if (env.host.speaker(settings.name)) return;
  env.host.createSpeaker({ ...settings, listeners: listeners && !update ? arg.frozen(listeners) : listeners });
}

export const audio: Declarations = {
  group: "Audio",
  renamed: {
    PlayAudio: "Audio.Play",
    LoadAudio: "Audio.Load",
    IsAudioLoaded: "Audio.IsLoaded",
    IsPlayingAudio: "Audio.IsPlaying",
    CreateGlobalSpeaker: "Speaker.CreateGlobal",
    CreatePlayerAttachedSpeaker: "Speaker.CreatePlayerAttached",
    DestroySpeaker: "Speaker.Destroy",
    SpeakerExists: "Speaker.Exists",
  },
  methods: [
    defineMethod({
      name: "Audio.Load",
      summary: "Makes an .ogg file playable under a clip name. A name that is loaded already keeps its file.",
      params: [arg.text("file"), clipName],
      needs: ["hasClip", "loadClip"],
      run({ host }, file, clip) {
        if (host.hasClip(clip)) return;
        if (!file.toLowerCase().endsWith(".ogg"))
          throw new ScriptError(
            `Audio.Load takes only .ogg files, and ${quote(file)} is not one. Write the name with its ending.`,
          );
        host.loadClip(clip, file);
      },
    }),
    defineMethod({
      name: "Audio.IsLoaded",
      summary: "Whether a clip has this name.",
      params: [clipName],
      returns: "bool",
      needs: ["hasClip"],
      run: ({ host }, clip) => host.hasClip(clip),
    }),
    defineMethod({
      name: "Audio.Play",
      summary: "Plays a loaded clip through a speaker.",
      params: [speakerName, clipName, arg.bool("loop", { default: false })],
      needs: ["speaker", "hasClip", "playClip"],
      run(env, name, clip, loop) {
        const speaker = existingSpeaker(env, name);
        if (!env.host.hasClip(clip))
          throw new ScriptError(`There is no audio clip called ${quote(clip)}. Load it first with Audio.Load.`);
        env.host.playClip(speaker, clip, loop);
      },
    }),
    defineMethod({
      name: "Audio.Stop",
      summary: "Stops everything that a speaker is playing.",
      params: [speakerName],
      needs: ["speaker", "stopClips"],
      run: (env, name) => env.host.stopClips(existingSpeaker(env, name)),
    }),
    defineMethod({
      name: "Audio.IsPlaying",
      summary: "Whether a speaker is playing anything.",
      params: [speakerName],
      returns: "bool",
      needs: ["speaker"],
      run: (env, name) => existingSpeaker(env, name).isPlaying,
    }),
    defineMethod({
      name: "Speaker.CreateGlobal",
      summary: "Makes a speaker that is as loud everywhere, for everyone or for some players.",
      params: [speakerName, volume, ...audience],
      needs: ["speaker", "createSpeaker"],
      run: (env, name, volume, listeners, update) => createSpeaker(env, { name, volume }, listeners, update),
    }),
    defineMethod({
      name: "Speaker.CreateOnPosition",
      summary: "Makes a speaker that is heard around a point.",
      params: [speakerName, arg.number("x"), arg.number("y"), arg.number("z"), volume, ...reach, ...audience],
      needs: ["speaker", "createSpeaker"],
      run(env, name, x, y, z, volume, minDistance, maxDistance, isSpatial, listeners, update) {
        const place = { at: new Vector3(x, y, z), minDistance, maxDistance, isSpatial };
        createSpeaker(env, { name, volume, place }, listeners, update);
      },
    }),
    defineMethod({
      name: "Speaker.CreatePlayerAttached",
      summary: "Makes a speaker that follows a player, and goes when they leave.",
      params: [arg.player("player"), speakerName, volume, ...reach, ...audience],
      needs: ["speaker", "createSpeaker"],
      run(env, at, name, volume, minDistance, maxDistance, isSpatial, listeners, update) {
        const place = { at, minDistance, maxDistance, isSpatial };
        if (at.isConnected) createSpeaker(env, { name, volume, place }, listeners, update);
      },
    }),
    defineMethod({
      name: "Speaker.Exists",
      summary: "Whether a speaker has this name.",
      params: [speakerName],
      returns: "bool",
      needs: ["speaker"],
      run: ({ host }, name) => host.speaker(name) !== undefined,
    }),
    defineMethod({
      name: "Speaker.Destroy",
      summary: "Removes a speaker, if there is one with this name.",
      params: [speakerName],
      needs: ["speaker", "destroySpeaker"],
      run({ host }, name) {
        const speaker = host.speaker(name);
        if (speaker) host.destroySpeaker(speaker);
      },
    }),
  ],
};
