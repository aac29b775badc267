import { covers } from "../../support/covers.js";
import { stage } from "../../support/play.js";

covers("Audio");

const ready = (speaker = "Speaker.CreateGlobal pa") => stage().run(`Audio.Load "alarm.ogg" alarm\n${speaker}`);
const isPlaying = (game) => game.show("Audio.IsPlaying pa");

test("a clip plays for five seconds, and a loop until it is stopped", () => {
  const game = ready().run("Audio.Play pa alarm");
  expect([isPlaying(game.wait(4.9)), isPlaying(game.wait(0.1))]).toEqual(["true", "false"]);
  expect(isPlaying(game.run("Audio.Play pa alarm true\nAudio.Play pa alarm").wait(60))).toBe("true");
  expect(isPlaying(game.run("Audio.Stop pa"))).toBe("false");
});

test("the earlier names work", () => {
  const game = stage().run(
    'LoadAudio "music/a.OGG" a\nCreateGlobalSpeaker pa 50%\nCreatePlayerAttachedSpeaker @ada own\nPlayAudio pa a\nDestroySpeaker own',
  );
  expect(["IsAudioLoaded a", "IsAudioLoaded b", "IsPlayingAudio pa", "SpeakerExists own"].map(game.show)).toEqual([
    "true",
    "false",
    "true",
    "false",
  ]);
});

test("the trace has where a speaker is and who hears it", () => {
  const game = ready("Speaker.CreateOnPosition pa 1 2 3 50% _ 20 _ @bo").run(
    "Speaker.CreateGlobal pa\nAudio.Play pa alarm",
  );
  expect(game.records("speaker")).toMatchObject([
    { speaker: "pa", volume: 0.5, at: { x: 1, y: 2, z: 3 }, minDistance: 5, maxDistance: 20 },
  ]);
  expect(game.records("audio").at(-1)).toMatchObject({ action: "play", clip: "alarm", to: ["bo"] });
});

test("a speaker goes with its player, and with the round; clips stay", () => {
  const game = ready().run("Speaker.CreatePlayerAttached @bo own\nSpeaker.Destroy nothing");
  game.sim.leave(game.bo);
  expect(["Speaker.Exists own", "Speaker.Exists pa"].map(game.show)).toEqual(["false", "true"]);
  game.sim.restartRound();
  expect(["Speaker.Exists pa", "Audio.IsLoaded alarm"].map(game.show)).toEqual(["false", "true"]);
});

test.each([
  ["Audio.Play other alarm", /no speaker called "other"/],
  ["Audio.Play pa other", /no audio clip called "other"/],
  ["Audio.Stop other", /no speaker/],
  ["$on = Audio.IsPlaying other", /no speaker/],
  ['Audio.Load "a.mp3" a', /\.ogg/],
])("%s fails", (line, message) => {
  expect(ready().attempt(line)).toEqual([expect.stringMatching(message)]);
});

test("the specification's example of an error is caught", () => {
  const game = stage().run(
    'attempt\nPlayAudio "invalid speaker" "invalid clip name"\non_error with $msg\nPrint "Error occurred: {$msg}"\nend',
  );
  expect(game.prints).toEqual([expect.stringMatching(/^Error occurred: .*invalid speaker/)]);
});
