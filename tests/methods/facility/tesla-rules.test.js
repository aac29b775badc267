import { covers } from "../../support/covers.js";
import { stage } from "../../support/play.js";
import { cancelling, printers } from "./listen.js";

covers("Tesla rules");

function isShocked(game, player = game.ada) {
  game.sim.host.teleport(player, game.sim.host.teslas()[0].position);
  game.wait(1);
  return player.role === "Spectator";
}

test("a gate fires at whoever comes to it, but not at the middle of its room", () => {
  const game = stage(printers("IdlingTesla", "IdledTesla", "TriggeringTesla", "TriggeredTesla")).run(
    "TPRoom @bo HczTesla",
  );
  expect([isShocked(game), game.bo.role]).toEqual([true, "NtfCaptain"]);
  expect(game.prints).toEqual(["IdlingTesla", "IdledTesla", "TriggeringTesla", "TriggeredTesla"]);
});

test("a gate holds its fire when cancelled or resting", () => {
  expect(isShocked(stage(cancelling("TriggeringTesla")))).toBe(false);
  expect(isShocked(stage().run("&all = GetFromMap teslas\n*gate = &all -> first\n*gate -> inactiveTime = 5"))).toBe(
    false,
  );
});

test.each([
  ["AddTeslaIgnoreRule @ada", false],
  ["AddTeslaIgnoreRule @bo", true],
  ["AddTeslaIgnoreRule @ada a\nRemoveTeslaIgnoreRule b", false],
  ["AddTeslaIgnoreRule @ada a\nAddTeslaIgnoreRule @ada a\nRemoveTeslaIgnoreRule a", true],
  ["AddTeslaIgnoreRule @ada a\nAddTeslaIgnoreRule @ada\nRemoveTeslaIgnoreRule", true],
  ["IgnoredPlayersByTesla set @ada\nIgnoredPlayersByTesla add @bo", false],
  ["IgnoredPlayersByTesla set @ada\nIgnoredPlayersByTesla set @bo", true],
  ["IgnoredPlayersByTesla set @all\nIgnoredPlayersByTesla remove @ada", true],
  ["IgnoredPlayersByTesla set @ada\nResetIgnoredPlayersByTesla", true],
  ["IgnoredRolesByTesla set Scientist Tutorial\nSetRole @ada Tutorial", false],
  ["IgnoredRolesByTesla add ClassD\nResetIgnoredRolesByTesla", true],
  ["IgnoredTeamsByTesla add ClassD\nResetIgnoredRolesByTesla", false],
  ["IgnoredTeamsByTesla add ClassD\nResetIgnoredTeamsByTesla", true],
])("after %j, a shock is %s", (lines, expected) => {
  expect(isShocked(stage().run(lines))).toBe(expected);
});

test.each([
  ["AddTeslaIgnoreRule @all", false],
  ["AddTeslaIgnoreRule @all _ false", true],
])("after %s, a shock for a latecomer is %s", (line, expected) => {
  const game = stage().run(line);
  expect(isShocked(game, game.sim.join("cy", { role: "ClassD" }))).toBe(expected);
});

test("rules end with the round", () => {
  const { sim } = stage().run("AddTeslaIgnoreRule @ada");
  sim.restartRound();
  expect(sim.host.teslaRules()).toEqual([]);
});
