import { codesOf, diagnose, lines, play, printed, stage } from "../support/play.js";

// Each operand also goes through a global, whose kind the compiler cannot know.
function bothWays(expression) {
  const operands = [];
  const hidden = expression.replace(
    /"[^"]*"|(?<![\w$])-?[\d.]+[a-z%]*|true|false/g,
    (operand) => `$v${operands.push(operand)}`,
  );
  const setUp = operands.map((operand, index) => `global $v${index + 1} = ${operand}`);
  return lines(...setUp, `Print (${expression})`, `Print (${hidden})`);
}

test.each([
  ["2 + 3 * 4", "14"],
  ["(2 + 3) * 4", "20"],
  ["10 - 3 - 2", "5"],
  ["7 / 2", "3.5"],
  ["12 / 2 / 3", "2"],
  ["-7 % 3", "-1"],
  ["5.5 % 2", "1.5"],
  ["2 * - 3", "-6"],
  ["0.1 + 0.2", "0.3"],
  ["0.1 + 0.2 is 0.3", "true"],
  ["1.1 * 1.1", "1.21"],
  ["2.5 * 2", "5"],
  ["2 / 3", "0.666666666666667"],
  ["1 - 0.999999999999999", "0.000000000000001"],
  ["100000000000 * 100000000000", "10000000000000000000000"],
  ["80 * 25%", "20"],
  ["1 < 2 == true", "true"],
  ["2 <= 2 and 2 >= 2", "true"],
  ["1 isnt 2 && 1 != 2 and 1 isn't 2 and 1 isnot 2", "true"],
  ["1 = 1", "true"],
  ["true or false and false", "true"],
  ["false || 1 > 2", "false"],
  ['"a" + 1', "a1"],
  ['"a" + true', "aTrue"],
  ['"a" + 5s', "a00:00:05"],
  ['1 + "2"', "3"],
  ['"6" * "7"', "42"],
  ["true is 7", "true"],
  ['"5" is 5', "true"],
  ['"10" > 9', "false"],
  ['"a" < "B"', "true"],
  ['"a" is "A"', "false"],
  ["90s > 1m", "true"],
  ["60s is 1m", "true"],
  ['1 and "true"', "true"],
  ["false and 1 / 0 > 1", "false"],
])("%s is %s", (expression, expected) => {
  expect(printed(bothWays(expression))).toEqual([expected, expected]);
});

test.each([
  ["1 / 0", /divided by zero/],
  ["1 % 0", /divided by zero/],
  ['1 + "x"', /cannot work on the text "x"/],
  ["5s + 1s", /cannot work on the duration 5s/],
  ["true * 2", /cannot work on true/],
  ["5s > 4", /Cannot compare/],
  ["1e28 * 10", /too large/],
  ["false and (1 / 0) > 1", /divided by zero/],
  ['true is "yes"', /Cannot compare true with the text "yes"/],
])("%s is an error at its line", (expression, message) => {
  for (const optimise of [true, false]) {
    const game = play(`Print first\n$x = ${expression}\nPrint never`, { optimise });
    expect(game.prints).toEqual(["first"]);
    expect(game.records("error")).toMatchObject([{ source: "main.ser:2", text: expect.stringMatching(message) }]);
  }
});

test("a condition must be a bool", () => {
  expect(play("if 1\nend").errors).toEqual([expect.stringMatching(/must be true or false/)]);
});

test("both sides of 'and' and 'or' are worked out, in order", () => {
  const say = lines("func $Say with $word $result", "Print $word", "return $result", "end");
  expect(
    printed(lines(say, 'if {run $Say "a" false} and {run $Say "b" true} or {run $Say "c" true}', "Print d", "end")),
  ).toEqual(["a", "b", "c", "d"]);
  expect(play("if {VarExists $n} and $n > 0\nend").errors).toEqual([expect.stringMatching(/\$n is not set/)]);
});

test("an operand keeps the value that it had before a later one changed it", () => {
  const script = lines("$n = 1", "func $Bump", "$n = 5", "return true", "end", "Print ($n is 1 and {run $Bump})");
  expect(printed(script)).toEqual(["true"]);
});

