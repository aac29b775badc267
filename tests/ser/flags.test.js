import { codesOf, diagnose, lines, stage } from "../support/play.js";

const on = (event, ...body) => lines(`!-- OnEvent ${event}`, ...body);

describe("events", () => {
  test("RoundStarted and Joined fire in their places", () => {
    const game = stage({
      "a.ser": on("RoundStarted", "Print start"),
      "b.ser": on("Joined", "Print {@evPlayer -> name}"),
    });
    game.sim.startRound();
    expect(game.prints).toEqual(["ada", "bo", "start"]);
  });

  test("Hurt, Death and ChangedRole have the variables of the specification", () => {
    const game = stage({
      "hurt.ser": on("Hurt", 'Print "{@evAttacker -> name} hit {@evPlayer -> name} for {$evDamage}"'),
      "death.ser": on(
        "Death",
        'Print "{@evPlayer -> name} the {$evOldRole} fell to {@evAttacker -> name} at {*evOldPosition -> x}"',
      ),
      "role.ser": on("ChangedRole", 'Print "{$evOldRole} to {$evNewRole}"'),
    });
    game.run("TPPosition @ada 12 301 0").sim.hurt(game.ada, { amount: 150, attacker: game.bo });
    expect(game.prints).toEqual(["bo hit ada for 150", "ada the ClassD fell to bo at 12", "ClassD to Spectator"]);
  });

  test.each(["Dying", "PlayerDying"])("%s can be cancelled", (event) => {
    const game = stage(on(event, 'if {@evPlayer -> role} is "ClassD"', "IsAllowed false", "stop", "end"));
    game.run("Kill @all");
    expect(game.sim.players.map(({ role }) => role)).toEqual(["ClassD", "Spectator"]);
  });

  test("cannot be cancelled after a wait, or by a script that the handler starts", () => {
    const game = stage({
      "a.ser": on("Dying", "RunScript b", "wait 0s", "IsAllowed false"),
      "b.ser": "IsAllowed false",
    });
    expect(game.run("Kill @ada").wait(1).ada.role).toBe("Spectator");
  });

  test("stay cancelled when the handler then fails, and the last IsAllowed wins", () => {
    const failing = stage(on("Dying", "IsAllowed false", "$x = 1 / 0"));
    failing.sim.hurt(failing.ada, { amount: 500 });
    expect([failing.ada.role, failing.errors]).toEqual(["ClassD", [expect.stringContaining("divided by zero")]]);
    expect(stage(on("Dying", "IsAllowed false", "IsAllowed true")).run("Kill @ada").ada.role).toBe("Spectator");
  });

  test("give no variable for what is absent, and 'require' skips the script", () => {
    const game = stage({
      "a.ser": on("Dying", "Print {VarExists @evAttacker}"),
      "b.ser": on("Dying", "-- require @evPlayer", "-- require @evAttacker", "Print required"),
    });
    game.sim.hurt(game.ada, { amount: 500, attacker: game.bo });
    game.sim.hurt(game.bo, { amount: 500 });
    expect(game.prints).toEqual(["true", "required", "false"]);
  });

  test("run their handlers in order, each with variables of its own, past one that fails", () => {
    const game = stage({
      "a.ser": on("Hurt", "$n = 1 / 0"),
      "b.ser": on("Hurt", "@who = @evPlayer", "wait 1s", "Print {@who -> name}"),
    });
    game.sim.players.forEach((player) => game.sim.hurt(player, { amount: 1 }));
    expect(game.wait(1).prints).toEqual(["ada", "bo"]);
    expect(game.errors).toHaveLength(2);
  });
});

describe("sections", () => {
  const file = lines(
    "# Comments may come first.",
    "!-- OnCustomTrigger go",
    "$x = 1",
    "Print {ThisInfo name}",
    "!-- OnCustomTrigger go",
    "Print {VarExists $x}",
  );

  test("are scripts of their own, named by number", () => {
    const game = stage({ "pair.ser": file }).run("Trigger go\nRunScript pair:1");
    expect(game.prints).toEqual(["pair:1", "false", "pair:1"]);
    expect(game.attempt("RunScript pair")).toEqual([expect.stringMatching(/several sections/)]);
  });

  test("of an event or a command refuse to be run otherwise", () => {
    const game = stage({ "a.ser": on("Death"), "b.ser": "!-- CustomCommand b" });
    expect(game.attempt("RunScript a")).toEqual([expect.stringMatching(/only runs when the event Death/)]);
    expect(game.attempt("RunScript b")).toEqual([expect.stringMatching(/only runs as the command b/)]);
  });

  test("without a flag run through serrun, with the sender", () => {
    const game = stage({ "hello.ser": 'Reply "Hi {@sender -> name}"' });
    game.sim.command("serrun hello", { sender: game.bo });
    expect(game.records("reply")[0]).toMatchObject({ to: ["bo"], text: "Hi bo" });
  });

  test("accept the earlier flag names", () => {
    expect(
      codesOf(lines("!-- OnCustomRole Spawned", on("Death", "-- requiredVars @evAttacker"), "!-- Function")),
    ).toEqual([]);
  });
});

