import { codesOf, lines, play, printed } from "../support/play.js";

describe("branches", () => {
  test.each([
    [5, "low"],
    [50, "middling"],
    [95, "high"],
  ])("if, elif and else pick one for %d", (health, expected) => {
    expect(
      printed(
        lines(
          `$hp = ${health}`,
          "if $hp < 20",
          "Print low",
          "elif $hp < 90",
          "Print middling",
          "else",
          "Print high",
          "end",
        ),
      ),
    ).toEqual([expected]);
  });

  test("a chain of a thousand stops at its first match", () => {
    const branches = Array.from({ length: 1000 }, (_, index) => `elif $n <= ${index + 1}\nPrint ${index + 1}`);
    expect(
      printed(
        lines("repeat 3 with $i", "$n = $i * 400 - 1", "if $n < 0", ...branches, "else", "Print none", "end", "end"),
      ),
    ).toEqual(["399", "799", "none"]);
  });

  test("chance holds about as often as it says, and takes elif and else", () => {
    const script = lines(
      "$hits = 0",
      "repeat 2000",
      "chance 25%",
      "$hits = $hits + 1",
      "end",
      "end",
      "Print $hits",
      "chance 0",
      "elif true",
      "Print elif",
      "end",
      "chance 1",
      "Print always",
      "else",
      "end",
    );
    const [hits, ...rest] = printed(script);
    expect(Math.abs(Number(hits) - 500)).toBeLessThan(80);
    expect(rest).toEqual(["elif", "always"]);
  });

  test("stop ends the script, also from a function in a loop", () => {
    expect(printed(lines("func Quit", "repeat 3", "stop", "end", "end", "Print a", "run Quit", "Print b"))).toEqual([
      "a",
    ]);
  });
});

describe("loops", () => {
  test.each([
    ["repeat counts from 1", ["repeat 3 with $i", "Print $i", "end"], "1 2 3"],
    [
      "repeat cuts a fraction off, and reads its count once",
      ["$n = 2.9", "repeat $n", "$n = 9", "Print x", "end"],
      "x x",
    ],
    ["repeat 0 is skipped", ["repeat 0", "Print x", "end", "Print done"], "done"],
    ["assigning to the counter does not steer", ["repeat 2 with $i", "Print $i", "$i = 9", "end"], "1 2"],
    ["while tests first", ["$sum = 0", "while $sum < 6 with $i", "$sum = $sum + $i", "Print $sum", "end"], "1 3 6"],
    ["over gives each player, and counts", ["over @all with @p $i", 'Print "{$i}{@p -> name}"', "end"], "1ada 2bo"],
    ["with may stand on a line of its own", ["over @all", "with @p", "Print {@p -> name}", "end"], "ada bo"],
    ["over needs no with", ["over @all", "Print x", "end"], "x x"],
    [
      "over reads a collection once",
      ["&c = Coll.Create", "Coll.Insert &c 7", "over &c with $x", "Coll.Insert &c 8", "Print $x", "end"],
      "7",
    ],
    [
      "break leaves the inner loop",
      ["repeat 2 with $i", "forever with $j", "if $j > 2", "break", "end", 'Print "{$i}{$j}"', "end", "end"],
      "11 12 21 22",
    ],
    [
      "continue skips the rest of a pass",
      ["over @all with @p", 'if {@p -> role} is "ClassD"', "continue", "end", "Print {@p -> name}", "end"],
      "bo",
    ],
    ["break and continue do nothing outside one", ["break", "continue", "return 1", "Print on"], "on"],
  ])("%s", (_, script, expected) => {
    expect(printed(lines(...script)).join(" ")).toBe(expected);
  });

  test("forever needs a wait or a way out", () => {
    expect(codesOf("forever\nPrint x\nend")).toEqual(["endless-loop"]);
    expect(codesOf("forever\nrepeat 2\nbreak\nend\nend")).toEqual(["endless-loop"]);
    expect(codesOf("func Nap\nwait 1s\nend\nforever\nrun Nap\nend")).toEqual([]);
    expect(printed("forever with $i\nwait 1s\nPrint $i\nend", { seconds: 3 })).toEqual(["1", "2", "3"]);
  });
});

