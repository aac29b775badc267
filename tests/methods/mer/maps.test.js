import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { parse } from "yaml";
import { openDataFolder } from "../../../sim/node/data-folder.js";
import { writeYaml } from "../../../sim/scpsl/mer/yaml.js";
import { covers } from "../../support/covers.js";
import { stage } from "../../support/play.js";
import { listed } from "../facility/listen.js";
import { folderWith } from "../outside/support.js";
import { axes, FILES, handlers, isSolid, seenBy, withData } from "./support.js";

covers("MER maps");

const ARENA = `
primitives:
  floor:
    primitive_type: Sphere
    color: '#00FF00'
    primitive_flags: Collidable, Visible
    position: (10.000, 300.000, 0.000)
    scale: 2,2,2
    glow: { speed: 1.50, modes: [a, "b: c"] }
schematics:
  tower:
    schematic_name: Tower
    position: (0.000, 300.000, 0.000)
triangles:
  t1: { a: 1 }
`;
const OLDER = `
remove_default_spawn_points: true
light_sources:
- { color: red, shadows: true, position: { x: 0, y: 1, z: 0 }, room_type: LczCafe }
item_spawn_points:
- { item: Coin, room_type: HczStraight }
schematics:
- schematic_name: Tower
  culling_type: Distance
  position: { x: 1, y: 2, z: 3 }
  rotation: { x: 0, y: 0, z: 0 }
  room_type: Lcz914
- { schematic_name: Tower, position: { x: 0, y: 300, z: 0 }, room_type: Surface }
`;
const withMaps = (maps = {}, scripts) => {
  const files = Object.entries({ arena: ARENA, ...maps }).map(([name, text]) => [`Maps/${name}.yml`, text]);
  return withData({ ...FILES, ...Object.fromEntries(files) }, scripts);
};
const fileOf = (game, name) => readFileSync(join(game.folder, `Maps/${name}.yml`), "utf8");
const roomOf = (game, name) => game.sim.host.rooms().find((room) => room.name === name);
const inRoom = (room, more = "") => `primitives: { box: { position: "(1, 2, 3)", room: ${room}, ${more} } }`;

