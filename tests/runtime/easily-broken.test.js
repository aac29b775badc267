// Behaviour that a change of one word would break without any other test noticing.
import { lines, play, printed, stage } from "../support/play.js";
import { refuseUnseenErrors } from "../support/unexpected-errors.js";

test("a return inside a loop leaves a function that can wait", () => {
  const script = lines(
    "func $First",
    "wait 0s",
    "repeat 9 with $n",
    "if $n is 3",
    "return $n",
    "end",
    "end",
    "return 0",
    "end",
    // Inside a text, the call would keep the function's loops from being lifted at all.
    "$first = run $First",
    "Print $first",
  );
  expect(printed(script, { seconds: 1 })).toEqual(["3"]);
});

test("a stopped run does not wake", () => {
  const game = play("wait 1s\nPrint woke").run("StopScript main");
  expect(game.wait(2).prints).toEqual([]);
});

test("a run that is stopped by another of the same tick does not wake", () => {
  const game = play({ "main.ser": "wait 1s\nStopScript other", "other.ser": "wait 1s\nPrint woke" });
  game.sim.start("other");
  expect([game.wait(2).prints, game.errors]).toEqual([[], []]);
});

test("a wait is never cut short to the nearest tick", () => {
  const [{ time }] = play("wait 20ms\nPrint woke", { seconds: 1 }).records("print");
  expect(time).toBe(0.033);
});

test("one of a command's permissions is enough, among others that the player has", () => {
  const script = "!-- CustomCommand aid\n-- availableFor Player\n-- neededPermission aid.use aid.all\nPrint ran";
  const game = stage(script, {
    players: { ada: { permissions: ["chat.use", "aid.all"] }, bo: { permissions: ["chat.use"] } },
  });
  for (const sender of [game.ada, game.bo]) game.sim.command("aid", { sender });
  expect(game.prints).toEqual(["ran"]);
});

test("wait_until counts the players afresh", () => {
  const game = play("if {AmountOf @all} is 2\nwait_until {AmountOf @all} is 3\nPrint {AmountOf @all}\nend", {
    seconds: 1,
  });
  game.sim.join("cy");
  expect(game.wait(1).prints).toEqual(["3"]);
});

test("an error record that a test has not looked at fails that test", () => {
  const script = "$a = 1 / {AmountOf @scpPlayers}";
  play(script);
  expect(refuseUnseenErrors).toThrow("main.ser:1: A number cannot be divided by zero");
  expect(play(script).errors).toHaveLength(1);
  expect(refuseUnseenErrors).not.toThrow();
});
