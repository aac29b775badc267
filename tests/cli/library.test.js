import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { eventTypes } from "../../editor/reference/event-types.js";
import { standardLibrary } from "../../games/library.js";
import { project } from "../support/cli.js";

const importsOf = (folder) =>
  /import \{ (.*) \} from "serc\/parts"/.exec(folder.read("dist/library.js"))[1].split(", ");

function built(files, ...args) {
  const folder = project(files).linkSerc();
  expect(folder.serc("build", ...args).status).toBe(0);
  return folder;
}

test.each([
  [{ "a.ser": "!-- OnEvent Death\nPrint 1" }, ["output"]],
  [{ "a.yml": "win: 'sound: ENTITY_VILLAGER_YES;'" }, ["chatGamesDeclarations"]],
  [{ "a.yml": "win: 'sound: random;'" }, ["chatGamesDeclarations", "knownSounds"]],
])("the library of %j imports %j", (files, names) => expect(importsOf(built(files, "."))).toEqual(names));

test("the examples give the same trace with their own library as with all of it", () => {
  const folder = built({}, resolve("examples"));
  folder.write({
    "main.mjs": `import { createRuntime } from "serc/core";
      import { createSim } from "serc/sim";
      import scripts from "./dist/index.js";
      import library from "./dist/library.js";
      const [whole, partial] = [createSim(), createSim()];
      Object.assign(partial.world, { runtime: createRuntime({ library, host: partial.world.host }) });
      const traces = [whole, partial].map((sim) => {
        sim.load(scripts.filter(({ name }) => name !== "arena"));
        sim.fill(10, true);
        sim.startBots();
        sim.startRound();
        sim.advance(240_000);
        return sim.trace;
      });
      console.log(JSON.stringify(traces));`,
  });
  const { stdout, stderr } = folder.node("main.mjs");
  expect(stderr).toBe("");
  const [whole, partial] = JSON.parse(stdout);
  expect(whole.filter(({ source }) => source !== "server").length).toBeGreaterThan(20);
  expect(partial).toEqual(whole);
});

test("a script called library keeps its name", () => {
  expect(built({ "library.ser": "Print 1" }, ".").read("dist/library.js")).toContain("from library.ser");
});

test("a game given with --declare serves check and docs", () => {
  const folder = project({
    "game.mjs": `import { defineGame } from "serc/core";
      export default defineGame({ name: "Pitch", events: { GoalScored: { summary: "The ball is in." } } });`,
    "a.ser": "!-- OnEvent GoalScord",
  }).linkSerc();
  expect(folder.serc("check", "a.ser", "--declare", "game.mjs").stdout).toContain("closest one is GoalScored");
  expect(folder.serc("docs", "GoalScored", "--declare", "game.mjs").stdout).toContain("The ball is in.");
});

test("the events' types are up to date", () => {
  expect(readFileSync("games/event-types.ts", "utf8").replaceAll("\r\n", "\n")).toBe(eventTypes(standardLibrary()));
});
