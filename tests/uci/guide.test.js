// Each feature that UCI's two guides and the plugin's own files show.
import { covers } from "../support/covers.js";
import { itemFile, problemsOf, types, uciStage, withAda } from "../methods/uci/support.js";
import { codesOf, diagnose, lines, stage } from "../support/play.js";

covers("UCI language", "UCI collections");

function holding(files, id, options) {
  const game = uciStage(files, options);
  const { host, runtime } = game.sim;
  host.equip(game.ada, host.giveItem(game.ada, runtime.env.scripts.item(String(id)).type, id));
  return game;
}

test("an action in the guide's spelling heals, tells everyone and refills stamina", () => {
  const file = lines(
    "Id: 7",
    "Name: Tonic",
    "Description: Good for you.",
    "Actions:",
    `  - 'if {Player.Health} < 100 then Heal {Player.UserId} 25 & Broadcast 5 "{Player.DisplayName} drank a tonic!"'`,
    "  - '{Player.StaminaRemaining} += 50.0' # a remark",
  );
  const game = withAda({ health: 60 }, { "tonic.yml": file }).act("{Player.StaminaRemaining} = 0.2", "action Tonic");
  expect(game.ada).toMatchObject({ health: 85, stamina: 1 });
  expect(game.records("broadcast")).toMatchObject([
    { to: ["ada", "bo"], duration: 5, text: "ada drank a tonic!", source: "tonic.yml:5" },
  ]);
});

describe("placeholders", () => {
  const game = uciStage(
    {},
    { players: { ada: { role: "ClassD", items: ["Coin", "Medkit"] }, bo: { role: "Scp173" } } },
  );
  game.act("Player.Position = Vector3.new(1, 301, -2.5)", "Player::SetAmmo(Ammo9x19, 30)");

  test.each([
    ["{Player.Health} of {player.maxhealth}", "100 of 100"],
    ["{Player.Position}", "(1.00, 301.00, -2.50)"],
    ["{Player.IsAlive}", "True"],
    ["{Player.ReadyList.Count} {Server.Players.Count} {Player.ReadyList.Any}", "2 2 True"],
    ["{Player.ReadyList.First.Nickname} {Player.ReadyList.Last.Nickname} {Player.Items[Last].Type}", "ada bo Medkit"],
    ["{Player.ReadyList[1].DisplayName} {Player.ReadyList[5].DisplayName}", "bo null"],
    [
      '{Player.ReadyList[RoleType="Scp173"].Nickname} {Player.Items[Type==medkit].Type} {Player.Items[Coin].Type}',
      "bo Medkit Coin",
    ],
    ["{Player.Ammo[AmmoType.Nato9]}", "30"],
    ["{Target.Items.Random} {Target.Items.Any} {Attacker.Room.Name}", "null False null"],
    ['{"json": 1} {} {open', '{"json": 1} {} {open'],
  ])("%s gives %s", (text, expected) => {
    expect(game.act(`Log ${text}`).prints.at(-1)).toBe(expected);
  });

  test("Random picks each element at some time", () => {
    const { prints } = uciStage().act(...Array(30).fill("Log {Player.ReadyList.Random.DisplayName}"));
    expect(new Set(prints)).toEqual(new Set(["ada", "bo"]));
  });

  test("Item is the custom item where the event has none", () => {
    const held = holding({ "i.yml": itemFile(5, "Charm", "Coin", { OnHurt: "Log {Item.Serial}" }) }, 5);
    held.sim.hurt(held.ada, { amount: 1 });
    expect(held.prints).toEqual([String(held.ada.heldItem.serial)]);
  });
});

