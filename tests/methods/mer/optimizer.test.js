import { Vector3 } from "../../../runtime/values/vector.js";
import { stage } from "../../support/play.js";
import { FILES, isSolid, seenBy, withData } from "./support.js";

const SPAWN = "global *tower = MER.SpawnSchematic Tower 0 300 0";

function answer(game, line, sender) {
  game.sim.command(line, { sender });
  return game.texts("reply").at(-1);
}

describe("commands", () => {
  test("mero.info counts each primitive once", () => {
    const game = withData().wait(1.5).run(SPAWN);
    expect(answer(game, "mero.info", game.ada).split("\n")).toEqual([
      "Objects: 6 in all, 5 client-side, 1 server-side",
      "CustomSchematic-Tower, spawned at 1.5 s: 6 in all, 5 client-side, 1 server-side, 4 colliders, 2 clusters",
    ]);
  });

  test("mero.clusters gives true heights, and each schematic its own lines", () => {
    const game = withData();
    expect(answer(game, "mero.clusters", game.ada)).toBe("No schematic is spawned.");
    const lines = [
      "CustomSchematic-Tower: 2 clusters",
      "  1 at (0, 301, 0): 3 primitives",
      "  2 at (0, 300, 20): 1 primitive",
    ];
    expect(answer(game.run(SPAWN).run(SPAWN), "mero.clusters", game.ada).split("\n")).toEqual([...lines, ...lines]);
  });

  test("mero.disable keeps new schematics on the server, until it is used again or the round restarts", () => {
    const game = withData().run(SPAWN);
    expect(answer(game, "mero.disable")).toMatch(/are not optimised/);
    game.run(SPAWN);
    expect(answer(game, "mero.d")).toMatch(/are optimised/);
    game.run("MER.SetPosition *tower add 1 0 0\nMER.HideSchematic @ada *tower");
    expect(answer(game, "mero.info", game.ada)).toMatch(/^Objects: 12 in all, 5 client-side, 7 server-side/);
    expect(seenBy(game, game.ada)).toHaveLength(5);
    answer(game, "mero.d");
    game.sim.restartRound();
    expect(game.run(SPAWN).records("schematic").at(-1)).toMatchObject({ action: "spawn", clientSide: 5 });
  });

  test("mero.displayClusters shows the sender spheres as wide as the clusters reach", () => {
    const game = withData().run(SPAWN);
    const spheres = (player) => seenBy(game, player).filter(({ type }) => type === "Sphere");
    expect(answer(game, "mero.displayClusters true", game.bo)).toMatch(/shown/);
    answer(game, "mero.dpc TRUE", game.bo);
    const looks = { scale: { x: 100 }, color: { r: 1, g: 0, b: 1, a: 0.4 }, flags: 2 };
    expect([spheres(game.bo), spheres(game.ada)]).toMatchObject([[looks, looks], []]);
    game.run("MER.SetPosition *tower add 7 0 0");
    expect(spheres(game.bo).map(({ position }) => position.x)).toEqual([7, 7]);
    expect(answer(game, "mero.dpc false", game.bo)).toMatch(/hidden/);
    expect(spheres(game.bo)).toEqual([]);
  });

  test("mero.displayPrimitives gives the sender all or nothing, at any distance", () => {
    const game = withData(FILES, {}, {}).run(SPAWN);
    answer(game, "mero.displayPrimitives true", game.bo);
    expect(seenBy(game, game.bo)).toHaveLength(5);
    answer(game, "mero.dp false", game.bo);
    expect(seenBy(game.wait(1), game.bo)).toEqual([]);
  });

  test("mero.realtimedisplay shows a hint when the numbers change, and keeps nothing waiting", () => {
    const game = withData().run(SPAWN);
    answer(game, "mero.realtimedisplay", game.bo);
    game.wait(5).run("TPPosition @bo 0 300 0").wait(5);
    expect(game.records("hint")).toMatchObject([
      { to: ["bo"], text: "Loaded primitives: 1 of 6" },
      { to: ["bo"], text: "Loaded primitives: 5 of 6" },
    ]);
    expect(game.sim.runtime.isIdle).toBe(true);
    expect(answer(game, "mero.rtdp", game.bo)).toMatch(/off/);
    expect(game.run("MER.DestroySchematic *tower").wait(5).records("hint")).toHaveLength(2);
  });

  test.each(["leave", "restartRound"])("the hint ends at a %s", (action) => {
    const game = withData();
    answer(game, "mero.rtdp", game.bo);
    game.sim[action](game.bo);
    expect(game.run(SPAWN).wait(5).records("hint")).toHaveLength(1);
  });

  test("the console and a missing argument are refused", () => {
    const game = stage();
    for (const name of ["mero.info", "mero.clusters", "mero.dpc", "mero.dp", "mero.rtdp"])
      expect(answer(game, `${name} true`)).toBe(`Only a player can use ${name}.`);
    for (const line of ["mero.dp", "mero.dpc yes"]) expect(answer(game, line, game.ada)).toMatch(/true, or .* false/);
  });
});

