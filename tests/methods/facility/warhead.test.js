import { Duration } from "../../../runtime/values/value.js";
import { covers } from "../../support/covers.js";
import { stage } from "../../support/play.js";
import { cancelling, printers } from "./listen.js";

covers("Warhead");

const info = (game, ...options) => options.map((option) => game.show(`WarheadInfo ${option}`));
const inner = (game) => game.sim.world.samples.get("Door")(undefined, "Hcz096");

test.each([
  ["open", "close", "isOpen"],
  ["arm", "disarm", "isArmed"],
  ["lock", "unlock", "isLocked"],
])("%s and %s switch %s", (on, off, option) => {
  const game = stage();
  expect([...info(game.run(`Warhead ${on}`), option), ...info(game.run(`Warhead ${off}`), option)]).toEqual([
    "true",
    "false",
  ]);
});

test("the countdown opens the doors, and ends by killing everyone underground", () => {
  const game = stage(printers("Starting", "Started", "Detonating", "Death {@evPlayer -> name}", "Detonated"));
  game.sim.startRound();
  game.run("Warhead start\nWarhead start");
  expect(inner(game)).toMatchObject({ isOpened: true, lockReasons: ["Warhead"] });
  expect(game.sim.runtime.isIdle).toBe(false);
  expect(game.wait(90).prints).toEqual(["Starting", "Started", "Detonating", "Death ada", "Detonated"]);
  expect(info(game, "isDetonated", "duration")).toEqual(["true", "0s"]);
  expect(game.show("RoundInfo isInProgress")).toBe("true");
});

test("a stopped countdown resumes from the next ten seconds up", () => {
  const game = stage(printers("Stopping", "Stopped")).run("Warhead start").wait(25);
  expect(game.run("Warhead stop").wait(100).prints).toEqual(["Stopping", "Stopped"]);
  expect(inner(game).lockReasons).toEqual([]);
  expect(info(game, "hasStarted", "timeToDenotation")).toEqual(["false", "1m 10s"]);
  expect(info(game.run("Warhead start").wait(5), "hasStarted", "duration")).toEqual(["true", "1m 5s"]);
});

test("it cannot be stopped when locked, or in the last ten seconds", () => {
  expect(info(stage().run("Warhead lock\nWarhead start\nWarhead stop"), "hasStarted")).toEqual(["true"]);
  expect(info(stage().run("Warhead start").wait(81).run("Warhead stop"), "hasStarted")).toEqual(["true"]);
});

test.each([
  ["Starting", "Warhead start", ["false", "false"]],
  ["Stopping", "Warhead start\nWarhead stop", ["true", "true"]],
  ["Detonating", "Warhead start", ["false", "false"]],
  ["Detonating", "Warhead detonate", ["false", "false"]],
])("cancelling %s overrules %j", (event, lines, expected) => {
  expect(info(stage(cancelling(event)).run(lines).wait(100), "hasStarted", "isDetonated")).toEqual(expected);
});

test("a handler can stop the warhead that has just started", () => {
  const game = stage({ "stop.ser": "!-- OnEvent Started\nWarhead stop" }).run("Warhead start").wait(100);
  expect([...info(game, "isDetonated"), inner(game).lockReasons]).toEqual(["false", []]);
});

test("it detonates once in a round", () => {
  const game = stage().run("Warhead detonate\nWarhead detonate\nWarhead shake");
  expect([game.records("warhead").length, game.records("shake").length]).toEqual([1, 1]);
  game.sim.restartRound();
  expect(info(game, "isDetonated", "hasStarted", "duration")).toEqual(["false", "false", "1m 30s"]);
});

test("a host can set the time left", () => {
  const game = stage();
  game.sim.host.set(game.sim.host.warhead(), "timeLeft", new Duration(3000));
  expect(info(game.wait(3), "isDetonated")).toEqual(["true"]);
});
