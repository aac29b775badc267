import { Toys } from "../../../sim/scpsl/toys/toys.js";
import { covers } from "../../support/covers.js";
import { codesOf, stage } from "../../support/play.js";
import { cancelling, listed, printers } from "./listen.js";

covers("Toys", "Toy settings");

function withToy(type = "primitiveObject", files) {
  const game = stage(files).run(`global *toy = Toy.Create ${type}\nToy.TPPosition *toy set 1 2 3`);
  const toys = game.sim.world.part(Toys);
  return Object.assign(game, { toys, toy: [...toys.all][0] });
}

const axes = (game, prefix) => ["X", "Y", "Z"].map((axis) => Number(game.show(`Toy.Info *toy ${prefix}${axis}`)));
const coordinates = ({ x, y, z }) => [x, y, z];

test.each([
  ["Toy.TPPosition *toy add 0.1 0.2 0", "pos", [1.1, 2.2, 3]],
  ["Toy.SetRotation *toy set 0 90\nToy.Move *toy 0 0 2", "pos", [3, 2, 3]],
  ["Toy.TPRoom *toy Outside 1 2", "pos", [1, 302, 0]],
  ["TPPosition @ada 5 301 6\nToy.TPPlayer *toy @ada", "pos", [5, 301, 6]],
  ["Toy.SetRotation *toy _ 10\nToy.TPPlayer *toy @ada true", "rot", [0, 0, 0]],
  ["Toy.SetRotation *toy set 10 20 30\nToy.SetRotation *toy add 5 -30", "rot", [15, 350, 30]],
  ["Toy.SetRotation *toy set 90 45", "rot", [90, 45, 0]],
  ["Toy.SetRotation *toy set -90 45 10", "rot", [270, 55, 0]],
  ["Toy.SetRotation *toy set 120", "rot", [60, 180, 180]],
  ["Toy.SetScale *toy _ 1 0.5", "scale", [2, 1.5, 1]],
  ["Toy.SetScale *toy set 3 4 5", "scale", [3, 4, 5]],
  ["*toy -> scale = *toy -> position", "scale", [1, 2, 3]],
  ["*toy -> position = *toy -> scale", "pos", [1, 1, 1]],
  ["*kept = *toy -> rotation\nToy.SetRotation *toy set 5\n*toy -> rotation = *kept", "rot", [0, 0, 0]],
])("after %j, %s is %j", (lines, prefix, expected) => {
  expect(axes(withToy().run(lines), prefix)).toEqual(expected);
});

test("the earlier names work", () => {
  const game = stage().run(
    "global *toy = CreateToy text\nTPToyPlayer *toy @ada\nTPToyRoom *toy Hcz096\nTPToyPos *toy set 1 0 0\nMoveToy *toy 1 0 0\nSetToyRotation *toy set 0 45\nSetToyScale *toy\nSetToyParent *toy playerBody @ada",
  );
  expect(["ToyInfo *toy positionX", "ToyInfo *toy rotationY", "ToyInfo *toy netId"].map(game.show)).toEqual([
    "2",
    "45",
    "1",
  ]);
  expect(game.run("DestroyToy *toy").show("*toy -> isDestroyed")).toBe("true");
});

describe("a parent", () => {
  const withParent = () =>
    withToy().run(
      "global *base = Toy.Create capybara\nToy.TPPosition *base set 10 0 0\nToy.SetParent *toy toy _ *base",
    );

  test("moves, turns and scales its child", () => {
    const game = withParent().run("Toy.SetRotation *base set 0 90\nToy.SetScale *base set 2 2 2");
    expect([axes(game, "pos"), coordinates(game.toys.worldPosition(game.toy))]).toEqual([
      [1, 2, 3],
      [16, 4, -2],
    ]);
  });

  test("takes its child with it when it goes", () => {
    expect(withParent().run("Toy.Destroy *base").toy.isDestroyed).toBe(true);
    expect(withParent().run("Toy.SetParent *toy playerBody @ada\nToy.Destroy *base").toy.isDestroyed).toBe(false);
  });

  test.each([
    ["playerBody", 302],
    ["playerCamera", 302.6],
  ])("can be a %s, until the player leaves", (part, height) => {
    const game = withToy().run(`Toy.SetParent *toy ${part} @ada\nTPPosition @ada 0 300 0`);
    expect(coordinates(game.toys.worldPosition(game.toy))).toEqual([1, height, 3]);
    game.sim.leave(game.ada);
    expect(game.toy.isDestroyed).toBe(true);
  });

  test.each([
    ["Toy.SetParent *base toy _ *toy", /cannot follow itself/],
    ["Toy.SetParent *toy toy _ *toy", /cannot follow itself/],
    ["Toy.SetParent *toy toy", /needs the other toy/],
    ["Toy.SetParent *toy playerBody", /needs the player/],
  ])("is refused in %s", (line, message) => {
    expect(withParent().attempt(line)).toEqual([expect.stringMatching(message)]);
  });
});

test("an observer hears of a toy's whole life", () => {
  const game = withToy();
  const heard = [];
  const hear = (what) => (toy, field) => heard.push([what, toy.netId, field].join(" ").trim());
  game.toys.observe({ created: hear("created"), changed: hear("changed"), destroyed: hear("destroyed") });
  game.run(
    "*child = Toy.Create text\nToy.SetParent *child toy _ *toy\nToy.Move *toy 1 0 0\nSetPrimitiveObjectProperties *toy Cube",
  );
  game.sim.restartRound();
  expect(heard).toEqual([
    "created 2",
    "changed 2 parent",
    "changed 1 position",
    "changed 2 parent",
    "changed 1 primitiveType",
    "destroyed 1",
    "destroyed 2",
  ]);
  expect(game.toys.all.size).toBe(0);
});

