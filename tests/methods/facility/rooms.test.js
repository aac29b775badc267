import { covers } from "../../support/covers.js";
import { codesOf, stage } from "../../support/play.js";
import { listed, printers } from "./listen.js";

covers("Rooms", "Lights");

const inRoom = (name, files) =>
  stage(files).run(`global *room = GetRoomByName ${name}\nglobal *lights = *room -> lightController`);
const isLit = (game) => game.show("*lights -> lightsEnabled");
const colorOf = (game) => game.show("*lights -> overrideLightsColor");

test.each([
  ["*room -> name", "Lcz914"],
  ["*room -> zone", "LightContainment"],
  ["*room -> shape", "Endroom"],
  ["*room -> posY", "100"],
  ["*room -> positionY", "100"],
  ["*room -> rotation -> w", "1"],
  ["*room -> isDestroyed", "false"],
  ["*room -> adjacentRooms -> length", "1"],
  ["*room -> connectedRooms -> first -> name", "Unnamed"],
  ["*room -> cameras -> first -> room -> name", "Lcz914"],
  ["*room -> allLightControllers -> first -> room -> name", "Lcz914"],
  ["RoomInfo *room name", "Lcz914"],
  ["RoomInfo *room zone", "LightContainment"],
  ["RoomInfo *room shape", "Endroom"],
  ["RoomInfo *room yPos", "100"],
])("%s is %s", (expression, expected) => {
  expect(inRoom("Lcz914").show(expression)).toBe(expected);
});

test.each(["x", "z"])("every way to read %s agrees", (axis) => {
  const game = inRoom("Lcz914");
  const upper = axis.toUpperCase();
  for (const expression of [`*room -> pos${upper}`, `*room -> position${upper}`, `RoomInfo *room ${axis}Pos`])
    expect(game.show(expression)).toBe(game.show(`*room -> position -> ${axis}`));
});

test("a room knows its players and doors", () => {
  expect(inRoom("LczClassDSpawn").show("*room -> players -> name")).toBe("ada");
  expect(listed(inRoom("Lcz914"), "*room -> doors", "doorName")).toContain("Lcz914Gate");
});

test("a wrong room is refused, early if it can be", () => {
  expect(codesOf("Blackout Lcz915")).toEqual(["unknown-enum"]);
  expect(stage().attempt('$name = "Lcz915"\nBlackout $name')).toEqual([expect.stringMatching(/Lcz914/)]);
});

test.each(["DisableLights *", "LightsOut LightContainment", "DisableLights Lcz914", "DisableLights *room"])(
  "%s lasts for its time",
  (call) => {
    const game = inRoom("Lcz914").run(`${call} 5s`);
    expect(game.sim.runtime.isIdle).toBe(false);
    expect([isLit(game.wait(4.9)), isLit(game.wait(0.1))]).toEqual(["false", "true"]);
  },
);

test("the latest darkness decides when the lights come back", () => {
  const game = inRoom("Lcz914", printers("RoomLightChanged {*evRoom -> name} {$evNewState}"));
  game.run("DisableLights *room 2s\nDisableLights *room 5s").wait(3);
  expect(game.prints).toEqual(["RoomLightChanged Lcz914 false"]);
  expect(game.wait(2).prints.at(-1)).toBe("RoomLightChanged Lcz914 true");
});

test("the trace names a zone or the whole map in one record", () => {
  const game = stage().run("DisableLights * 1s\nDisableLights Entrance 1s");
  expect(game.records("lights")).toMatchObject([{ action: "off", target: "all", duration: 1 }, { target: "Entrance" }]);
});

test("a blackout closes and locks the doors, and takes away only its own lock", () => {
  const game = inRoom("Lcz914").run("OpenDoor *room\nLockDoor *room NoPower\nBlackout *room 5s");
  const locks = () => listed(game, "*room -> doors -> first -> lockReason");
  expect([isLit(game), locks(), game.show("*room -> doors -> first -> isOpened")]).toEqual([
    "false",
    ["Regular079", "NoPower"],
    "false",
  ]);
  expect([isLit(game.wait(5)), locks()]).toEqual(["true", ["NoPower"]]);
});

test("a blackout without a time outlasts an earlier one, until the restart", () => {
  const game = inRoom("Lcz914").run("Blackout *room 1s\nBlackout *room").wait(10);
  expect([isLit(game), game.show("*room -> doors -> first -> isLocked")]).toEqual(["false", "true"]);
  game.sim.restartRound();
  expect(game.sim.host.rooms().every(({ lights }) => lights.lightsEnabled)).toBe(true);
});

test("colours are set, dimmed and reset", () => {
  const game = inRoom("Lcz914");
  expect(colorOf(game.run("SetLightColor *room #ff0000"))).toBe("#FF0000FF");
  expect(colorOf(game.run("SetLightColor *room #ff0000 20%"))).toBe("#33000033");
  expect(colorOf(game.run("ResetLightColor *room"))).toBe("#00000000");
});

test.each(["SetLightColor *room #0000ff _ 5s", "TransitionLightColor *room #0000ff 5s"])("%s fades", (line) => {
  const game = inRoom("Lcz914").run(`SetLightColor *room #ff0000\n${line}`);
  expect([colorOf(game.wait(1)), colorOf(game.wait(4))]).toEqual(["#CC0033FF", "#0000FFFF"]);
});

test("a new colour ends a fade", () => {
  const game = inRoom("Lcz914", printers("RoomColorChanged {$evNewState}"));
  game.run("SetLightColor *room #0000ff _ 5s").wait(1).run("SetLightColor *room #00ff00").wait(5);
  expect(game.prints).toEqual(["RoomColorChanged #00FF00FF"]);
});

test("lights can be set through their properties", () => {
  const game = inRoom("Lcz914").run("*lights -> lightsEnabled = false\n*lights -> overrideLightsColor = #00ff00");
  expect([isLit(game), colorOf(game)]).toEqual(["false", "#00FF00FF"]);
  expect(isLit(game.run("*lights -> lightsEnabled = true"))).toBe("true");
});