describe("the config file", () => {
  const configured = (text, options = {}) => withData({ ...FILES, "MEROptimizer/config.yml": text }, {}, options);

  test("its settings are used, unless others are given", () => {
    const text = "spawn_distance: 500\nexclude_objects: [lamp]";
    const games = [configured(text), configured(text, { clustering: {} }), configured("")];
    expect(games.map((game) => seenBy(game.run(SPAWN).wait(1), game.bo).length)).toEqual([4, 1, 1]);
  });

  test.each([
    ["spawn_distance: far", /MEROptimizer\/config.yml.*spawn_distance must be a number/],
    ["spawn_distanse: 5", /MEROptimizer\/config.yml.*spawn_distanse.*closest one is spawn_distance/],
    ["spawn_distance: [", /MEROptimizer\/config.yml.*not valid YAML/],
    ["- 5", /MEROptimizer\/config.yml.*must hold settings/],
  ])("the fault in %s is named", (text, message) => {
    expect(() => configured(text)).toThrow(message);
  });
});

describe("primitive toys", () => {
  const CREATE = "global *toy = Toy.Create primitiveObject";

  test("everyone has one from its spawn until it is destroyed", () => {
    const game = stage().run(`${CREATE}\nToy.TPPosition *toy set 1 2 3`);
    expect(seenBy(game, game.bo)).toMatchObject([{ type: "Sphere", position: { x: 1, y: 2, z: 3 }, flags: 3 }]);
    expect(isSolid(game, 1, 2, 3)).toBe(true);
    game.run('*toy -> type = "Cube"\n*toy -> color = #00ff00\n*toy -> flags = "Visible"');
    const cy = game.sim.join("cy");
    expect(seenBy(game.wait(0.1), cy)).toMatchObject([{ type: "Cube", color: { r: 0, g: 1 }, flags: 2 }]);
    expect(isSolid(game, 1, 2, 3)).toBe(false);
    expect(seenBy(game.run("Toy.Destroy *toy"), cy)).toEqual([]);
  });

  test("one that is not spawned is not sent", () => {
    const game = stage();
    const { host } = game.sim;
    const toy = host.createToy("PrimitiveObjectToy");
    expect(seenBy(game, game.ada)).toEqual([]);
    host.set(toy, "isSpawned", true);
    expect(seenBy(game, game.ada)).toHaveLength(1);
  });

  test("it follows its parent, and goes at a restart", () => {
    const game = stage();
    const position = new Vector3(0, 2, 0);
    game.sim.host.createToy("PrimitiveObjectToy", { isSpawned: true, parent: game.ada, position });
    game.run("TPPosition @ada 10 300 0");
    expect(seenBy(game, game.bo)).toMatchObject([{ position: { x: 10, y: 302, z: 0 } }]);
    game.sim.restartRound();
    expect([seenBy(game, game.bo), isSolid(game, 10, 302, 0)]).toEqual([[], false]);
  });
});
