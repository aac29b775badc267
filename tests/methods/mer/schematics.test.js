import { join } from "node:path";
import { completePayload, sampleThing } from "../../../sim/sample-event.js";
import { serLibrary } from "../../../games/scpsl/ser.js";
import { runScenario } from "../../../sim/node/scenario.js";
import { covers } from "../../support/covers.js";
import { stage } from "../../support/play.js";
import { listed } from "../facility/listen.js";
import { folderWith, setGlobal } from "../outside/support.js";
import { axes, block, cube, FILES, handlers, isSolid, schematic, seenBy, TOWER, withData } from "./support.js";

covers("MER schematics");

const SPAWN = "global *tower = MER.SpawnSchematic Tower 0 300 0";

describe("files", () => {
  test("a schematic is found in its folder, loose, and under ProjectMER", () => {
    const game = withData({
      ...FILES,
      "Schematics/Tower/Tower-Rigidbodies.json": "{}",
      "Schematics/Loose.json": TOWER,
      "Schematics/Old-2023.json": TOWER,
      "Schematics/Empty/notes.txt": "",
      "ProjectMER/Schematics/Deep/Deep.json": TOWER,
    });
    expect(listed(game, "MER.GetAvailableSchematics")).toEqual(["Deep", "Loose", "Tower"]);
    const folders = ["Tower", "Loose", "Deep"].map((name) =>
      game.run(`global *it = MER.SpawnSchematic ${name} 0 0 0`).show("*it -> directoryPath"),
    );
    expect(folders).toEqual(["Schematics/Tower", "Schematics", "ProjectMER/Schematics/Deep"]);
  });

  test.each([
    ["Towr", /no schematic called "Towr".*Schematics\/Towr\/Towr.json.*closest one is Tower/],
    ["Cut", /Cannot read Schematics\/Cut.json.*not valid JSON/],
    ['"../Tower"', /not that of a file inside the folder Schematics/],
  ])("spawning %s says what is wrong", (name, message) => {
    const game = withData({ ...FILES, "Schematics/Cut.json": TOWER.slice(0, 50) });
    expect(game.attempt(`MER.SpawnSchematic ${name} 0 0 0`)).toEqual([expect.stringMatching(message)]);
  });

  test("without a data folder the error says how to give one", () => {
    expect(stage().attempt(SPAWN)).toEqual([expect.stringMatching(/--data.*'data:'/)]);
  });

  test("what the game would drop is warned of once", () => {
    const game = withData({ "Schematics/Tower.json": schematic(cube("Lost", [0, 0, 0], { ParentId: 9 })) });
    expect(game.run(SPAWN).run(SPAWN).texts("warning")).toEqual([expect.stringMatching(/Tower.json.*1 block/)]);
  });
});

