import { analyse } from "../../compiler/project.js";
import { Explorer } from "../../sim/scenario/explore/explorer.js";
import { distinctFindings } from "../../sim/scenario/explore/shrink.js";
import { allowErrors } from "../support/unexpected-errors.js";

// They are what the explorer looks for, and each test checks its findings.
beforeEach(() => allowErrors());

const CRASH = "$share = 10 / {AmountOf @filmmakerPlayers}";
const command = (name, ...rest) => [`!-- CustomCommand ${name}`, ...rest];
const stage = (name, from, to) => command(name, `if {VarExists $stage}`, `if $stage is ${from}`, to, "end", "end");

const PLANTED = {
  "two typed words": command(
    "vault",
    "-- arguments verb what",
    'if "{$verb}" is "open" and "{$what}" is "sesame"',
    CRASH,
    "end",
  ),
  "an exact number": command(
    "pin",
    "-- arguments code",
    'if {$code -> valType} isnt "Number"',
    "stop",
    "end",
    "if $code * 3 + 1 is 14197",
    CRASH,
    "end",
  ),
  "three commands in order": [
    ...command("one", "global $stage = 1"),
    ...stage("two", 1, "global $stage = 2"),
    ...stage("three", 2, CRASH),
  ],
  "a vote's outcome": [
    "!-- OnEvent RoundStarted",
    '$map = Vote.StartAndWait "Map?" _ {Vote.CreateOption a "A"} {Vote.CreateOption b "B"} {Vote.CreateOption c "C"}',
    'if $map is "c"',
    CRASH,
    "end",
  ],
  "a seventh kill": [
    "!-- OnEvent Death",
    "-- require @evAttacker",
    '$kills = {GetPlayerData @evAttacker "kills" 0} + 1',
    'SetPlayerData @evAttacker "kills" $kills',
    "if $kills is 7",
    CRASH,
    "end",
  ],
  "a role with an item": [
    "!-- OnEvent Hurt",
    'if {@evPlayer -> role} is "ChaosMarauder" and {@evPlayer -> heldItem} is "Lantern"',
    CRASH,
    "end",
  ],
  "one draw in a thousand": ["!-- OnEvent Joined", "if {Random 1 1000} is 777", CRASH, "end"],
  "a divisor that a typed number makes zero": command(
    "cut",
    "-- arguments n",
    'if {$n -> valType} is "Number"',
    "$share = 10 / ($n - 37)",
    "end",
  ),
};

async function search(text, rounds) {
  const explorer = new Explorer(analyse([{ path: "a.ser", text }], {}), { players: 8, seed: 1 });
  for (let round = 0; round < rounds && explorer.findings.size === 0; round++) await explorer.playRound();
  return distinctFindings(explorer.findings.values(), explorer.roundSettings);
}

test.each(Object.entries(PLANTED))("it finds the failure behind %s", async (_, lines) => {
  const line = lines.findIndex((each) => each.startsWith("$share")) + 1;
  expect(await search(lines.join("\n"), 400)).toMatchObject([
    { source: `a.ser:${line}`, text: expect.stringContaining("divided by zero") },
  ]);
});

test("it forces no draw that could never come", async () => {
  expect(await search(["!-- OnEvent Joined", "if {Random 1 10} is 11", CRASH, "end"].join("\n"), 60)).toEqual([]);
});

test("one fault that shows on two lines is one finding", async () => {
  expect(await search('!-- OnEvent RoundStarted\nPrint "{$lost}"\nPrint "Again: {$lost}"', 5)).toMatchObject([
    { source: "a.ser:2" },
  ]);
});
