import { covers } from "../../support/covers.js";
import { stage } from "../../support/play.js";
import { listed } from "../facility/listen.js";
import { axes, FILES, handlers, isSolid, seenBy, TOWER, withData } from "./support.js";

covers("MER objects");

const BOX = "global *box = MER.CreateObject primitive 5 300 0 yard box";
const ids = (game, map = "yard", filter = "any") => listed(game, `MER.GetObjects ${filter} ${map}`, "id");

describe("creating", () => {
  test("a primitive is a solid red cube in Untitled, and needs no data folder", () => {
    const game = stage().run("global *box = MER.CreateObject primitive 5 300 0");
    expect(["mapName", "object -> type"].map((name) => game.show(`*box -> ${name}`))).toEqual([
      "Untitled",
      "Primitive",
    ]);
    expect(game.show("*box -> id")).toMatch(/^[0-9a-f]{8}$/);
    expect(seenBy(game, game.ada)).toMatchObject([{ type: "Cube", color: { r: 1, g: 0, b: 0 }, position: { x: 5 } }]);
    expect(isSolid(game, 5, 300, 0)).toBe(true);
  });

  test("inside a room its position is kept relative to that", () => {
    const game = stage();
    const { x, y, z } = game.sim.host.rooms().find(({ name }) => name === "Lcz914").position;
    game.run(`global *pad = MER.CreateObject teleport ${x + 1.1} ${y} ${z - 2} yard`);
    expect(axes(game, "*pad -> position")).toBe("1.1 1 -2");
    expect([game.show("*pad -> room"), game.show("*pad -> index")]).toEqual(["LightContainment_Endroom_Lcz914", "0"]);
  });

  test("a map that has a file is loaded first", () => {
    const game = withData({ "Maps/yard.yml": "lights: { lamp: {} }" }).run(BOX);
    expect(ids(game)).toEqual(["lamp", "box"]);
  });

  test("copies are found by type and by id in any case", () => {
    const game = stage().run(`${BOX}\nMER.CreateObject scp079Camera 0 300 0 yard Eye`);
    expect([ids(game, "yard", "_"), ids(game, "yard", "scp079Camera"), ids(game, "yard EYE")]).toEqual([
      ["box", "Eye"],
      ["Eye"],
      ["Eye"],
    ]);
    const chains = ["object -> mapName", "definition -> type", "base -> id", "room -> name", "map -> name"];
    expect(chains.flatMap((chain) => listed(game, "MER.GetObjects primitive yard", chain))).toEqual([
      "yard",
      "Primitive",
      "box",
      "Outside",
      "yard",
    ]);
    expect(game.run("global *eye = MER.GetObjectDefinition eye yard").show("*eye -> id")).toBe("Eye");
  });

  test.each([
    ["MER.CreateObject light 0 0 0 yard BOX", /has an object "BOX" already/],
    ["MER.CreateObject schematic 0 0 0 yard it Towr", /closest one is Tower/],
    ["*it = MER.GetObjectDefinition bux yard", /no object "bux".*closest one is box/],
    ['MER.RenameObject *box ""', /cannot be empty/],
    ['*box -> room = "Surface_Round_Outside"', /no shape called "Round"/],
    ["*box -> intensity = 2", /"box" is a Primitive, and only a Light has 'intensity'/],
  ])("%s is refused", (line, message) => {
    const game = withData().run(BOX);
    expect(game.attempt(line)).toEqual([expect.stringMatching(message)]);
    expect(ids(game)).toEqual(["box"]);
  });
});