describe("streaming", () => {
  test("teleporting a player streams a schematic in and out", () => {
    const game = withData(FILES, {}, {}).run(SPAWN).wait(2);
    const counts = () => [game.ada, game.bo].map((player) => seenBy(game, player).length);
    expect(counts()).toEqual([5, 1]);
    // Only the lamp, 20 m along z, is within 50 m.
    game.run("TPPosition @bo 0 300 60").wait(1);
    expect(counts()).toEqual([5, 2]);
    game.run("TPPosition @ada 200 300 0").wait(1);
    expect(counts()).toEqual([1, 2]);
    expect(game.records("streamOut")).toMatchObject([{ player: "ada", schematic: "Tower", count: 4, loaded: 1 }]);
  });

  test("a scenario sees it", async () => {
    const folder = folderWith({
      "data/Schematics/Tower/Tower.json": TOWER,
      "tower.ser": "!-- OnEvent RoundStarted\nMER.SpawnSchematic Tower 100 300 0",
      "tower.scenario.yml": `
scripts: [tower.ser]
data: data
clustering: { spawn_distance: 10 }
players:
  ada: { role: ClassD }
steps:
  - round: start
  - teleport: { player: ada, to: [70, 300, 0] }
  - wait: 2s
  - never: { kind: streamIn, count: 3 }
  - teleport: { player: ada, to: [95, 300, 0] }
  - wait: 2s
  - saw: { kind: streamIn, player: ada, schematic: Tower, count: 3, loaded: 4 }
  - never: { kind: streamOut }
  - teleport: { player: ada, to: [70, 300, 0] }
  - wait: 1s
  - saw: { kind: streamOut, player: ada, count: 3, loaded: 1 }
`,
    });
    expect((await runScenario(join(folder, "tower.scenario.yml"))).failures).toEqual([]);
  });

  test("it is hidden and shown for each player, also after a move, and stays solid", () => {
    const game = withData().run(`${SPAWN}\nMER.HideSchematic @ada *tower`);
    expect([seenBy(game, game.ada).length, seenBy(game, game.bo).length]).toEqual([0, 1]);
    expect(isSolid(game, 0, 301, 0)).toBe(true);
    game.run("MER.SetPosition *tower add 1 0 0").wait(1);
    expect(seenBy(game, game.ada)).toEqual([]);
    game.run("MER.ShowSchematic @all *tower");
    expect(seenBy(game, game.ada)).toHaveLength(5);
  });

  test("destroying takes it from everyone, and its reference is refused afterwards", () => {
    const game = withData().run(`${SPAWN}\nglobal *at = *tower -> position\nMER.DestroySchematic *tower`);
    expect([seenBy(game, game.ada), isSolid(game, 0, 301, 0)]).toEqual([[], false]);
    for (const line of ["MER.DestroySchematic *tower", "MER.SetScale *tower set 1 1 1", "*tower -> position = *at"])
      expect(game.attempt(line)).toEqual([expect.stringMatching(/"Tower" has been destroyed/)]);
  });

  test("a restart removes it", () => {
    const game = withData().run(SPAWN);
    game.sim.restartRound();
    expect([seenBy(game, game.ada), game.sim.runtime.primitives.schematics]).toEqual([[], []]);
    expect(game.wait(1).errors).toEqual([]);
  });

  test("nothing starts the engine until a primitive is needed", () => {
    const game = withData({ ...FILES, "Schematics/Bare.json": schematic(block("Root", 0, [0, 0, 0])) });
    const engine = jest.spyOn(game.sim.runtime, "primitives", "get");
    game.run("MER.SpawnSchematic Bare 0 0 0\nMER.CreateObject light 0 300 0\n*toy = Toy.Create lightSource");
    game.sim.command("mero.info", { sender: game.ada });
    game.sim.leave(game.bo);
    game.sim.restartRound();
    expect(engine).not.toHaveBeenCalled();
  });
});