describe("a command", () => {
  const players = {
    ada: { role: "ClassD", health: 10 },
    bo: { role: "NtfCaptain", rank: "vip", permissions: ["ser.*"] },
  };
  const availability = (rest) => (rest.join().includes("availableFor") ? [] : ["-- availableFor Player Server"]);
  function withCommand(...rest) {
    const game = stage(lines("!-- CustomCommand aid", ...availability(rest), ...rest), { players });
    game.type = (sender, line = "aid", console = undefined) =>
      game.sim.command(line, { sender, console }).message ?? "ran";
    return game;
  }

  test("for Remote Admin needs a rank", () => {
    const game = withCommand("-- availableFor RemoteAdmin", "Print ran");
    expect([game.type(game.ada), game.type(game.ada, "aid", "RemoteAdmin"), game.type(game.bo)]).toEqual([
      expect.stringContaining("Give them a rank"),
      expect.stringContaining("Give them a rank"),
      "ran",
    ]);
    expect(game.prints).toEqual(["ran"]);
  });

  test("runs for its sender, in any case", () => {
    const game = withCommand(
      "-- availableFor Server RemoteAdmin",
      '-- description "Heals the sender"',
      "Heal @sender",
      "Broadcast @sender 5s healed",
    );
    game.sim.hurt(game.bo, { amount: 50 });
    game.type(game.bo, "AID");
    expect(game.bo.health).toBe(100);
    expect(game.records("broadcast")).toMatchObject([{ to: ["bo"], duration: 5 }]);
  });

  test("is only available where it says", () => {
    const game = withCommand("-- availableFor player");
    expect([game.type(game.ada), game.type(undefined), game.type(game.ada, "aid", "RemoteAdmin")]).toEqual([
      "ran",
      expect.stringMatching(/only available/),
      expect.stringMatching(/only available/),
    ]);
    expect(codesOf("!-- CustomCommand a\n-- requireSender")).toEqual(["bad-flag"]);
  });

  test.each([
    ["aid 50% 90s", "0.5 Number 1m 30s"],
    ['aid "two words" true', "two words Text true"],
    ['aid "5"', "5 Text none"],
    ["aid 76561198000000001", "76561198000000001 Text none"],
    ["aid 2nd", "2nd Text none"],
  ])("reads %s as %s", (line, expected) => {
    const game = withCommand(
      "-- arguments First second?",
      "if {VarExists $second} is false",
      '$second = "none"',
      "end",
      'Print "{$first} {$first -> valType} {$second}"',
    );
    game.type(game.ada, line);
    expect(game.prints).toEqual([expected]);
  });

  test("refuses too few or too many words", () => {
    const game = withCommand("-- arguments who why?");
    expect(game.type(game.ada)).toBe("Too few arguments. Usage: aid <who> [why]");
    expect(game.type(game.ada, "aid a b c")).toMatch(/^Too many/);
  });

  test("checks rank and permission of players, not of the console", () => {
    const ranked = withCommand("-- neededRank admin vip", "-- invalidRankMessage Members only");
    expect([ranked.ada, ranked.bo, undefined].map((sender) => ranked.type(sender))).toEqual([
      "Members only",
      "ran",
      "ran",
    ]);
    const permitted = withCommand("-- neededPermission ser.aid", '-- noPermissionMessage "No entry"');
    expect([permitted.ada, permitted.bo].map((sender) => permitted.type(sender))).toEqual(["No entry", "ran"]);
  });

  test("counts uses for each player and for all, until a restart", () => {
    const game = withCommand(
      "-- maxUses 1",
      "-- onMaxUsesMessage yours",
      "-- globalMaxUses 2",
      "-- onGlobalMaxUsesMessage all",
    );
    expect([game.ada, game.ada, undefined, game.bo].map((sender) => game.type(sender))).toEqual([
      "ran",
      "yours",
      "ran",
      "all",
    ]);
    game.sim.restartRound();
    expect(game.type(game.ada)).toBe("ran");
  });

  test("has cooldowns for each player and for all", () => {
    const game = withCommand(
      "-- cooldown 10s",
      "-- onCooldownMessage own %time%",
      "-- globalCooldown 4s",
      "-- onGlobalCooldownMessage shared %time%",
    );
    expect([
      game.type(game.ada),
      game.wait(2).type(game.ada),
      game.type(game.bo),
      game.wait(2).type(game.bo),
      game.wait(6).type(game.ada),
    ]).toEqual(["ran", "own 8.0", "shared 2.0", "ran", "ran"]);
  });
});

test.each([
  ["@some = LimitPlayers @all @classDPlayers", "argument-kind"],
  ["LockDoor * LockReason", "unknown-enum"],
  ['*room = GetRoomByName "RoomName"', "unknown-enum"],
])("the specification's stand-in %s gets a diagnostic", (line, code) => {
  expect(diagnose(line)).toMatchObject([{ code, severity: "error" }]);
});