describe("changing", () => {
  test("the transform methods take a definition or a copy", () => {
    const game = stage().run(`${BOX}
      MER.SetPosition *box add 0.1 0 0.2
      MER.SetRotation *box set 0 180 0
      over {MER.GetObjects any yard} with *copy
        MER.SetScale *copy add 1 0 0
      end`);
    expect(["position", "rotation", "scale"].map((part) => axes(game, `*box -> ${part}`))).toEqual([
      "5.1 300 0.2",
      "0 180 0",
      "2 1 1",
    ]);
    expect(seenBy(game, game.ada)).toMatchObject([{ position: { x: 5.1 }, rotation: { y: 1 }, scale: { x: 2 } }]);
  });

  test("setting a property changes the copy", () => {
    const game = stage().run(`${BOX}
      *other = MER.CreateObject waypoint 1 2 3
      *box -> position = {*other -> position}
      *box -> rotation = {*other -> position}
      *box -> scale = {*other -> position}
      *box -> color = #0000ff
      *box -> primitiveType = "sphere"
      *box -> primitiveFlags = "Visible"`);
    const [position, scale] = Array(2).fill({ x: 1, y: 2, z: 3 });
    expect(seenBy(game, game.ada)).toMatchObject([{ position, scale, type: "Sphere", color: { b: 1 }, flags: 2 }]);
    expect([isSolid(game, 1, 2, 3), axes(game, "*box -> rotation")]).toEqual([false, "1 2 3"]);
    expect(listed(game, "*box -> primitiveFlags")).toEqual(["Visible"]);
  });

  test("another room or index moves it there", () => {
    const game = stage().run(`${BOX}\n*box -> room = "Entrance_Straight_Unnamed"`);
    expect(listed(game, "MER.GetObjects any yard", "room -> zone")).toEqual(["Entrance"]);
    expect(seenBy(game.run("*box -> index = -1"), game.ada)).toHaveLength(3);
  });

  test("a schematic object follows its definition, and a refresh brings back a destroyed one", () => {
    const scripts = handlers({ SchematicSpawned: "global *last = *evSchematic\nPrint $evName" });
    const game = withData({ ...FILES, "Schematics/Twin.json": TOWER }, scripts);
    game.run("global *it = MER.CreateObject schematic 0 300 0 yard it");
    expect([game.show("*it -> schematicName"), ids(game)]).toEqual(["None", []]);
    game.run('*it -> schematicName = "Tower"\nMER.SetPosition *it add 3 0 0');
    expect([isSolid(game, 0, 300, 0), isSolid(game, 3, 300, 0)]).toEqual([false, true]);
    expect(ids(game.run('*it -> schematicName = "Twin"\nMER.DestroySchematic *last'))).toEqual([]);
    expect(seenBy(game.run("MER.RefreshObject *it"), game.ada)).toHaveLength(5);
    expect(game.prints).toEqual(["None", "Tower", "Twin", "Twin"]);
  });

  test("renaming, moving and deleting end the old reference", () => {
    const game = stage().run(`${BOX}\nglobal *crate = MER.RenameObject *box crate`);
    expect(game.attempt("MER.RefreshObject *box")).toEqual([expect.stringMatching(/no object "box"/)]);
    game.run("global *moved = MER.MoveObjectToMap *crate shed");
    expect([ids(game), ids(game, "shed")]).toEqual([[], ["crate"]]);
    expect(seenBy(game, game.ada)).toMatchObject([{ position: { x: 5 } }]);
    game.run("MER.DeleteObject {MER.MoveObjectToMap *moved yard last}");
    expect([ids(game), ids(game, "shed"), seenBy(game, game.ada)]).toEqual([[], [], []]);
  });

  test("a reference outlasts a reload of its map", () => {
    const game = withData().run(`${BOX}\nMER.SaveMap yard\nMER.SetPosition *box add 1 0 0\nMER.LoadMap yard`);
    game.run("MER.SetPosition *box add 2 0 0");
    expect([axes(game, "*box -> position"), isSolid(game, 7, 300, 0)]).toEqual(["7 300 0", true]);
  });
});

describe("settings", () => {
  // Each is a name, ProjectMER's default, and another value.
  const SETTINGS = {
    primitive: "color #FF0000 teal, primitiveType Cube Quad",
    light: `color white red, intensity 1 2.5, range 1 9, shadows Hard Soft, strength 0 1, lightType Point Spot,
      shape Cone Box, spotAngle 30 45, innerSpotAngle 0 10`,
    door: "doorType Lcz Gate, isOpen false true, isLocked false true, requireAll true false",
    workstation: "isInteractable true false",
    itemSpawnpoint: `itemType Lantern Coin, weight -1 2, attachmentsCode -1 7, numberOfItems 1 3, numberOfUses 1 4,
      useGravity true false, canBePickedUp true false`,
    interactable: "colliderShape Box Sphere, interactionDuration 0 1.5, isLocked false true",
    scp079Camera: "cameraType Lcz EzArm, label CustomCamera Hall",
    shootingTarget: "targetType ClassD Binary",
    teleport: "cooldown 5 1",
    locker: "lockerType PedestalScp500 Medkit",
  };
  const create = (type) => withData().run(`global *it = MER.CreateObject ${type} 0 300 0 yard it`);
  const reread = (game) => game.run("MER.SaveMap yard\nglobal *it = MER.GetObjectDefinition it yard");

  test.each(Object.entries(SETTINGS))("those of a %s can be set, and are saved", (type, table) => {
    const game = create(type);
    const rows = table.split(/,\s+/).map((row) => row.split(" "));
    const values = () => rows.map(([name]) => game.show(`*it -> ${name}`));
    expect(values()).toEqual(rows.map(([, usual]) => usual));
    for (const [name, , other] of rows)
      game.run(`*it -> ${name} = ${/^(true|false|[\d.]+)$/.test(other) ? other : `"${other}"`}`);
    reread(game);
    expect(values()).toEqual(rows.map(([, , other]) => other));
  });

  test.each([
    ["door", "requiredPermissions", ["Checkpoints", "Intercom"]],
    ["playerSpawnpoint", "roles", ["ClassD", "Scientist"]],
    ["teleport", "targets", ["north", "south"]],
  ])("a %s has a list of %s", (type, name, items) => {
    const game = create(type);
    expect(listed(game, `*it -> ${name}`)).toEqual([]);
    const inserts = items.map((item) => `Coll.Insert &list "${item}"`).join("\n");
    reread(game.run(`&list = Coll.Create\n${inserts}\n*it -> ${name} = &list`));
    expect(listed(game, `*it -> ${name}`)).toEqual(items);
  });

  test("a text has words and a size", () => {
    const game = create("text");
    expect([game.show("*it -> text"), axes(game, "*it -> displaySize")]).toEqual(["Custom Text", "200 50 0"]);
    reread(game.run('*it -> text = "Exit"\n*it -> displaySize = {*it -> scale}'));
    expect([game.show("*it -> text"), axes(game, "*it -> displaySize")]).toEqual(["Exit", "1 1 1"]);
  });
});