test.each([
  ["Toy.Destroy *toy\nToy.Move *toy 1 0 0", /is destroyed/],
  ["Toy.Destroy *toy\nToy.Destroy *toy", /is destroyed/],
  ["Toy.Destroy {Toy.Create text}", /not on the map/],
  ['SetTextProperties *toy "hi"', /TextToy reference/],
  ["SetCameraProperties {Toy.Create camera} _ 20 10", /Swap them/],
])("%j fails", (lines, message) => {
  expect(withToy().attempt(lines)).toEqual([expect.stringMatching(message)]);
});

test("the checker knows what Toy.Create makes", () => {
  expect(codesOf('SetTextProperties {Toy.Create camera} "hi"')).toEqual(["argument-kind"]);
});

test.each([
  [
    "primitiveObject",
    "SetPrimitiveObjectProperties *toy Cube #ff0000 Visible",
    { type: "Cube", color: "#FF0000FF", "flags -> length": "1" },
  ],
  [
    "lightSource",
    "SetLightSourceProperties *toy 2 _ #00ff00 Soft 0.5 Spot",
    { intensity: "2", range: "10", color: "#00FF00FF", shadowType: "Soft", shadowStrength: "0.5", type: "Spot" },
  ],
  ["shootingTarget", "SetShootingTargetProperties *toy 50 3 true", { isGlobal: "true" }],
  [
    "interactable",
    "SetInteractableProperties *toy Sphere 1500ms",
    { shape: "Sphere", interactionDuration: "1.5", canSearch: "true" },
  ],
  [
    "camera",
    'SetCameraProperties *toy "Roof" -5 _ _ 40 0.2',
    {
      label: "Roof",
      "verticalConstraints -> x": "-5",
      "horizontalConstraint -> y": "40",
      "zoomConstraints -> x": "0.2",
    },
  ],
  [
    "text",
    'SetTextProperties *toy "Hi" 30 10\nSetTextProperties *toy _ 40',
    { textFormat: "Hi", "displaySize -> x": "40", "displaySize -> y": "10" },
  ],
  [
    "camera",
    "*toy -> verticalConstraints = *toy -> zoomConstraints\n*toy -> horizontalConstraint = *toy -> zoomConstraints",
    { "verticalConstraints -> y": "1", "horizontalConstraint -> y": "1" },
  ],
  [
    "camera",
    "*sign = Toy.Create text\nSetTextProperties *sign _ 0.5\n*toy -> zoomConstraints = *sign -> displaySize",
    { "zoomConstraints -> x": "0.5" },
  ],
  ["text", "*eye = Toy.Create camera\n*toy -> displaySize = *eye -> zoomConstraints", { "displaySize -> y": "1" }],
])("a %s toy reads back %j", (type, lines, expected) => {
  const game = withToy(type).run(lines);
  expect(Object.keys(expected).map((name) => game.show(`*toy -> ${name}`))).toEqual(Object.values(expected));
});

test.each([
  [
    "primitiveObject",
    { type: '"Quad"', color: "#0000FFFF", isStatic: "true", movementSmoothing: "60", syncInterval: "0.5" },
  ],
  [
    "lightSource",
    {
      type: '"Disc"',
      color: "#0000FFFF",
      intensity: "3",
      range: "4",
      shadowType: '"Hard"',
      shadowStrength: "0.2",
      spotAngle: "50",
      innerSpotAngle: "5",
    },
  ],
  ["shootingTarget", { isGlobal: "true" }],
  ["interactable", { shape: '"Capsule"', interactionDuration: "2", isLocked: "true" }],
  ["camera", { label: '"Roof"' }],
  ["capybara", { collidersEnabled: "false" }],
  ["text", { textFormat: '"Hi"' }],
])("the properties of a %s toy can be set", (type, values) => {
  const game = withToy(type);
  for (const [name, value] of Object.entries(values))
    expect(game.run(`*toy -> ${name} = ${value}`).show(`*toy -> ${name}`)).toBe(value.replaceAll('"', ""));
});

test("a primitive's flags can be emptied", () => {
  expect(listed(withToy().run('*toy -> flags = "None"'), "*toy -> flags")).toEqual([]);
});

describe("using a toy", () => {
  const LISTENERS = {
    ...printers("InteractedToy", "SearchingToy", "SearchedToy", "SearchToyAborted"),
    "hook.ser": '!-- InteractableToyEvent\nPrint "{@evPlayer -> name} used {Toy.Info *evToy netId}"',
  };

  function used(settings, files = LISTENERS) {
    const game = withToy("interactable", files).run(`SetInteractableProperties *toy ${settings}`);
    game.toys.interact(game.ada, game.toy);
    return game;
  }

  test("is over at once, or when the key has been held", () => {
    expect(used("Box").prints).toEqual(["InteractedToy", "ada used 1"]);
    expect(used("Box 2s").wait(1).prints).toEqual(["SearchingToy"]);
    expect(used("Box 2s").wait(2).prints).toEqual(["SearchingToy", "SearchedToy", "ada used 1"]);
  });

  test("fails when it is locked, cancelled or interrupted", () => {
    expect(used("Box _ true").prints).toEqual([]);
    expect(used("Box 2s", { ...LISTENERS, ...cancelling("SearchingToy") }).wait(2).prints).toEqual(["SearchingToy"]);
    expect(used("Box 2s").run("Toy.Destroy *toy").wait(2).prints).toEqual(["SearchingToy", "SearchToyAborted"]);
  });
});
