import { covers } from "../../support/covers.js";
import { build, lines, play, printed, stage } from "../../support/play.js";

covers("Scripts and variables", "Events", "Commands");

test("RunScript copies variables, and goes on at the other script's first wait", () => {
  const files = {
    "main.ser": lines("$n = 1", "@who = @ada", 'RunScript "folder/CHILD.ser" $n @who', "Print $n"),
    "child.ser": lines(
      "$n = $n + 1",
      'Print "{$n} {@who -> name} {ThisInfo caller} {ThisInfo context}"',
      "wait 1s",
      "Print late",
    ),
  };
  expect(printed(files, { seconds: 1 })).toEqual(["2 ada main Script", "1", "late"]);
});

test("a child's error does not reach its parent", () => {
  const game = play({
    "main.ser": "attempt\nRunScript child\non_error\nPrint caught\nend\nPrint on",
    "child.ser": "$x = 1 / 0",
  });
  expect(game.prints).toEqual(["on"]);
  expect(game.records("error")).toMatchObject([{ source: "child.ser:1" }]);
  expect(game.attempt("RunScript chidl")).toEqual([expect.stringMatching(/closest one is child/)]);
});

test("RunScriptAndWait waits for the end, and not at all for a script that never waits", () => {
  const game = play(
    {
      "main.ser": "RunScriptAndWait quick\nPrint a\nRunScriptAndWait slow\nPrint b",
      "quick.ser": "",
      "slow.ser": "wait 2s",
    },
    { seconds: 3 },
  );
  expect(game.records("print").map(({ time }) => time)).toEqual([0, 2.017]);
});

test("RunFunc binds by position and checks count and prefixes", () => {
  const game = stage({
    "lib.ser": lines(
      "!-- Function Reward",
      "-- argument @who",
      "-- argument $amount",
      'Print "{@who -> name} {$amount} {{ThisInfo flags} -> first}"',
    ),
  });
  expect(game.run("RunFunc reward @ada 5\nRunFunc lib @bo 6").prints).toEqual(["ada 5 Function", "bo 6 Function"]);
  expect(game.attempt("RunFunc Reward @ada")).toEqual([expect.stringMatching(/takes 2 values/)]);
  expect(game.attempt("RunFunc Reward 1 2")).toEqual([expect.stringMatching(/@who must be players/)]);
});

test("Trigger starts each script of that name, and an unknown one does nothing", () => {
  expect(
    printed({
      "main.ser": "Trigger go\nTrigger Go",
      "a.ser": "!-- OnCustomTrigger go\nPrint a",
      "b.ser": "!-- OnCustomTrigger go\nPrint b",
    }),
  ).toEqual(["a", "b"]);
});

test("StopScript needs exactly one live run, and IsRunning tells", () => {
  const game = stage({ "loop.ser": "forever\nwait 1s\nPrint tick\nend" });
  expect(["ScriptExists loop", "ScriptExists other", "IsRunning loop"].map(game.show)).toEqual([
    "true",
    "false",
    "false",
  ]);
  expect(game.attempt("StopScript loop")).toEqual([expect.stringMatching(/not running/)]);
  expect(game.run("RunScript loop").show("IsRunning loop")).toBe("true");
  expect(
    game
      .wait(1)
      .run("StopScript loop")
      .wait(5)
      .prints.filter((each) => each === "tick"),
  ).toHaveLength(1);
  expect(game.attempt("RunScript loop\nRunScript loop\nStopScript loop")).toEqual([
    expect.stringMatching(/more than once/),
  ]);
});

test("a script that stops itself goes on until its next wait", () => {
  expect(printed("StopScript main\nPrint a\nwait 1s\nPrint b", { seconds: 2 })).toEqual(["a"]);
});

test("TransferVariables writes into a live run", () => {
  const files = {
    "main.ser": lines("RunScript waiter", '$n = "changed"', "$go = true", "TransferVariables waiter $n $go"),
    "waiter.ser": "$n = 1\nwait_until {VarExists $go}\nPrint ($n + 1)",
  };
  expect(printed(files, { seconds: 1 })).toEqual(["changed1"]);
  const apart = stage({ "waiter.ser": files["waiter.ser"] });
  apart.sim.load(build({ "main.ser": files["main.ser"] }));
  apart.sim.start("main");
  expect(apart.errors).toEqual([expect.stringMatching(/Build the two together/)]);
});