describe("conditions", () => {
  const game = withAda({ health: 40, items: ["Medkit"] })
    .run("TPRoom @ada Hcz106")
    .act("{Player.DisplayName} = Head Admin");

  test.each([
    ["{Player.Role} == ClassD", true],
    ["{Player.Role} == scp173", false],
    ["{Player.Role} == RoleTypeId.ClassD", true],
    ["{Player.Health} != 100", true],
    ["{Player.Health} == 40.0", true],
    ["{Server.Players.Count} > 5", false],
    ["{Player.Health} < 50", true],
    ["{Player.Health}>=40", true],
    ["{Player.Stamina} <= 10.0", false],
    ["{Player.Nickname} < 5", false],
    ["{Player.Ammo[AmmoType.Nato9]} >= 30", false],
    ['{Player.DisplayName} contains "admin"', true],
    ["{Player.DisplayName} contains Mod", false],
    ["Player.Items contains Medkit", true],
    ["Player.Items contains Type=Coin", false],
    ["Player.Items::Contains(Medkit)", true],
    ["{Target} is Player", true],
    ["{Player.Room} is Player", false],
    ["{Player.Items.First} is UsableItem", true],
    ["{Attacker} is Player", false],
    ['{Player.CurrentRoom.Name} equals "HCZ_106"', true],
    ["{Player.DisplayName} equals head admin", true],
    ["{Player.IsAlive}", true],
    ["{Player.IsSCP}", false],
    ["{Attacker}", false],
    ["{Attacker} == null", true],
    ["{Target} == {Player}", false],
  ])("%s is %s", (condition, expected) => {
    game.act(`if ${condition} then Log yes else Log no`, `unless ${condition} then Log no else Log yes`);
    expect(game.prints.slice(-2)).toEqual(expected ? ["yes", "yes"] : ["no", "no"]);
  });

  test("both branches chain with &", () => {
    const line =
      'if {Player.Zone} == HeavyContainment then Broadcast 5 "Right zone" & AddItem {Player.UserId} KeycardO5 else Broadcast 5 "Wrong zone" & Damage {Player.UserId} 10 "Magic"';
    const staged = uciStage().act(line).run("TPRoom @ada Hcz106").act(line);
    expect(staged.texts("broadcast")).toEqual(["Wrong zone", "Right zone"]);
    expect(staged.records("damage")).toMatchObject([{ amount: 10, reason: "Magic" }]);
    expect(types(staged.ada)).toEqual(["KeycardO5"]);
  });

  test.each([
    ["if 1 > 2 then Log a else if 2 > 1 then Log b & Log c else Log d", "b c"],
    ["if 1 > 2 then if 1 < 2 then Log a else Log outer", "outer"],
    ["if 1 < 2 then if 1 > 2 then Log a & Log b", "b"],
    ["if 1 > 2 then Log a else Log something else", "something else"],
  ])("%s logs %s", (line, expected) => {
    expect(uciStage().act(line).prints.join(" ")).toBe(expected);
  });
});

