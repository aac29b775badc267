import { covers } from "../../support/covers.js";
import { uciStage } from "./support.js";

covers("UCI vectors and colours", "UCI numbers", "UCI text and time");

const [T, F] = ["True", "False"];

describe("vectors and colours", () => {
  test("Vector3", () => {
    const game = uciStage();
    const shown = (...axes) => `(${axes.map((axis) => axis.toFixed(2)).join(", ")})`;
    // prettier-ignore
    game.expectMembers("Vector3", {
      zero: shown(0, 0, 0), one: shown(1, 1, 1), up: shown(0, 1, 0), down: shown(0, -1, 0), left: shown(-1, 0, 0),
      right: shown(1, 0, 0), forward: shown(0, 0, 1), back: shown(0, 0, -1), "Dot(Vector3.one, Vector3.down)": "-1",
      "Distance(Vector3.zero, Vector3.new(3, 4))": "5", "Lerp(Vector3.zero, Vector3.one, 0.25)": shown(0.25, 0.25, 0.25),
      "Lerp(Vector3.zero, Vector3.one, 7)": shown(1, 1, 1),
    });
    game.expectMembers("Vector3.new(0, 3, 4)", {
      x: "0",
      y: "3",
      z: "4",
      magnitude: "5",
      sqrMagnitude: "25",
      normalized: shown(0, 0.6, 0.8),
    });
    game.expectMembers("Vector2", { "zero.x": "0", "one.y": "1" });
    expect(game.read("Vector2.new(4, 5).y")).toBe("5");
  });

  test("Quaternion", () => {
    const game = uciStage();
    game.expectMembers("Quaternion.new(0.1, 0.2, 0.3, 0.4)", { x: "0.1", y: "0.2", z: "0.3", w: "0.4" });
    game.act(
      "let a = Quaternion::Euler(10, 20, 30)",
      "let b = Quaternion::Euler(Vector3.up * 90)",
      "let c = Quaternion::Inverse(b)",
      "Log {a.eulerAngles} {c.eulerAngles.y} {Quaternion.identity.w}",
    );
    expect(game.prints.at(-1)).toBe("(10.00, 20.00, 30.00) 270 1");
  });

  // prettier-ignore
  test.each([
    ["red", "1 0 0 1"], ["green", "0 1 0 1"], ["blue", "0 0 1 1"], ["white", "1 1 1 1"], ["black", "0 0 0 1"],
    ["cyan", "0 1 1 1"], ["magenta", "1 0 1 1"], ["yellow", "1 0.9215686 0.01568627 1"], ["gray", "0.5 0.5 0.5 1"],
    ["grey", "0.5 0.5 0.5 1"], ["clear", "0 0 0 0"], ["new(0.1, 0.2, 0.3)", "0.1 0.2 0.3 1"],
  ])("Color.%s", (name, channels) => {
    expect(uciStage().act(`let c = Color.${name}`, "Log {c.r} {c.g} {c.b} {c.a}").prints).toEqual([channels]);
  });
});

describe("numbers", () => {
  test("Mathf", () => {
    // prettier-ignore
    uciStage().expectMembers("Mathf", {
      "Abs(-2.5)": "2.5", "Sign(0)": "1", "Sign(-3)": "-1", "Min(2, 3)": "2", "Max(2, 3)": "3", "Clamp(9, 1, 5)": "5",
      "Clamp01(-1)": "0", "Round(2.5)": "2", "RoundToInt(3.5)": "4", "Floor(-1.5)": "-2", "FloorToInt(1.9)": "1",
      "Ceil(-0.5)": "0", "CeilToInt(1.1)": "2", "Sqrt(2)": "1.414214", "Pow(2, 10)": "1024", "Sin(0)": "0", "Cos(0)": "1",
      "Lerp(0.1, 0.3, 0.5)": "0.2", PI: "3.141593", Deg2Rad: "0.01745329", Rad2Deg: "57.29578",
    });
  });

  test.each(["Sqrt(-1)", "Pow(10, 999)"])("Mathf::%s is an error", (call) => {
    expect(uciStage().tryActions(`Mathf::${call}`)).toEqual([`Mathf::${call} has no result that is a number.`]);
  });

  test.each([
    ["0, 2", ["0", "1"]],
    ["3, 3", ["3"]],
    ["2, 0", ["1", "2"]],
  ])("Random::Range(%s) leaves out its second bound", (bounds, expected) => {
    const game = uciStage().act(
      ...Array(40)
        .fill([`let n = UnityEngine.Random::Range(${bounds})`, "Log {n}"])
        .flat(),
    );
    expect([...new Set(game.prints)].sort()).toEqual(expected);
  });

  test("a bound with a point draws a fraction, and a draw can be forced", () => {
    const game = uciStage();
    expect([game.read("Random::Range(1, 2.0)"), game.read("Random.value")]).toEqual([
      expect.stringMatching(/^1\.\d+$/),
      expect.stringMatching(/^0\.\d+$/),
    ]);
    game.sim.force({ random: 77 });
    expect(game.read("Random::Range(0, 100)")).toBe("77");
  });

  test("Timing", () => uciStage().wait(2.5).expectMembers("Timing", { LocalTime: "2.5", DeltaTime: "0.01666667" }));
});

describe("text and time", () => {
  test("text", () => {
    const game = uciStage().act('Player.CustomInfo = " Site-02 "');
    // prettier-ignore
    game.expectMembers("Player.CustomInfo", {
      Length: "9", ToUpper: " SITE-02 ", "ToLower()": " site-02 ", Trim: "Site-02", 'Contains("Site")': T,
      'Contains("site")': F, 'StartsWith(" S")': T, 'EndsWith("2")': F, 'Replace("02", "$&")': " Site-$& ",
      "Substring(6)": "02 ", "Substring(1, 4)": "Site",
    });
    expect(game.tryActions("Player.Nickname::Substring(2, 5)")[0]).toContain("which has 3 characters");
  });

  test("ToString", () => {
    const game = uciStage().act("Player.Health = 12.345");
    game.expectMembers("Player", { "IsAlive.ToString": T, "Role.ToString.Length": "6" });
    // prettier-ignore
    game.expectMembers("Player.Health", {
      "ToString()": "12.345", 'ToString("F1")': "12.3", 'ToString("f")': "12.35", 'ToString("0")': "12", 'ToString("0.0000")': "12.3450",
    });
    expect(game.tryActions('Player.Health::ToString("X")')[0]).toContain("does not simulate the format");
  });

  test("TimeSpan", () => {
    // prettier-ignore
    uciStage().act("Round::Start()").wait(86.4).expectMembers("Round.Duration", {
      Days: "0", Hours: "0", Minutes: "1", Seconds: "26", Milliseconds: "400", TotalDays: "0.001", TotalHours: "0.024",
      TotalMinutes: "1.44", TotalSeconds: "86.4", TotalMilliseconds: "86400",
    });
  });
});