test("variables can be reached by name", () => {
  const script = lines(
    "$a = 1",
    "global $g = 2",
    "repeat 1 with $i",
    'Print "{GetVariableByName "$a"}{GetVariableByName "$g"}{GetVariableByName "$i"}{AmountOf {GetVariableByName "@all"}}"',
    "end",
    "over {ThisInfo variables} with $name",
    "Print $name",
    "break",
    "end",
    'Print {Coll.Contains {GlobalVariables} "$g"}',
    "Print {LogVar $a}",
  );
  expect(printed(script)).toEqual(["1212", "$a", "true", "$a = 1 (number value)"]);
  expect(play('$x = GetVariableByName "constructor"').errors).toEqual([expect.stringMatching(/no variable called/)]);
});

test("PopVariable removes a variable and gives its value", () => {
  expect(
    printed(
      lines(
        "$a = 1",
        "global $g = 2",
        'Print "{PopVariable local $a}{PopVariable global $g} {VarExists $a} {VarExists $g}"',
      ),
    ),
  ).toEqual(["12 false false"]);
});

test("ThisInfo knows the script's name, file and age", () => {
  expect(
    printed('wait 2s\nPrint "{This name} {ThisInfo path} {ThisInfo duration} {ThisInfo caller}"', { seconds: 2 }),
  ).toEqual(["main main.ser 2s none"]);
});

test("VarExists is answered where it stands, as its declaration would answer", () => {
  const game = stage().run("$x = 1\nPrint {VarExists $x}");
  const { env } = game.sim.runtime;
  expect(game.prints).toEqual([String(env.library.method("VarExists").run(env, ["$x", 1]))]);
});

test("a disabled event is cancelled before any script sees it", () => {
  const game = stage("!-- OnEvent Hurting\nPrint seen");
  expect(["DisableEvent Hurting", "DisableEvent Hurting"].map(game.show)).toEqual(["true", "false"]);
  expect(game.run("Damage @ada 10").ada.health).toBe(100);
  expect(game.show("EnableEvent Hurting")).toBe("true");
  expect(game.run("Damage @ada 10").ada.health).toBe(90);
  expect(game.prints.filter((each) => each === "seen")).toHaveLength(1);
});

test("an added handler can cancel, is added once, and lasts for the round", () => {
  const game = stage({
    "guard.ser": lines(
      "func Block",
      'Print "{@evPlayer -> name} {ThisInfo context}"',
      "IsAllowed false",
      "end",
      "AddEventHandler Hurting Block",
    ),
  });
  expect(game.run("RunScript guard\nRunScript guard\nDamage @ada 10").ada.health).toBe(100);
  expect(game.prints).toEqual(["ada FunctionCallback"]);
  game.sim.restartRound();
  game.sim.startRound();
  expect(game.run("Damage @ada 10").ada.health).toBe(90);
});

test("Command runs a script's command, which can lift its own cooldowns", () => {
  const command = (...body) =>
    lines(
      "!-- CustomCommand ping",
      "-- description Pings",
      "-- cooldown 1m",
      "-- globalCooldown 1m",
      'Print "{*command -> command} {*command -> description}"',
      ...body,
    );
  const twice = "Command ping @ada\nCommand ping @ada";
  const runs = (...body) => stage(command(...body)).run(twice).prints;
  expect(runs()).toEqual(["ping Pings"]);
  expect(runs("ResetGlobalCommandCooldown *command")).toHaveLength(1);
  expect(runs("ResetGlobalCommandCooldown *command", "ResetPlayerCommandCooldown *command @bo")).toHaveLength(1);
  expect(runs("ResetGlobalCommandCooldown *command", "ResetPlayerCommandCooldown *command")).toHaveLength(2);
});

test("adding a function as a handler again replaces the first, even for another event", () => {
  const game = stage().run("func Note\nPrint heard\nend\nAddEventHandler Hurt Note\nAddEventHandler Left Note");
  game.sim.hurt(game.ada, { amount: 1 });
  expect(game.prints).toEqual([]);
  game.sim.leave(game.bo);
  expect(game.prints).toEqual(["heard"]);
});