describe("placing", () => {
  const lampOf = (game) => seenBy(game, game.ada).find(({ flags }) => flags === 2).position;
  const near = (x, y, z) => ({ x: expect.closeTo(x), y: expect.closeTo(y), z: expect.closeTo(z) });

  test("it spawns turned and scaled", () => {
    const game = withData().run("global *tower = MER.SpawnSchematic Tower 1 300 2 0 90 0 1 1 2");
    expect(lampOf(game)).toMatchObject(near(41, 300, 2));
    expect(["position", "eulerAngles", "scale"].map((part) => axes(game, `*tower -> ${part}`))).toEqual([
      "1 300 2",
      "0 90 0",
      "1 1 2",
    ]);
    expect(game.show("*tower -> rotation -> w")).toBe("0.7071068");
    expect(game.show("*tower -> object -> name")).toBe("Tower");
  });

  test("moving, turning and scaling place it anew", () => {
    const game = withData().run(`${SPAWN}\nMER.SetPosition *tower set 5 300 0\nMER.SetPosition *tower add 0.1 0 0`);
    expect([isSolid(game, 0, 301, 0), isSolid(game, 5, 301, 0)]).toEqual([false, true]);
    game.run("MER.SetRotation *tower set 0 60 0\nMER.SetRotation *tower add 0 30 0\nMER.SetScale *tower add 0 0 -0.5");
    expect(lampOf(game)).toMatchObject(near(15.1, 300, 0));
    expect(game.sim.runtime.primitives.schematics).toHaveLength(1);
  });

  test.each([
    ["position", [3, 300, 20]],
    ["rotation", [20, 300, 0]],
    ["eulerAngles", [20, 300, 0]],
    ["scale", [0, 300, 10]],
  ])("its %s can be set", (part, lamp) => {
    const game = withData().run(`${SPAWN}
      *other = MER.SpawnSchematic Tower 3 300 0 0 90 0 1 1 0.5
      *tower -> ${part} = {*other -> ${part}}
      MER.DestroySchematic *other`);
    expect(lampOf(game)).toMatchObject(near(...lamp));
  });

  test("a place that the game cannot hold leaves it where it was", () => {
    const game = withData().run(SPAWN);
    const errors = setGlobal(game, "$huge", 1e39).attempt("MER.SetScale *tower set 1 1 $huge");
    expect(errors).toEqual([expect.stringMatching(/"Tower" cannot be placed there/)]);
    expect([axes(game, "*tower -> scale"), seenBy(game, game.ada).length]).toEqual(["1 1 1", 5]);
  });
});

describe("blocks and animators", () => {
  const WINDMILL = schematic(
    cube("Blade", [0, 1, 0], { ParentId: 2 }),
    block("Wheel", 0, [0, 0, 0], { AnimatorName: "spin" }),
    cube("Door", [0, 0, 0], { AnimatorName: "swing" }),
  );
  const mill = () =>
    withData({ ...FILES, "Schematics/Mill.json": WINDMILL }).run("global *mill = MER.SpawnSchematic Mill 0 300 0");
  const animators = (game, property) => listed(game, "MER.GetAnimators *mill", property);

  test("blocks come parent first, and count from 1", () => {
    const game = mill();
    const blocks = (property) => listed(game, "MER.GetSchematicBlocks *mill", property);
    expect(blocks("name")).toEqual(["Wheel", "Blade", "Door"]);
    expect(blocks("object -> index")).toEqual(["1", "2", "3"]);
    expect(blocks("schematicName")).toEqual(["Mill", "Mill", "Mill"]);
    expect(game.show("*mill -> attachedBlocks -> length")).toBe("3");
    expect(["name", "index", "object -> schematicName"].map((property) => animators(game, property))).toEqual([
      ["Wheel", "Door"],
      ["1", "2"],
      ["Mill", "Mill"],
    ]);
  });

  test("animations read back", () => {
    const game = mill().run("MER.PlayAnimation *mill Fast\nMER.PlayAnimation *mill Open 1 Door");
    expect(animators(game, "playedState")).toEqual(["Fast", "Open"]);
    expect(animators(game.run("MER.StopAnimation *mill 2"), "isAnimating")).toEqual(["true", "false"]);
    game.run(`MER.SetAnimationState *mill Creaks true 2
      MER.SetAnimationState *mill Creaks true 2
      MER.SetAnimationState *mill Windy true
      MER.SetAnimationState *mill Windy false`);
    expect(animators(game, "trueParameters -> length")).toEqual(["0", "1"]);
    expect(game.records("animation")[1]).toMatchObject({ action: "play", animator: "Door", state: "Open" });
  });

  test.each([
    ["MER.PlayAnimation *mill Fast 3", /has 2 animators, so there is no number 3/],
    ["MER.StopAnimation *mill 1 Weel", /"Weel".*closest one is Wheel/],
    [`${SPAWN}\nMER.StopAnimation *tower`, /"Tower" has no animator/],
    ["&all = MER.GetAnimators *mill\n*one = &all -> first\nMER.SetScale *one set 1 1 1", /takes a schematic, a map/],
  ])("%s is refused", (lines, message) => {
    expect(mill().attempt(lines)).toEqual([expect.stringMatching(message)]);
  });
});