describe("properties", () => {
  test("chain, with or without further arrows", () => {
    expect(
      printed(lines("$odd = @ada -> name -> length -> isOdd", "Print $odd", "Print {@bo -> name length isOdd}")),
    ).toEqual(["true", "false"]);
  });

  test("give an enum as text, while a method takes it bare, quoted or from a variable", () => {
    const roles = [
      "SetRole @ada Scientist",
      'SetRole @ada "Tutorial"',
      '$role = "Scp173"\nSetRole @ada $role',
      "SetRole @ada classD",
    ];
    const script = roles.map((line) => `${line}\nPrint {@ada -> role}`).join("\n");
    expect(printed(`${script}\nPrint ({@ada -> role} is "ClassD")`)).toEqual([
      "Scientist",
      "Tutorial",
      "Scp173",
      "ClassD",
      "true",
    ]);
  });

  test("need exactly one player", () => {
    expect(play("$name = @all -> name").errors).toEqual([
      expect.stringMatching(/exactly one player, but this is 2 players/),
    ]);
    expect(printed("$name = @classDPlayers -> name\nPrint $name")).toEqual(["ada"]);
    expect(diagnose("$n = @all -> length")).toEqual(
      expect.arrayContaining([
        expect.objectContaining({ code: "unknown-property", hint: "Count players with AmountOf." }),
      ]),
    );
  });

  test("of a spectator's room are reached only after a test", () => {
    const script = lines(
      "*room = @ada -> roomRef",
      "if {ValidRef *room} is false",
      "Print nowhere",
      "stop",
      "end",
      "CloseDoor *room",
      "Print {*room -> zone}",
    );
    expect(printed(script)).toEqual(["LightContainment"]);
    expect(printed(script, { players: { ada: { role: "Spectator" } } })).toEqual(["nowhere"]);
  });

  test("can be set on a reference", () => {
    const game = stage().run(
      lines("global *door = {GetRoomByName Lcz914} -> doors -> first", "*door -> isOpened = true"),
    );
    expect(game.show("*door -> isOpened")).toBe("true");
    expect(game.run("*door -> isOpened = 1 > 2").show("*door -> isOpened")).toBe("false");
  });

  test("that are not simulated warn, and fail saying so", () => {
    const script = "*room = GetRoomByName Lcz914\n*raw = *room -> base";
    expect(codesOf(script)).toEqual(["not-simulated"]);
    expect(play(script).errors).toEqual([expect.stringMatching(/does not simulate 'base'/)]);
  });

  test.each(["constructor", "__proto__", "toString", "kind", "shared"])(
    "named %s reach nothing of JavaScript",
    (name) => {
      const game = play(
        `global *dict = Dict.Create\nglobal &list = Coll.Create\nglobal $n = 1\nPrint "{*dict -> ${name}}"`,
      );
      expect(game.prints).toEqual(["[ERROR]"]);
    },
  );
});

describe("arguments", () => {
  test.each(["*", "all", "ALL"])("%s means everything", (wildcard) => {
    const { sim } = play(`OpenDoor ${wildcard}\nKill ${wildcard}`);
    expect(sim.players.map(({ role }) => role)).toEqual(["Spectator", "Spectator"]);
    expect(sim.host.doors().find(({ doorName }) => doorName === "Lcz914Gate").isOpened).toBe(true);
  });

  test("_ leaves an optional one out, and no other", () => {
    expect(printed('Print {Show @all _ "+"}')).toEqual(["ada+bo"]);
    expect(codesOf("Broadcast @all _ hi")).toEqual(["argument-kind"]);
  });

  test("may be negative without brackets", () => {
    expect(play("TPPosition @ada -37 313 -140").ada.position).toMatchObject({ x: -37, y: 313, z: -140 });
  });

  test("from a variable are checked when the line runs", () => {
    expect(play('global $amount = "lots"\nHeal @ada $amount').errors).toEqual([
      expect.stringMatching(/'amount' of Heal must be a number.*"lots"/),
    ]);
    expect(play('global $role = "Scientst"\nSetRole @ada $role').errors).toEqual([
      expect.stringMatching(/closest one is Scientist/),
    ]);
  });
});