describe("assignments", () => {
  test.each([
    ["= 70", 70],
    ["+= 25", 65],
    ["-= 10", 30],
    ["*= 2", 80],
    ["/= 1.6", 25],
    ["%= 7", 5],
    ["= {Player.MaxHealth}", 100],
    ["|= 3", 43],
    ["&= 12", 8],
    ["^= 1", 41],
  ])("{Player.Health} %s makes 40 into %d", (change, health) => {
    expect(withAda({ health: 40 }).act(`{Player.Health} ${change}`).ada.health).toBe(health);
  });

  test("work on text, quoted or not, and on a number that text holds", () => {
    const game = uciStage();
    const name = (line) => game.act(`{Player.DisplayName} ${line}`).ada.displayName;
    expect(
      ['= "The Chosen"', "+= 1", "= Sir {Player.Nickname} (the 2nd)", "= {Player.Nickname} - {Player.Role}"].map(name),
    ).toEqual(["The Chosen", "The Chosen1", "Sir ada (the 2nd)", "ada - ClassD"]);
    expect(game.act("{Player.CustomInfo} = 17", "{Player.CustomInfo} %= 5", "{Player.Stamina} /= 2").ada).toMatchObject(
      { customInfo: "2", stamina: 0.5 },
    );
  });

  test("to the guide's stand-in or a read-only member are refused, and by zero fail", () => {
    expect(["{Player.Hint} *= 2", "{Player.Nickname} = x"].map((line) => problemsOf(line))).toEqual([
      ["error unknown-property"],
      ["error read-only"],
    ]);
    expect(uciStage().tryActions("{Player.Health} /= 0")).toEqual([expect.stringMatching(/divided by zero/)]);
  });

  test("cancel an event, or change it", () => {
    const game = holding(
      {
        "i.yml": itemFile(5, "Ward", "Coin", { OnHurting: "IsAllowed = false", OnChangingRole: "NewRole = tutorial" }),
      },
      5,
    );
    game.sim.hurt(game.ada, { amount: 50 });
    expect(game.ada.health).toBe(100);
    expect(game.run("SetRole @ada Scientist").ada.role).toBe("Tutorial");
  });

  test.each([
    ["OnPickingUpAmmo", "AmmoAmount += 5", { ammoAmount: 10 }, { ammoAmount: 15 }],
    ["OnKicking", "Reason = 5", {}, { reason: "5" }],
    ["OnDroppingAmmo", "Type = ammo9x19", {}, { type: "Ammo9x19" }],
    ["OnChangingRole", "ChangeReason = Died", {}, { changeReason: "Died" }],
    ["OnInteractingScp330", "CandyType = Pink", {}, { candyType: "Pink" }],
    ["OnUsingIntercom", "State = Ready", {}, { state: "Ready" }],
    ["OnChangingRadioRange", "Range = UltraRange", {}, { range: "UltraRange" }],
    ["OnSpawning", "SpawnLocation = Vector3.up * 2", {}, { spawnLocation: { x: 0, y: 2, z: 0 } }],
    ["OnRequestingRaPlayersInfo", "IsSensitiveInfo = {Targets.Any}", { targets: [] }, { isSensitiveInfo: false }],
  ])("in %s, %s changes the event", (event, line, given, expected) => {
    const game = holding({ "i.yml": itemFile(5, "Pen", "Coin", { [event]: line }) }, 5);
    const payload = { player: game.ada, ...given };
    game.sim.emit(event.slice(2), payload);
    expect(payload).toMatchObject(expected);
  });
});

describe("calls", () => {
  test("reach the player, with or without braces", () => {
    const game = uciStage().act(
      "Player::SendHint('Well, well', 2)",
      "Player::EnableEffect[CustomPlayerEffects.Invisible](1, 8)",
    );
    expect(game.show("HasEffect @ada Invisible")).toBe("true");
    game.act('{Player}::Kill("Smitten")');
    expect([...game.records("hint"), ...game.records("death")]).toMatchObject([
      { text: "Well, well", duration: 2 },
      { player: "ada", reason: "Smitten" },
    ]);
  });

  test("reach classes, with new, vector sums and null", () => {
    const game = uciStage().run("TPPosition @ada 0 301 0");
    game.act(
      'Cassie::Announce("pitch_0.5 .g1", false, true, true)',
      "Map::SpawnPrimitive(PrimitiveType.Sphere, {Player.Position} + UnityEngine.Vector3.new(0, 10, 0), null, null, true)",
    );
    expect(game.texts("cassie")).toEqual(["pitch_0.5 .g1"]);
    expect(game.sim.runtime.primitives.collidersAt({ x: 0, y: 311, z: 0 })).toMatchObject([
      { primitive: { type: "Sphere" } },
    ]);
    expect(game.read("(Vector3(2, 4, 6) - Vector3.one) / 2")).toBe("(0.50, 1.50, 2.50)");
  });
});

