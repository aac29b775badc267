import { createSim } from "../../sim/index.js";
import { build } from "../support/play.js";

function playRound(seed, files = {}, players = 20) {
  const sim = createSim({ seed });
  sim.load(build(files));
  sim.fill(players, true);
  sim.startBots();
  sim.startRound();
  while (sim.host.round().phase === "inProgress" && sim.time < 45 * 60_000) sim.advance(1000);
  return sim;
}

const endOf = ({ trace }) => trace.find(({ kind, state }) => kind === "round" && state === "ended");

test("every round ends, and each side wins some", () => {
  const winners = Array.from({ length: 30 }, (_, seed) => endOf(playRound(seed + 1))?.leadingTeam);
  expect(winners).not.toContain(undefined);
  expect(winners).toEqual(expect.arrayContaining(["Anomalies", "FacilityForces", "ChaosInsurgency"]));
});

test("a seed gives the same round again", () => {
  expect(playRound(7).trace).toEqual(playRound(7).trace);
  expect(playRound(7).trace).not.toEqual(playRound(8).trace);
});

test("they use the whole facility, with true values in each event", () => {
  const tests = {
    InteractedDoor: "{*evDoor -> isValid}",
    InteractedElevator: "{@evPlayer -> isAlive}",
    PickedUpItem: "{*evItem -> inInventory}",
    UsedItem: "{@evPlayer -> isAlive}",
    Escaped: '$evOldRole is "ClassD" or $evOldRole is "Scientist"',
    ActivatedGenerator: "{*evGenerator -> activating}",
    ProcessedPlayer: '{@evPlayer -> roomRef -> name} is "Lcz914"',
    InteractedWarheadLever: "$evEnabled",
    WaveRespawned: "{AmountOf @evPlayers} > 0",
  };
  const script = Object.entries(tests).map(([event, test]) => `!-- OnEvent ${event}\nif ${test}\nPrint ${event}\nend`);
  const records = [1, 2, 3, 4].flatMap((seed) => playRound(seed, script.join("\n")).trace);
  expect(new Set(records.filter(({ kind }) => kind === "print" || kind === "error").map(({ text }) => text))).toEqual(
    new Set(Object.keys(tests)),
  );
});

test("they use commands and custom items, and vote", () => {
  const { trace } = playRound(1, {
    "poll.ser":
      '!-- CustomCommand poll\n-- globalMaxUses 1\nPrint {Vote.StartAndWait "Go?" _ {Vote.CreateOption go "Go"}}',
    "charm.yml": "id: 5\nname: Charm\nitem: Coin\narguments:\n  OnFlippedCoin: Log flipped",
  });
  expect(trace.filter(({ kind }) => kind === "print").map(({ text }) => text)).toEqual(
    expect.arrayContaining(["go", "flipped"]),
  );
});

test("a locked round goes on, and an ended one restarts", () => {
  expect(endOf(playRound(1, "!-- OnEvent RoundStarted\nSetRoundLock true", 4))).toBeUndefined();
  const sim = playRound(1, {}, 4);
  sim.advance(40_000);
  expect(sim.trace.filter(({ kind }) => kind === "round").map(({ state }) => state)).toEqual([
    "started",
    "ended",
    "restarted",
    "started",
  ]);
});
