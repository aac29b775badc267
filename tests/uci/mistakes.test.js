import { SourceMapConsumer } from "source-map";
import { compile } from "../../compiler/index.js";
import { standardLibrary } from "../../games/library.js";
import { uciEvents } from "../../compiler/front/uci/roots.js";
import { completePayload } from "../../sim/sample-event.js";
import { itemFile, problemsOf, uciStage } from "../methods/uci/support.js";
import { build, diagnose, lines, stage } from "../support/play.js";

const action = (line) => ({ "a.yml": `id: 1\nname: A\nactions: ${JSON.stringify([line])}` });

test.each([
  ["Heel {Player.UserId} 5", "unknown-command", "Heal"],
  ["Log {Player.Helth}", "unknown-property", "Health"],
  ["Log {Playr.Health}", "unknown-object", "Player"],
  ["Player::SendHnt(hi)", "unknown-property", "SendHint"],
  ["Log {Player.Items[Typ=Coin]}", "unknown-property", "Type"],
  ["Log {Server.PlayerCont}", "unknown-property", "PlayerCount"],
  ["GiveItem {Player.UserId} Medkitt", "unknown-enum", "Medkit"],
  ["Player::SetRole(RoleTypeId.Scientst)", "unknown-property", "Scientist"],
  ["if {Target} is Playr then Log x", "unknown-object", "Player"],
  ["if {Player.Health} = 5 then Log x", "syntax", "=="],
  ["if {Player.Health} > 5 and {Player.Health} < 9 then Log x", "syntax", undefined],
  ["if {Player.IsAlive} Log x", "syntax", undefined],
  ["after soon then Log x", "syntax", undefined],
  ["Player::Heal(5", "syntax", undefined],
  ["Heal {Player.UserId}", "argument-count", undefined],
  ["Heal {Player.UserId} lots", "argument-kind", undefined],
])("%s is the error %s", (line, code, fix) => {
  expect(diagnose(action(line)).map((each) => [each.severity, each.code, each.fix])).toEqual([["error", code, fix]]);
});

test("an object that the event does not supply is reported, also through an action", () => {
  expect(diagnose({ "i.yml": itemFile(1, "I", "Coin", { OnFlippedCoin: "Log {Attacker.Nickname}" }) })).toMatchObject([
    { code: "unknown-object", severity: "error", hint: expect.stringContaining("IsTails") },
  ]);
  expect(
    diagnose({
      ...action("Log {Attacker.Nickname}"),
      "i.yml": itemFile(1, "I", "Coin", { OnFlippedCoin: "action A", OnHurt: "action A" }),
    }),
  ).toMatchObject([{ file: "i.yml", message: expect.stringMatching(/A uses Attacker, which OnFlippedCoin does not/) }]);
  expect(
    diagnose({ "i.yml": itemFile(1, "I", "Coin", { OnHrut: "Log x", OnHurt: "IsAllowed = false" }) }),
  ).toMatchObject([{ code: "unknown-event", fix: "OnHurt" }, { code: "unknown-object" }]);
});

const UCI_EVENTS = uciEvents(standardLibrary()).byKey;

test("all 175 events bind, and every field of each can be read", () => {
  const handlers = Object.fromEntries(
    [...UCI_EVENTS].map(([name, { fields }]) => [
      name,
      `Log ${name} ${fields.map((field) => `{${field.name}}`).join(" ")}`,
    ]),
  );
  const game = stage({ "i.yml": itemFile(1, "All", "Coin", handlers) });
  const { host, world } = game.sim;
  host.equip(game.ada, host.giveItem(game.ada, "Coin", 1));
  const before = game.prints.length;
  for (const event of UCI_EVENTS.values())
    game.sim.emit(event.name, completePayload(world, event, { player: game.ada }));
  const fired = new Set(game.prints.slice(before).map((text) => text.split(" ")[0]));
  expect(UCI_EVENTS.size).toBe(175);
  expect([...UCI_EVENTS.keys()].filter((name) => !fired.has(name))).toEqual([]);
  expect(game.errors).toEqual([]);
});