describe("action", () => {
  const files = { "cool.yml": "id: 40\nname: Shared Cooldown\nactions:\n- Log {Player.Nickname} {Target.Nickname}" };

  test.each(['action "Shared Cooldown"', "action shared cooldown", "action 40", "execute 40", "run 40"])(
    "%s runs it at once with the same event",
    (line) => {
      expect(uciStage(files).act(line, "Log after").prints).toEqual(["ada bo", "after"]);
    },
  );

  test("that is misspelt is an error with the nearest name", () => {
    expect(diagnose({ ...files, "b.yml": "id: 2\nname: B\nactions: [action Shard Cooldown]" })).toMatchObject([
      { code: "unknown-action", severity: "error", fix: "Shared Cooldown" },
    ]);
  });

  test("in a cycle is warned of, and ends in one clear error", () => {
    const cycle = {
      "a.yml": "id: 1\nname: Ping\nactions: [action Pong, action Pong]",
      "b.yml": "id: 2\nname: Pong\nactions: [action Ping]",
    };
    expect(diagnose(cycle)[0]).toMatchObject({
      code: "action-cycle",
      message: expect.stringContaining("Ping → Pong → Ping"),
    });
    const game = stage(cycle);
    game.sim.start("Ping");
    expect(game.errors).toEqual([expect.stringMatching(/set each other off more than 50 deep \(P.ng, P.ng\)/)]);
  });

  test("gets values from whoever starts it", () => {
    const game = stage({ "a.yml": "id: 1\nname: A\nactions: ['Log {prize}']" });
    game.sim.start("A", { with: { prize: 5 } });
    expect(game.prints).toEqual(["5"]);
  });
});

describe("after", () => {
  test("keeps its variables, and lets the rest go on", () => {
    const game = uciStage()
      .run("TPPosition @ada 5 301 5")
      .act(
        "let home = {Player.Position}",
        "after 5s then {Player}::SetPosition(home)",
        "var home = 0",
        "Log now {HOME}",
      );
    game.run("TPPosition @ada 50 301 50").wait(4.9);
    expect([game.prints, game.ada.position.x]).toEqual([["now 0"], 50]);
    expect(game.wait(0.1).ada.position.x).toBe(5);
  });

  test("reads placeholders when it runs", () => {
    const game = uciStage()
      .act("after 30s then Map::Explode({Player.Position}, ExplosionType.Grenade, 10, true)")
      .run("TPPosition @ada 7 301 7")
      .wait(30);
    expect(game.records("explosion")).toMatchObject([{ time: 30, position: { x: 7, y: 301, z: 7 } }]);
  });

  test.each([
    ["after 250ms Log x", [0.25]],
    ["after 2 then Log x", [2]],
    ["after 0.5M then Log x", [30]],
    ["after 1s then after 1s then Log x", [2]],
    ["after 1s then Log x & Log y", [1, 1]],
    ["after 1s then Log salt & pepper", [1]],
    ["if 1 < 2 then after 1s then Log x & Log y", [0, 1]],
    ["after 1s then if 1 > 2 then Log x else Log y", [1]],
  ])("%s logs at %j", (line, times) => {
    expect(
      uciStage()
        .act(line)
        .wait(60)
        .records("print")
        .map(({ time }) => time),
    ).toEqual(times);
  });
});