describe("events", () => {
  const PRINTERS = handlers({
    SchematicSpawning: 'Print "spawning {$evName} {*evData -> path} {*evData -> blocks -> length}"',
    SchematicSpawned: 'Print "spawned {*evSchematic -> name}"',
    SchematicDestroyed: 'Print "destroyed {$evName}"',
    ButtonInteracted: 'Print "{@evPlayer -> name} pressed {*evButton -> type} of {*evSchematic -> name}"',
  });

  test("they fire in order, and not for a move", () => {
    const game = withData(FILES, PRINTERS).run(`${SPAWN}\nMER.SetScale *tower set 2 2 2\nMER.DestroySchematic *tower`);
    expect(game.prints).toEqual(["spawning Tower Schematics/Tower 5", "spawned Tower", "destroyed Tower"]);
  });

  test("cancelling prevents the spawn", () => {
    const game = withData(FILES, { ...PRINTERS, ...handlers({ SchematicSpawning: "IsAllowed false" }) });
    expect(game.attempt(SPAWN)).toEqual([expect.stringMatching(/cancelled SchematicSpawning/)]);
    expect([game.prints, game.records("schematic"), seenBy(game, game.ada)]).toEqual([[], [], []]);
  });

  test("a handler may destroy what has just spawned", () => {
    const game = withData(FILES, handlers({ SchematicSpawned: "MER.DestroySchematic *evSchematic" })).run(SPAWN);
    expect(seenBy(game.wait(1), game.ada)).toEqual([]);
  });

  test("pickups move and go with their schematic, and a locked one is a button", () => {
    const pickup = (at, Properties) => block("Pickup", 3, at, { Properties });
    const shop = schematic(
      pickup([0, 0, 1], { ItemType: 35, Locked: "" }),
      pickup([0, 0, 2], { ItemType: 14, Chance: 100 }),
      pickup([0, 0, 3], { ItemType: 15, Chance: 50 }),
    );
    const game = withData({ "Schematics/Shop.json": shop }, { "press.ser": PRINTERS["onButtonInteracted.ser"] });
    const { host } = game.sim;
    game.sim.force({ chance: false });
    game.run("global *shop = MER.SpawnSchematic Shop 0 300 0\nMER.SetRotation *shop set 0 90 0");
    expect(host.pickups()).toMatchObject([
      { item: { type: "Coin" }, position: { x: 1, y: 300, z: 0 } },
      { item: { type: "Medkit" }, position: { x: 2, y: 300, z: 0 } },
    ]);
    const [button, medkit] = host.pickups();
    expect([host.pickUp(game.ada, button), host.pickUp(game.ada, medkit)]).toEqual([false, true]);
    expect(game.prints).toEqual(["ada pressed Coin of Shop"]);
    game.run("MER.DestroySchematic *shop");
    expect([host.pickups(), medkit.item.isDestroyed]).toEqual([[], false]);
  });

  test("a scenario can fire each of them", () => {
    const game = withData(FILES, PRINTERS);
    const { world } = game.sim;
    for (const name of ["SchematicSpawning", "ButtonInteracted"])
      game.sim.emit(
        name,
        completePayload(world, serLibrary.events.get(name), name === "ButtonInteracted" ? {} : { name: "It" }),
      );
    expect(game.prints).toEqual(["spawning It Schematics/Schematic 0", "ada pressed Medkit of Schematic"]);
    game.run(SPAWN);
    expect(sampleThing(world, "MERSchematic", game.ada).data.blocks).toHaveLength(5);
    expect(sampleThing(world, "MERSchematic", game.ada, "Other").name).toBe("Other");
  });
});
