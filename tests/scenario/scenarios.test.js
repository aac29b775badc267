import { allowErrors } from "../support/unexpected-errors.js";
import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { STEP_HELP } from "../../sim/scenario/help.js";
import { runScenario } from "../../sim/node/scenario.js";
import { project } from "../support/cli.js";
import { lines } from "../support/play.js";

const examples = readdirSync("examples", { recursive: true }).map((name) => join("examples", name));
const scenarios = examples.filter((name) => name.endsWith(".scenario.yml"));

test("every example passes its scenario, and every script among them is played", async () => {
  const played = new Set();
  for (const path of scenarios) {
    const { failures, coverage } = await runScenario(path, { coverage: true });
    expect(failures).toEqual([]);
    for (const { path: script, ran } of coverage) if (ran.size > 0) played.add(script);
  }
  const scripts = examples.filter(
    (name) => /\.(ser|yml)$/.test(name) && !scenarios.includes(name) && !dirname(name).includes("data"),
  );
  expect(scripts.filter((name) => !played.has(name))).toEqual([]);
});

const SCRIPTS = {
  "reward.ser": 'Print "won {$prize}"',
  "medic.ser": "!-- CustomCommand medic\n-- availableFor Player\n-- arguments amount\nHeal @sender $amount",
};
const PLAYERS = "players:\n  ada: { role: ClassD, health: 40 }\n  bo: { role: NtfCaptain, items: [Medkit] }\nsteps:";

/** The first step is on line 5. */
function playSteps(steps, scripts = SCRIPTS) {
  const folder = project({ ...scripts, "a.scenario.yml": lines(PLAYERS, ...steps.map((step) => `  - ${step}`)) });
  return runScenario(folder.path("a.scenario.yml"));
}

test.each([
  [["command: { player: ada, line: medic 20 }", "expect: '{@ada -> health} is 60'"]],
  [
    [
      "round: start",
      `expect: '{@ada -> role} is "ClassD"'`,
      "expect: '{@ada -> itemCount} is 0'",
      "expect: '{@bo -> itemCount} is 1'",
    ],
  ],
  [
    [
      "join: { player: cy, role: Scientist }",
      "expect: '{AmountOf @all} is 3'",
      "leave: cy",
      "expect: '{AmountOf @all} is 2'",
    ],
  ],
  [["give: { player: ada, item: Medkit }", "use: { player: ada }", "expect: '{@ada -> health} is 100'"]],
  [
    [
      "hurt: { player: ada, attacker: bo, amount: 500 }",
      "saw: { kind: death }",
      "expect: '{@ada -> isAlive} is false'",
    ],
  ],
  [["run: { name: reward, with: { prize: 5 } }", "saw: { kind: print, text: won 5 }", "never: { kind: broadcast }"]],
  [
    [
      "force: { random: 3 }",
      "force: { chance: true }",
      'do: Print "{Random 1 1000000} {Chance 0.01%}"',
      "saw: { text: 3 true }",
    ],
  ],
  [
    [
      "do: |\n      wait 5s\n      Broadcast @all 1s late",
      "wait: 4s",
      "never: { text: late }",
      "wait: 1s",
      "saw: { to: bo, text: late }",
    ],
  ],
  [
    [
      'do: Hint @ada 5s "a<br>b"',
      "do: Hint @all 5s c",
      "saw: { to: '@ADA', duration: 5s, times: 2 }",
      "saw: { text: a<br>b }",
      "saw: { kind: death, times: 0 }",
    ],
  ],
  [
    [
      "give: { player: ada, item: Coin }",
      "drop: ada",
      "pickUp: { player: bo, item: Coin }",
      "saw: { kind: pickUp, player: bo, contains: Coi }",
    ],
  ],
  [['do: Hint @ada 1s "<b>hi</b>"', "saw: { text: hi }", "saw: { text: <b>hi</b> }"]],
  [["do: $a = 1 / {AmountOf @scpPlayers}", "saw: { kind: error }"]],
])("%j passes", async (steps) => {
  // The scenario itself fails on an error that it does not expect.
  allowErrors();
  expect((await playSteps(steps)).failures).toEqual([]);
});