describe.each(["Used", "OnUsedItem"])("a gambling medkit bound to %s", (event) => {
  const files = {
    "effect.yml": lines(
      "Id: 501",
      "Name: Gamble",
      "Actions:",
      "  - 'let roll = UnityEngine.Random::Range(0, 2)'",
      `  - 'if {roll} == 0 then Heal {Player.UserId} 75 & Broadcast 5 "{Player.DisplayName} wins" else Damage {Player.UserId} 25 "Unlucky" & Broadcast 5 "{Player.DisplayName} loses"'`,
    ),
    "medkit.yml": lines(
      "Id: 205",
      "Name: Gambler's Medkit",
      "Type: Medkit",
      "Arguments:",
      `  ${event}: 'action "Gamble"'`,
    ),
  };
  const use = (prepare, seed) => {
    const game = holding(files, 205, { seed, players: { ada: { role: "NtfCaptain", health: 30 } } }).run(
      "SetMaxHealth @ada 150\nSetHealth @ada 30",
    );
    prepare(game.sim);
    game.sim.host.useItem(game.ada);
    return `${game.texts("broadcast")} ${game.ada.health}`;
  };

  test.each([
    [0, "ada wins 105"],
    [1, "ada loses 5"],
  ])("drawing %d gives: %s", (random, expected) => {
    expect(use((sim) => sim.force({ random }))).toBe(expected);
  });

  test("has both outcomes and no other", () => {
    expect(new Set([1, 2, 3, 4, 5, 6, 7, 8].map((seed) => use(() => undefined, seed)))).toEqual(
      new Set(["ada wins 105", "ada loses 5"]),
    );
  });
});

describe("an item", () => {
  test("takes several lines, semicolons, unquoted text and keys that hold no actions", () => {
    const file = lines(
      "id: 9",
      "name: Kicker",
      "item: GunCOM15",
      "weight: 2",
      "scale: { x: 1, y: 1, z: 1 }",
      "custom_modules: {}",
      "arguments:",
      "  OnChangedItem: |",
      '    after 250ms Player::Damage(1, "Recoil", "Kicker");',
      "    Log Kicker is {Player.Nickname}'s; Log it's loud;",
    );
    const game = holding({ "k.yml": file }, 9).wait(1);
    expect(game.prints).toEqual(["Kicker is ada's", "it's loud"]);
    expect(game.records("damage")).toMatchObject([{ time: 0.25, amount: 1, reason: "Recoil" }]);
  });

  test("in the plugin's spelling reads its event and calls an action", () => {
    const files = {
      "wind.yml":
        "id: 40\nname: Deep Breath\nactions:\n- 'if {Player.Health} <= 20 then HealToMax {Player.UserId} & SendHint {Player.UserId} 4 Up you get'",
      "coin.yml": itemFile(77, "Moody Coin", "Coin", {
        OnFlippedCoin:
          'if {IsTails} == true then Damage {Player.UserId} 85 Tails else action Deep Breath\nafter 2s then Player::SendHint("Again?", 2)',
      }),
    };
    const game = holding(files, 77);
    const flip = (isTails) => game.sim.emit("FlippedCoin", { player: game.ada, isTails }) && game.ada.health;
    expect([flip(true), flip(false)]).toEqual([15, 100]);
    expect(game.wait(2).texts("hint")).toEqual(["Up you get", "Again?", "Again?"]);
  });

  test("reacts while held, or else as worn armour, and only for its own player", () => {
    const game = holding(
      {
        "a.yml": itemFile(1, "Vest", "ArmorLight", { OnHurt: "Log vest" }),
        "b.yml": itemFile(2, "Charm", "Coin", { OnHurt: "Log charm" }),
      },
      2,
    );
    game.sim.host.giveItem(game.ada, "ArmorLight", 1);
    game.run("Damage @all 1").sim.host.equip(game.ada, null);
    expect(game.run("Damage @all 1").prints).toEqual(["charm", "vest"]);
  });
});

test("what is not simulated is a warning, and fails saying so", () => {
  const unsimulated = [
    "Physics::Raycast(1)",
    "Log {Player.ReferenceHub}",
    "Pickup::TryGet(1)",
    "Log {FirearmItem.List}",
    "Weight = 3",
  ];
  expect(unsimulated.map((line) => problemsOf(line))).toEqual(unsimulated.map(() => ["warning not-simulated"]));
  expect(uciStage().tryActions("Physics::Raycast(1)")).toEqual([expect.stringMatching(/does not simulate Physics/)]);
  expect(codesOf({ "a.yml": "id: 1\nname: Plain\nitem: Coin" })).toEqual([]);
});