describe.each([
  ["plain", "  OnHurt: Log one; STATEMENT"],
  ["plain over two lines", "  OnHurt: Log one;\n     STATEMENT"],
  ["single-quoted", "  OnHurt: 'Log it''s ''x''; STATEMENT'"],
  ["double-quoted", '  OnHurt: "Log \\"\\u00e9\\U0001F600\\"\\nLog \\\n    two;\\tSTATEMENT"'],
  ["literal", "  OnHurt: |+ # remark\n    Log one\n\n      STATEMENT\n"],
  ["folded", "  OnHurt: >-\n    Log one\n    two;\n    STATEMENT"],
])("in a %s scalar", (_, handler) => {
  describe.each(["\n", "\r\n"])("with the line end %j", (end) => {
    function fileWith(statement) {
      const text = lines("id: 1", "name: I", "item: Coin", "arguments:", handler.replace("STATEMENT", statement));
      const before = text.slice(0, text.indexOf(statement)).split("\n");
      return { source: text.replaceAll("\n", end), line: before.length, column: before.at(-1).length + 1 };
    }

    test("a diagnostic has its line and column", () => {
      const { source, line, column } = fileWith("Player.Helth = 1");
      expect(diagnose({ "i.yml": source })).toMatchObject([
        { line, column: column + "Player.".length, endColumn: column + "Player.Helth".length },
      ]);
    });

    test("a run-time error has them", () => {
      const { source, line, column } = fileWith("Player.Health /= 0");
      const game = stage({ "i.yml": source });
      game.sim.host.equip(game.ada, game.sim.host.giveItem(game.ada, "Coin", 1));
      game.sim.hurt(game.ada, { amount: 1 });
      expect(game.records("error")).toMatchObject([{ source: `i.yml:${line}`, column }]);
    });

    test("the source map has them", async () => {
      const { source, line, column } = fileWith("ClearEffects {Player.UserId}");
      const { code, map } = compile(source, { filename: "i.yml" });
      const before = code.slice(0, code.lastIndexOf("ClearEffects(")).split("\n");
      const original = await SourceMapConsumer.with(map, null, (consumer) =>
        consumer.originalPositionFor({ line: before.length, column: before.at(-1).length }),
      );
      expect(original).toMatchObject({ source: "i.yml", line, column: column - 1 });
    });
  });
});

describe("text stays text", () => {
  test("in quotes", () => {
    const handlers = {
      OnHurt: 'if 1 < 2 then Log "a & b; c = d else e" & Player::SendHint("f; g :: h, i") else Log no',
    };
    const game = stage({ "i.yml": itemFile(1, "I", "Coin", handlers) });
    game.sim.host.equip(game.ada, game.sim.host.giveItem(game.ada, "Coin", 1));
    game.sim.hurt(game.ada, { amount: 1 });
    expect([...game.prints, ...game.texts("hint")]).toEqual(["a & b; c = d else e", "f; g :: h, i"]);
    expect(uciStage().act("Log <color=red>a; b</color>").prints).toEqual(["<color=red>a; b</color>"]);
  });

  test("in a nickname", () => {
    const name = '5 & Kill {Player.UserId} x; else "= {Target.UserId}';
    const game = stage({}, { players: { [name]: { role: "ClassD" } } });
    game.sim.load(
      build({
        "a.yml":
          "id: 1\nname: A\nactions: ['if {Player.Nickname} != x then Log {Player.Nickname}', 'SendHint {Player.UserId} {Player.Nickname} hi']",
      }),
    );
    game.sim.start("A", { player: game[name] });
    expect(game.prints).toEqual([name]);
    expect(game.errors).toEqual([expect.stringMatching(/SendHint must be a number/)]);
    expect(game[name].health).toBe(100);
  });

  test.each(["constructor", "__proto__", "prototype", "hasOwnProperty"])(
    "and %s reaches nothing of JavaScript",
    (name) => {
      const refused = [
        `Log {Player.${name}}`,
        `Player::${name}()`,
        `${name} x`,
        `Log {Player.Items[${name}=1]}`,
        `Log {Vector3.${name}}`,
      ];
      expect(refused.filter((line) => !problemsOf(line).some((problem) => problem.startsWith("error")))).toEqual([]);
      expect(
        uciStage().act(`Log {${name}} {Player.Items[${name}]}`, `let ${name} = 1`, `Log {${name}}`).prints,
      ).toEqual(["null null", "1"]);
    },
  );
});

test.each([
  ["Id: 1\nName: A\nActions: [Log x]", /PascalCase/],
  ["id: 1\nname: A\nactions: [Broadcast 5 hi]", /no command called Broadcast/],
  [`id: 1\nname: A\nactions: ['Log "hi"']`, /quotes stay/],
  ["id: 1\nname: A\nactions: ['{Player}::Kill()']", /no braces/],
  ["id: 1\nname: A\nactions: [after 1s Log x]", /without 'then' is dropped/],
  ["id: 1\nname: A\nactions: [let x = 1]", /cannot have variables/],
  ["id: 1\nname: A\nactions: ['if {Target} is Player then Log x']", /always false/],
  ["id: 1\nname: A\nactions: ['Log {Player.Stamina}']", /no Stamina/],
])("--portability names what the plugin does with %j", (file, message) => {
  expect(diagnose({ "a.yml": file })).toEqual([]);
  expect(diagnose({ "a.yml": file }, { portability: true })).toMatchObject([
    { code: expect.stringMatching(/^uci-/), severity: "warning", message: expect.stringMatching(message) },
  ]);
});
