import { compile } from "../../compiler/index.js";
import { standardLibrary } from "../../games/library.js";
import * as parts from "../../games/parts.js";
import { declareMethod } from "../../games/plugin-methods.js";
import { createRuntime, defineGame, libraryOf, property } from "../../runtime/core.js";
import { build, diagnose, stage } from "../support/play.js";

const game = defineGame({
  name: "Pitch",
  enums: { Side: ["Red", "Blue"] },
  events: {
    GoalScored: {
      summary: "A goal.",
      cancellable: true,
      variables: { player: "player", ball: "ref:Ball", "distance?": "number" },
    },
  },
  things: { Ball: { speed: property("number", "Metres a second.", (ball) => ball.speed) } },
  playerProperties: { side: property("enum:Side", "Their side.", (player) => player.side) },
  playerVariables: { "@reds": { summary: "The red side.", holds: (player) => player.side === "Red" } },
});

const players = [
  ["ada", "Red"],
  ["bo", "Blue"],
].map(([name, side]) => ({ kind: "Player", name, side, isConnected: true }));

function running(script) {
  const prints = [];
  const runtime = createRuntime({
    library: libraryOf(),
    game,
    host: { players: () => players, print: (text) => prints.push(text) },
  });
  runtime.load(build(script, { game }));
  return { runtime, prints };
}

test("its events, things, properties and player variables run", () => {
  const { runtime, prints } = running(
    '!-- OnEvent GoalScored\nPrint "{@evPlayer -> name} {*evBall -> speed} {Show @reds} {Show {Filter @all side "Blue"}}"\nIsAllowed false',
  );
  expect(runtime.emit("GoalScored", { player: players[0], ball: { kind: "Ball", speed: 9 } })).toBe(false);
  expect(prints).toEqual(["ada 9 ada bo"]);
  expect(() => runtime.emit("GoalScord")).toThrow(/closest one is GoalScored/);
});

test.each([
  ["!-- OnEvent GoalScord", "GoalScored"],
  ["!-- OnEvent GoalScored\n$x = *evBall -> sped", "speed"],
  ["!-- OnEvent GoalScored\n$x = @evPlayer -> sied", "side"],
  ['!-- OnEvent GoalScored\nif {@evPlayer -> side} is "Rde"\nend', "Red"],
])("%j is told of %s", (script, name) => {
  expect(diagnose(script, { game })).toMatchObject([{ hint: `The closest one is ${name}.` }]);
});

test("it takes the place of the built-in games, unless it keeps them", () => {
  expect(compile("Heal @all", { game }).code).toBeUndefined();
  expect(compile("Heal @reds", { game: { ...game, keepsBuiltIn: true } }).diagnostics).toEqual([]);
});

test("a host can fire a custom trigger", () => {
  const { runtime, prints } = running('!-- OnCustomTrigger whistle\nPrint "{@sender -> name} {$half}"');
  expect([runtime.trigger("whistle", { player: players[1], with: { half: 2 } }), runtime.trigger("horn")]).toEqual([
    true,
    false,
  ]);
  expect(prints).toEqual(["bo 2"]);
});

test("a declared method can return players", () => {
  const methods = [declareMethod({ name: "Team.Members", returns: "players", result: "@classDPlayers" })];
  expect(stage({}, { methods }).show("Show {Team.Members}")).toBe("ada");
});

test("every group with something to run can be imported from serc/parts", () => {
  const library = standardLibrary();
  const missing = library.groups.filter((group) => !Object.values(parts).includes(library.sourceOf(group)));
  expect(missing.map(({ group }) => group)).toEqual(["Enums"]);
});