describe("loading", () => {
  test("a map's primitives reach everyone and are solid, and its schematics stream", () => {
    const game = withMaps().run("MER.LoadMap arena");
    expect(seenBy(game, game.ada)).toHaveLength(6);
    expect(seenBy(game, game.bo)).toMatchObject([{ type: "Sphere", color: { r: 0, g: 1, b: 0 } }, { type: "Cube" }]);
    expect([isSolid(game, 10.9, 300, 0), isSolid(game, 11.1, 300, 0)]).toEqual([true, false]);
    const cy = game.sim.join("cy", { role: "ClassD" });
    expect(seenBy(game.wait(0.1), cy)).toHaveLength(2);
  });

  test("loading again starts afresh, and unloading says whether it was loaded", () => {
    const game = withMaps().run("MER.LoadMap arena\nMER.LoadMap arena");
    expect([seenBy(game, game.ada).length, listed(game, "MER.GetLoadedMaps", "name")]).toEqual([6, ["arena"]]);
    expect([game.show("MER.UnloadMap arena"), game.show("MER.UnloadMap arena")]).toEqual(["true", "false"]);
    expect([seenBy(game, game.ada), isSolid(game, 10, 300, 0)]).toEqual([[], false]);
    expect(game.attempt("*map = MER.GetLoadedMap arena")).toEqual([expect.stringMatching(/not loaded.*MER.LoadMap/)]);
  });

  test("a restart unloads every map", () => {
    const game = withMaps().run("MER.LoadMap arena");
    game.sim.restartRound();
    expect([listed(game, "MER.GetLoadedMaps", "name"), seenBy(game, game.ada)]).toEqual([[], []]);
  });

  test("reading spawns nothing, and what was read cannot be changed", () => {
    const game = withMaps().run("global *map = MER.ReadMapData arena");
    expect(listed(game, "*map -> primitives", "key")).toEqual(["floor"]);
    expect(listed(game, "*map -> object -> schematics", "value -> schematicName")).toEqual(["Tower"]);
    expect([game.show("*map -> spawnedObjects -> length"), seenBy(game, game.ada)]).toEqual(["0", []]);
    const lines = "MER.LoadMap arena\nover {*map -> primitives} with *each\nMER.DeleteObject {*each -> value}\nend";
    expect(game.attempt(lines)).toEqual([expect.stringMatching(/can only be read/)]);
  });

  test("each type has its section and its dictionary", () => {
    const sections = `primitives lights doors workstations item_spawnpoints player_spawnpoints capybaras texts
      interactables scp079_cameras shooting_targets schematics teleports lockers waypoints`.split(/\s+/);
    const game = withMaps({ all: sections.map((section) => `${section}: { same: {} }`).join("\n") });
    game.run("MER.LoadMap all\nMER.SaveMap all\nglobal *map = MER.GetLoadedMap all");
    for (const section of sections) {
      const property = section.replace(/_(.)/, (_, letter) => letter.toUpperCase());
      expect(listed(game, `*map -> ${property}`, "key")).toEqual(["same"]);
    }
    expect(Object.keys(parse(fileOf(game, "all")))).toEqual(sections);
  });

  test("a missing schematic is an error that leaves the rest of the map standing", () => {
    const game = withMaps({ arena: ARENA.replace("Tower", "Towr") });
    expect(game.attempt('MER.LoadMap arena\nPrint "went on"')).toEqual([
      expect.stringMatching(/"tower" of the map "arena".*no schematic called "Towr"/),
    ]);
    expect([game.prints, listed(game, "MER.GetObjects any arena", "id")]).toEqual([["went on"], ["floor"]]);
  });

  test("a cancelled schematic is left out", () => {
    const game = withMaps({}, handlers({ SchematicSpawning: "IsAllowed false" })).run("MER.LoadMap arena");
    expect(listed(game, "MER.GetObjects any arena", "id")).toEqual(["floor"]);
  });

  test.each(["SchematicSpawning", "SchematicSpawned"])("unloading during %s leaves nothing behind", (event) => {
    const game = withMaps({ old: OLDER }, handlers({ [event]: "MER.UnloadMap old" })).run("MER.LoadMap old");
    expect([listed(game, "MER.GetLoadedMaps", "name"), seenBy(game.wait(1), game.ada)]).toEqual([[], []]);
  });

  test.each([
    ["primitives: [", /Cannot read Maps\/bad.yml.*not valid YAML.*line 1/],
    ["just words", /not a ProjectMER map/],
    ["lights: 3", /'lights' must hold objects/],
    ["lights: { a: 3 }", /"a" in 'lights' must have keys/],
    ["lights: { a: { position: '(1, 2)' } }", /'position' of "a" in 'lights'.*three numbers/],
    ["lights: { a: { range: '1,5' } }", /'range'.*point as its decimal mark/],
    ["lights: { a: { index: 0.5 } }", /'index'.*whole number/],
    ["doors: [{ is_open: maybe }]", /'is_open' of entry 1 in 'doors'.*true, false/],
    ["primitives: { a: { primitive_type: Cone } }", /'primitive_type'.*Sphere, Capsule/],
    [inRoom("LightContainment_Endroom_Lcz915"), /'room'.*closest one is Lcz914/],
  ])("the fault in %s is named", (bad, message) => {
    expect(withMaps({ bad }).attempt("MER.LoadMap bad")).toEqual([expect.stringMatching(message)]);
  });

  test("a missing map or data folder says what to do", () => {
    expect(withMaps().attempt("MER.LoadMap arina")).toEqual([expect.stringMatching(/Maps\/arina.yml.*is arena/)]);
    for (const line of ["MER.LoadMap arena", "MER.SaveMap arena", "&maps = MER.GetAvailableMaps"])
      expect(stage().attempt(line)).toEqual([expect.stringMatching(/--data/)]);
  });
});

describe("rooms", () => {
  const placed = (text) => withMaps({ rooms: text }).run("MER.LoadMap rooms");

  test("a position is relative to its room, whatever shape the map gives that", () => {
    const game = placed(inRoom("LightContainment_Curve_Lcz914", "primitive_type: 3, primitive_flags: 2"));
    const position = roomOf(game, "Lcz914").position.plus({ x: 1, y: 2, z: 3 });
    expect(seenBy(game, game.ada)).toMatchObject([{ position, type: "Cube", flags: 2 }]);
  });

  test("a negative index gives each matching room a copy", () => {
    const corridors = "LightContainment_Straight_Unnamed";
    const [each, second] = [inRoom(corridors), inRoom(corridors, "index: 1")].map(placed);
    const all = each.sim.host.rooms().filter(({ zone, name }) => zone === "LightContainment" && name === "Unnamed");
    expect(seenBy(each, each.ada).map(({ position }) => position.x - 1)).toEqual(all.map(({ position }) => position.x));
    expect(seenBy(second, second.ada)).toEqual([seenBy(each, each.ada)[1]]);
  });

  test("an index that no room has is warned of", () => {
    const game = placed(inRoom("LightContainment_Endroom_Lcz914", "index: 1"));
    expect(game.texts("warning")).toEqual([expect.stringMatching(/"box".*not placed.*Lcz914 with index 1/)]);
  });

  test("the older list form is read", () => {
    const game = placed(OLDER);
    const { x, y, z } = roomOf(game, "Lcz914").position;
    expect([isSolid(game, x + 1, y + 2, z + 3), isSolid(game, 0, 300, 0)]).toEqual([true, true]);
    expect(listed(game, "MER.GetObjects any rooms", "room -> name")).toEqual([
      "LczComputerRoom",
      "Unnamed",
      "Lcz914",
      "Outside",
    ]);
  });
});

