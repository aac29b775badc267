import { runScenario } from "../../sim/node/scenario.js";
import { project } from "../support/cli.js";

const PLAYERS =
  "players: { ada: { role: ClassD }, bo: { role: ClassD }, cy: { role: NtfCaptain, items: [KeycardO5] } }";
const play = (steps, files = {}, head = PLAYERS) =>
  runScenario(
    project({ ...files, "a.scenario.yml": [head, "steps:", ...steps.map((step) => `  - ${step}`)].join("\n") }).path(
      "a.scenario.yml",
    ),
  );

test.each([
  [
    "kill gets past friendly fire",
    ["kill: { player: bo, attacker: ada }", "saw: { kind: death, player: bo, attacker: ada }"],
  ],
  ["repeat", ["repeat: { times: 3, steps: [hurt: { player: ada, amount: 10 }] }", 'expect: "{@ada -> health} is 70"']],
  [
    "a check after a mark",
    [
      "do: Print one",
      "mark: here",
      "do: Print two",
      "never: { text: one, after: here }",
      "saw: { text: two, after: here }",
    ],
  ],
  [
    "a mark in a repeat",
    ["repeat: { times: 2, steps: [mark: lap, do: Print lap, saw: { text: lap, after: lap, times: 1 }] }"],
  ],
  [
    "a forced coin",
    [
      "give: { player: ada, item: Coin }",
      "force: { coin: [tails, tails, tails] }",
      "repeat: { times: 3, steps: [use: ada] }",
      "never: { kind: flipCoin, isTails: false }",
    ],
  ],
  [
    "a forced Take",
    [
      "repeat: { times: 5, steps: [force: { take: bo }, do: 'Print {Show {Take @all 1}}'] }",
      "saw: { text: bo, times: 5 }",
    ],
  ],
  [
    "a chosen candy",
    [
      "do: [GiveCandy @ada Green, GiveCandy @ada Blue, ForceEquip @ada SCP330]",
      "use: { player: ada, candy: Blue }",
      'expect: "{@ada -> artificialHealth} is 30"',
    ],
  ],
  [
    "a door that needs a card",
    [
      "door: { player: ada, name: EzGateA }",
      "never: { kind: door }",
      "door: { player: cy, name: EzGateA }",
      "saw: { kind: door, action: open }",
    ],
  ],
  ["an escape", ["escape: ada", "saw: { kind: role, player: ada, role: ChaosConscript, reason: Escaped }"]],
  ["a generator", ["generator: { player: cy }", "wait: 126s", "saw: { kind: generator, state: engaged }"]],
  [
    "SCP-914",
    [
      "give: { player: ada, item: KeycardJanitor }",
      "scp914: { player: ada, knob: Fine }",
      "saw: { kind: giveItem, item: KeycardScientist }",
    ],
  ],
  [
    "the warhead",
    ["warhead: { player: cy }", "warhead: { player: ada, action: stop }", "saw: { kind: warhead, state: stopped }"],
  ],
])("%s", async (_, steps) => {
  expect((await play(steps)).failures).toEqual([]);
});

test("a number of players, who play by themselves", async () => {
  const { failures } = await play(
    ["round: start", "wait: 40m", "saw: { kind: join, player: Player10 }", "saw: { kind: round, state: ended }"],
    {},
    "players: 10\nbots: true",
  );
  expect(failures).toEqual([]);
});

test("a failed check says where scripts are waiting", async () => {
  const { failures } = await play(["round: start", "saw: { text: late }"], {
    "slow.ser": "!-- OnEvent RoundStarted\nwait 5s\nPrint late",
  });
  expect(failures[0].details.at(-1)).toMatch(/slow\.ser:2.*'wait' step/);
});

test("a broken script is a warning until the scenario reaches it", async () => {
  const files = { "good.ser": "Print hi", "bad.ser": "!-- OnEvent Death\nPrnt oh" };
  expect(await play(["run: good"], files)).toMatchObject({
    failures: [],
    warnings: [expect.stringContaining("bad.ser:2")],
  });
  expect(await play(["kill: ada"], files)).toMatchObject({
    failures: [{ line: 2, message: expect.stringContaining("Prnt") }],
    warnings: [],
  });
});
