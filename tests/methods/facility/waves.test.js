import { covers } from "../../support/covers.js";
import { codesOf, stage } from "../../support/play.js";
import { cancelling, give, printers } from "./listen.js";

covers("Respawn waves");

function started(files) {
  const players = {
    ada: { role: "Spectator" },
    bo: { role: "Spectator" },
    cy: { role: "Spectator" },
    di: { role: "Overwatch" },
  };
  const game = stage(files, { players, tickRate: 10 });
  game.sim.startRound();
  return give(game, "*mtf", game.sim.host.wave("mtfWave"));
}

const roles = (game) => game.sim.players.map(({ role }) => role);
const UNCHANGED = ["Spectator", "Spectator", "Spectator", "Overwatch"];

test("a wave comes by itself, and spends its token", () => {
  const game = started(
    printers("WaveTeamSelecting", "WaveTeamSelected", "WaveRespawning", "WaveRespawned {AmountOf @evPlayers}"),
  );
  expect(game.wait(317).sim.runtime.isIdle).toBe(true);
  expect(roles(game)).toEqual(UNCHANGED);
  expect(roles(game.wait(1))).toEqual(["NtfCaptain", "NtfSergeant", "NtfPrivate", "Overwatch"]);
  expect(game.prints).toEqual(["WaveTeamSelecting", "WaveTeamSelected", "WaveRespawning", "WaveRespawned 3"]);
  expect(game.show("*mtf -> respawnTokens")).toBe("0");
  expect(game.wait(30).show("GetWaveTimer miniMtfWave")).toBe("2m");
});

test("a wave that is due waits for somebody to die", () => {
  const game = started().run("SetRole @all Tutorial\nWaveRespawnTime chaosWave set 1s").wait(20);
  expect(game.records("wave")).toEqual([]);
  expect(game.run("Kill @ada").wait(14).ada.team).toBe("ChaosInsurgency");
});

test("SpawnWave brings spectators at once, or after the animation", () => {
  expect(started().run("SpawnWave chaosWave instant").ada.role).toBe("ChaosRepressor");
  const game = started().run("*mtf -> maxWaveSize = 1\nSpawnWave mtfWave\nSpawnWave mtfWave");
  expect(roles(game)).toEqual(UNCHANGED);
  game.wait(Number(game.show("*mtf -> animationTime")));
  expect(roles(game)).toEqual(["NtfCaptain", ...UNCHANGED.slice(1)]);
});

test.each(["WaveTeamSelecting", "WaveRespawning"])(
  "cancelling %s costs no token, and is not asked again at once",
  (event) => {
    const game = started({ ...cancelling(event), ...printers(event) })
      .run("WaveRespawnTime mtfWave set 1s")
      .wait(60);
    expect(game.prints).toHaveLength(1);
    expect([roles(game), game.show("*mtf -> respawnTokens")]).toEqual([UNCHANGED, "1"]);
  },
);

test("the timer runs only in a round, with a token and no pause", () => {
  expect(stage().wait(10).show("GetWaveTimer mtfWave")).toBe("5m");
  const game = started();
  const after = (line) => game.run(line).wait(10).show("*mtf -> timeLeft");
  expect(after("WaveRespawnTime mtfWave set 1m")).toBe("50s");
  expect(after("WaveRespawnTime mtfWave add 5s")).toBe("45s");
  expect(after("WaveRespawnTokens mtfWave changeBy -1")).toBe("45s");
  expect(after("WaveRespawnTokens mtfWave set 2")).toBe("35s");
  expect(after("*mtf -> isForcefullyPaused = true")).toBe("35s");
  expect(after("WaveRespawnTime mtfWave remove 1h")).toBe("0s");
  expect([game.show("*mtf -> isForcefullyPaused"), game.records("wave")]).toEqual(["true", []]);
});

test("influence belongs to the faction, and each milestone earns one token", () => {
  const game = started(printers("AchievedMilestone {$evThreshold}"));
  game.run("WaveInfluence miniMtfWave set 90\nWaveInfluence mtfWave set 0.1\nWaveInfluence mtfWave changeBy 90.2");
  expect(game.prints).toEqual(["AchievedMilestone 30", "AchievedMilestone 80"]);
  expect([game.show("*mtf -> influence"), game.show("*mtf -> respawnTokens")]).toEqual(["90.3", "3"]);
  expect(game.sim.host.wave("chaosWave").influence).toBe(0);
  expect(
    started(cancelling("ModifyingFactionInfluence")).run("WaveInfluence mtfWave set 5").show("*mtf -> influence"),
  ).toBe("0");
});

test("RespawnWaveInfo and the properties agree", () => {
  const game = started();
  expect([game.show("*mtf -> faction"), game.show("*mtf -> refName")]).toEqual(["FoundationStaff", "MtfWave"]);
  for (const name of ["faction", "maxWaveSize", "respawnTokens", "influence", "timeLeft"])
    expect(game.show(`RespawnWaveInfo *mtf ${name}`)).toBe(game.show(`*mtf -> ${name}`));
});

test.each([
  ["MtfWave", "mtfWave"],
  ["ntf", "mtfWave"],
  ["ci", "chaosWave"],
  ["primaryChaosWave", "chaosWave"],
  ["ntfMiniWave", "miniMtfWave"],
])("%s names %s", (name, wave) => {
  const game = started().run(`PlayWaveEffect ${name}`);
  expect([game.records("wave"), roles(game)]).toMatchObject([[{ wave, state: "effect" }], UNCHANGED]);
});

test("an unknown wave is refused", () => {
  expect(codesOf("SpawnWave scpWave")).toEqual(["unknown-enum"]);
});

test("a restart forgets a wave on its way", () => {
  const game = started().run("SpawnWave mtfWave\nWaveInfluence mtfWave set 50");
  game.sim.restartRound();
  expect(game.wait(30).records("wave")).toHaveLength(1);
  expect(game.sim.host.wave("mtfWave")).toMatchObject({ influence: 0, respawnTokens: 1 });
});

test("a wave's timer counts up, and can be held for a while", () => {
  const game = started().wait(10);
  game.sim.runtime.env.globals.cell("*wave").value = game.sim.host.wave("mtfWave");
  game.run("*wave -> pausedTime = 20").wait(5);
  expect(["*wave -> timePassed", "*wave -> pausedTime"].map(game.show)).toEqual(["10", "15"]);
  expect(game.wait(25).show("*wave -> timePassed")).toBe("20");
});

test("each player that a wave brings can put off the next", () => {
  const game = stage({}, { players: { ada: { role: "Spectator" }, bo: { role: "Spectator" } } });
  game.sim.runtime.env.globals.cell("*wave").value = game.sim.host.wave("mtfWave");
  game.run("*wave -> additionalSecondsPerSpawn = 15\nSpawnWave mtfWave instant");
  expect(["*wave -> additionalSecondsPerSpawn", "*wave -> timeLeft"].map(game.show)).toEqual(["15", "5m 30s"]);
});