test("an event step fires the event with its variables", async () => {
  const { trace } = await playSteps(["event: { name: FlippedCoin, player: ada, isTails: true }"], {
    "a.ser": '!-- OnEvent FlippedCoin\nPrint "{@evPlayer -> name} {$evIsTails}"',
  });
  expect(trace).toContainEqual(expect.objectContaining({ kind: "print", text: "ada true" }));
});

test.each([
  ["expect: '{@ada -> health} is 60'", /60[^]*40/],
  ["saw: { kind: print, text: won 6 }", /won 6[^]*won 5/],
  ["never: { kind: print }", /won 5/],
  ["do: $a = 1 / {AmountOf @scpPlayers}", /divided by zero/],
  ["saw: { kind: print, times: 2 }", /1 time, not 2/],
  ["never: { kind: giveItem, item: Medkitt }", /Medkit/],
  ["never: { kind: hint, to: adda }", /closest one is ada/],
  ["event: { name: InteractingDoor, door: Lcz914Gat }", /Lcz914Gate/],
  ["wiat: 5s", /wait/],
  ["wait: 5", /5s/],
  ["leave: adda", /ada/],
  ["hurt: { player: ada, amuont: 5 }", /amount/],
  ["saw: { kind: brodcast }", /broadcast/],
  ["give: { player: ada, item: Medkitt }", /Medkit/],
  ["event: { name: Deth }", /Death/],
  ["do: Heel @ada", /Heal/],
  ["run: { name: rewrd }", /reward/],
])("%s fails at its line", async (step, message) => {
  allowErrors();
  const { failures } = await playSteps(["run: { name: reward, with: { prize: 5 } }", step]);
  expect(failures).toMatchObject([{ line: 6 }]);
  expect([failures[0].message, ...failures[0].details].join("\n")).toMatch(message);
});

test("a response at the top answers a request made before the players join, and soft failures are listed", async () => {
  const script =
    '!-- OnEvent WaitingForPlayers\n*reply = HTTP.Get "https://example.com/a"\nPrint "{*reply -> n -> asNumber} {*reply -> m}"';
  const { failures, warnings } = await playSteps(
    ["respond: { body: { n: 4 } }", "wait: 1s", "saw: { text: '4 [ERROR]' }"],
    { "a.ser": script },
  );
  expect({ failures, warnings }).toEqual({ failures: [], warnings: [expect.stringMatching(/^a\.ser:3/)] });
});

test("the scenario that serc docs prints can be played", async () => {
  const { failures } = await runScenario(project({ ...SCRIPTS, "a.scenario.yml": STEP_HELP }).path("a.scenario.yml"));
  // Only its broadcast has no script behind it here.
  expect(failures.map(({ line }) => STEP_HELP.split("\n")[line - 1])).toEqual([expect.stringContaining("saw:")]);
});

test("serc test fails on a wrong expectation, and shows the lines that never ran", () => {
  const folder = project({
    "a.ser": "if {AmountOf @all} > 5\n  Print many\nend\nPrint done",
    "a.scenario.yml": "steps:\n  - run: { name: a }\n  - saw: { text: done }",
  });
  folder.write({ "a.scenario.yml": `scripts: [a.ser]\n${folder.read("a.scenario.yml")}`, "unloaded.ser": "Print 1" });
  expect(folder.json("test", ".", "--coverage").coverage).toMatchObject([
    { neverRan: [2] },
    { file: "unloaded.ser", neverRan: [1] },
  ]);
  expect(folder.serc("test", ".").status).toBe(0);
  folder.write({ "b.scenario.yml": "steps:\n  - saw: { text: done }" });
  expect(folder.serc("test", ".")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/b\.scenario\.yml:2[^]*1 passed, 1 failed/),
  });
});