describe("waiting", () => {
  const times = (game) => game.records("print").map(({ time }) => time);

  test("lasts until the first tick at or after the time, and one tick at least", () => {
    const script = ["0s", "1ms", "50ms", "100ms", "5s", "1m"].map((time) => `wait ${time}\nPrint x`).join("\n");
    expect(times(play(script, { seconds: 70 }))).toEqual([0.017, 0.033, 0.083, 0.183, 5.183, 65.183]);
  });

  test("takes a variable", () => {
    expect(times(play("$pause = 2s\nwait $pause\nPrint x", { seconds: 3 }))).toEqual([2]);
  });

  test("wait_until does not pause when it already holds, and otherwise tests each tick", () => {
    const game = play("wait_until {AmountOf @all} > 0\nPrint a\nwait_until {@ada -> health} < 50\nPrint b", {
      seconds: 2,
    });
    game.sim.hurt(game.ada, { amount: 60 });
    expect(times(game.wait(1))).toEqual([0, 2.017]);
  });

  test("works in a function, in braces and in an attempt", () => {
    const script = lines(
      "func $Slow with $x",
      "attempt",
      "wait 1s",
      "$y = $x / 0",
      "on_error",
      "wait 1s",
      "end",
      "return $x",
      "end",
      'Print "{run $Slow 4}{1 + {run $Slow 5}}"',
    );
    expect(play(script, { seconds: 5 }).records("print")).toMatchObject([
      { text: "46", time: 4, source: "main.ser:10" },
    ]);
  });

  test("a loop's results outlive it in a script that waits", () => {
    expect(
      printed(
        lines(
          "$a = 0",
          '$b = ""',
          "wait 1s",
          "repeat 4 with $i",
          "$t = $i * 2",
          "$a = $a + $t",
          "$b = $b + $i",
          "end",
          'Print "{$a} {$b}"',
        ),
        { seconds: 1 },
      ),
    ).toEqual(["20 1234"]);
  });
});

describe("functions", () => {
  test("return each family of value", () => {
    const script = lines(
      "func $Add with $a $b",
      "return $a + $b",
      "end",
      "func @Guards",
      "return Except @all @classDPlayers",
      "end",
      "func *Home",
      "return GetRoomByName Lcz914",
      "end",
      "func &Pockets",
      "with @p $unused",
      "return @p -> inventory",
      "end",
      "func Greet",
      "Print hi",
      "end",
      "$sum = run $Add 5 3",
      "@guards = run @Guards",
      "*home = run *Home",
      "&items = run &Pockets @ada true",
      "run Greet",
      'Print "{$sum} {@guards -> name} {*home -> name} {&items -> length}"',
    );
    expect(printed(script)).toEqual(["hi", "8 bo Lcz914 0"]);
  });

  test("may be defined below their use, and call each other", () => {
    const half = (name, other, result) =>
      lines(`func $${name} with $n`, "if $n is 0", `return ${result}`, "end", `return run $${other} ($n - 1)`, "end");
    expect(printed(lines("Print {run $Even 7}", half("Even", "Odd", true), half("Odd", "Even", false)))).toEqual([
      "false",
    ]);
  });

  test("share the run's variables, and see their caller's parameters and loop variables", () => {
    const script = lines(
      "func Inner",
      '$seen = "{$x}{$i}"',
      "end",
      "func Outer with $x",
      "run Inner",
      "end",
      '$x = "kept"',
      "repeat 2 with $i",
      'run Outer "p"',
      "Print $seen",
      "end",
      "Print $x",
      "Print {VarExists $i}",
    );
    expect(printed(script)).toEqual(["p1", "p2", "kept", "false"]);
  });

  test("are left by break, and using a result that never came is an error", () => {
    const game = play(
      lines(
        "func $Maybe with $go",
        "if $go",
        "break",
        "end",
        "return 1",
        "end",
        "run $Maybe true",
        "Print on",
        "$x = run $Maybe true",
      ),
    );
    expect(game.prints).toEqual(["on"]);
    expect(game.records("error")).toMatchObject([
      { source: "main.ser:9", text: expect.stringMatching(/ended without 'return'/) },
    ]);
  });

  test("name their own line in an error, and the caller's once they have returned", () => {
    const script = (divisor) =>
      lines("func $Div with $n", "return 10 / $n", "end", `$x = 1 / ({run $Div ${divisor}} - 10)`);
    expect([0, 1].map((divisor) => play(script(divisor)).records("error")[0].source)).toEqual([
      "main.ser:2",
      "main.ser:4",
    ]);
  });
});