describe("saving", () => {
  test("new objects join the map, which reads back the same and keeps what serc does not understand", () => {
    const game = withMaps().run(`MER.LoadMap arena
      *new = MER.CreateObject text 0.12345 300 0 Untitled sign
      *new -> text = "it's: #1"
      MER.SetPosition {MER.GetObjectDefinition floor arena} add 0 0 5
      *was = MER.GetLoadedMap arena
      Print "{*was -> isDirty}"
      MER.SaveMap arena
      global *map = MER.GetLoadedMap arena
      global *sign = MER.GetObjectDefinition sign arena`);
    expect([game.prints[0], game.show("*map -> isDirty")]).toEqual(["true", "false"]);
    expect(listed(game, "MER.GetLoadedMaps", "name")).toEqual(["arena"]);
    expect([game.show("*sign -> text"), axes(game, "*sign -> position")]).toEqual(["it's: #1", "0.12345 300 0"]);
    const saved = fileOf(game, "arena");
    expect(parse(saved)).toMatchObject({
      primitives: {
        floor: {
          color: "#00FF00",
          primitive_flags: "Collidable, Visible",
          position: "(10.000, 300.000, 5.000)",
          glow: { speed: 1.5, modes: ["a", "b: c"] },
        },
      },
      triangles: { t1: { a: 1 } },
    });
    expect(fileOf(game.run("MER.SaveMap arena"), "arena")).toBe(saved);
  });

  test("an older map is saved in today's layout", () => {
    const game = withMaps({ old: OLDER }).run("MER.SaveMap old");
    expect(parse(fileOf(game, "old"))).toMatchObject({
      remove_default_spawn_points: true,
      lights: { light_1: { shadows: "Hard" } },
      item_spawnpoints: { item_spawnpoint_1: { item_type: "Coin", room: "HeavyContainment_Straight_Unnamed" } },
      schematics: { schematic_1: { culling_type: "Distance", room: "LightContainment_Endroom_Lcz914" } },
    });
  });

  test("a new map goes where ProjectMER's other files are", () => {
    const game = withData({ "ProjectMER/Maps/arena.yml": "" }).run("MER.SaveMap fresh");
    expect(existsSync(join(game.folder, "ProjectMER/Maps/fresh.yml"))).toBe(true);
    expect(listed(game, "MER.GetAvailableMaps")).toEqual(["arena", "fresh"]);
  });

  test("merging writes one map from several, and loads none", () => {
    const game = withMaps({ more: `${inRoom("Unknown")}\ntriangles: { t2: {} }` }).run("MER.MergeMaps both arena more");
    const { primitives, triangles } = parse(fileOf(game, "both"));
    expect([Object.keys(primitives), Object.keys(triangles)]).toEqual([
      ["floor", "box"],
      ["t1", "t2"],
    ]);
    expect(listed(game, "MER.GetLoadedMaps", "name")).toEqual([]);
  });

  test.each([
    ["MER.SaveMap Untitled", /another name/],
    ["MER.SaveMap bad", /Cannot read Maps\/bad.yml/],
    ['MER.SaveMap "../bad"', /inside the folder Maps/],
    ["MER.MergeMaps bad arena", /at least two maps/],
    ["MER.MergeMaps bad arena arena", /"floor".*that id already/],
  ])("%s is refused and writes nothing", (line, message) => {
    const game = withMaps({ bad: "lights: [" });
    expect(game.attempt(line)).toEqual([expect.stringMatching(message)]);
    expect(fileOf(game, "bad")).toBe("lights: [");
  });

  test("any YAML is written so that it reads back the same", () => {
    const { parseYaml } = openDataFolder(folderWith());
    const awkward = fc.constantFrom(
      "null",
      "True",
      "~",
      "-",
      "- a",
      "1.50",
      "0x1F",
      "a #b",
      "a:\u00a0b",
      "<<",
      "-.inf",
    );
    const text = fc.oneof(awkward, fc.string(), fc.string({ unit: "binary" }));
    const { map } = fc.letrec((tie) => ({
      value: fc.oneof({ maxDepth: 3 }, text, fc.constant(null), fc.array(tie("value"), { maxLength: 3 }), tie("map")),
      map: fc.array(fc.tuple(text, tie("value")), { minLength: 1, maxLength: 3 }).map((entries) => new Map(entries)),
    }));
    fc.assert(fc.property(map, (data) => void expect(parseYaml(writeYaml(data), { asText: true })).toEqual(data)));
  });
});