describe("attempt", () => {
  test("hands on_error the message, type and place", () => {
    const script = lines(
      "attempt",
      'PlayAudio "nobody" "nothing"',
      "Print skipped",
      "on_error with $why $type $where",
      "Print $why",
      'Print "{$type} {$where}"',
      "end",
      "Print {VarExists $why}",
    );
    expect(printed(script)).toEqual([expect.stringMatching(/no speaker/), "ScriptRuntimeError at main.ser:2", "false"]);
  });

  test("without on_error swallows the error, and keeps what was done", () => {
    expect(
      printed(
        lines(
          "$n = 0",
          "wait 1s",
          "attempt",
          "repeat 5 with $i",
          "$n = $n + 1",
          "$x = 1 / (3 - $i)",
          "end",
          "end",
          "Print $n",
        ),
        { seconds: 1 },
      ),
    ).toEqual(["3"]);
  });

  test("lets an error in its handler through", () => {
    expect(play("attempt\n$x = 1 / 0\non_error\n$y = 1 % 0\nend").records("error")).toMatchObject([
      { source: "main.ser:4" },
    ]);
  });
});

describe("variables", () => {
  test("have empty defaults to start from", () => {
    const script = lines(
      '$t = ""',
      "$n = 0",
      "$b = false",
      "@p = @empty",
      "&c = EmptyCollection",
      'Print "{$t -> isEmpty}{$n}{$b}{AmountOf @p}{&c -> length}"',
    );
    expect(printed(script)).toEqual(["true0false00"]);
  });

  test("that are local outlive their block, and not their run", () => {
    expect(
      printed({ "main.ser": "if true\n$x = 1\nend\nPrint $x\nRunScript other", "other.ser": "Print {VarExists $x}" }),
    ).toEqual(["1", "false"]);
  });

  test("that are global reach other scripts, until the round restarts", () => {
    const game = play({
      "main.ser": "global $score = 1\nglobal $score = $score * 2\nRunScript other",
      "other.ser": 'Print {VarExists $score}\nPrint "{$score}"',
    });
    game.sim.restartRound();
    game.sim.start("other");
    expect(game.prints).toEqual(["true", "2", "false", "[ERROR]"]);
  });

  test.each(["global $n = 1\n$n = $n + 1", "$n = 1\nglobal $n = 2", "global $n = 1\nrepeat 1 with $n\nend"])(
    "collide in %j",
    (script) => {
      expect(play(script).records("error")).toMatchObject([
        { source: "main.ser:2", text: expect.stringMatching(/Name collision/) },
      ]);
    },
  );

  test("from ephm last for one block or pass", () => {
    const script = lines(
      "repeat 2 with $i",
      "Print {VarExists $e}",
      "ephm $e = $i",
      "Print $e",
      "end",
      "Print {VarExists $e}",
    );
    expect(printed(script)).toEqual(["false", "1", "false", "2", "false"]);
    expect(codesOf("ephm $e = 1")).toEqual(["misplaced-keyword"]);
  });

  test("can be deleted, local or global, set or not", () => {
    const script = lines(
      "$a = 1",
      "global $b = 2",
      "delete $a",
      "delete $b",
      "delete $c",
      "Print ({VarExists $a} or {VarExists $b})",
      "$b = 3",
      "Print $b",
    );
    expect(printed(script)).toEqual(["false", "3"]);
  });

  test("that are predefined can be overwritten and deleted", () => {
    expect(
      printed("global @scpPlayers = @ada\nPrint {@scpPlayers -> name}\ndelete @all\nPrint {VarExists @all}"),
    ).toEqual(["ada", "false"]);
  });

  test("drop the players who have left", () => {
    const game = play("@before = @all\nwait 1s\nPrint {Show @before}\nPrint {Show @all}");
    game.sim.leave(game.bo);
    expect(game.wait(1).prints).toEqual(["ada", "ada"]);
  });

  test("must fit their prefix, and a $ may change kind", () => {
    expect(printed('$x = 1\n$x = "a"\n$x = $x + 1\nPrint $x')).toEqual(["a1"]);
    expect(play("SetPlayerData @ada k @bo\n$x = GetPlayerData @ada k").errors).toEqual([
      expect.stringMatching(/Call it @x/),
    ]);
  });
});
