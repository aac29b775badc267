import { covers } from "../../support/covers.js";
import { codesOf, stage } from "../../support/play.js";
import { cancelling, expectProperties, handlers, watching } from "./watch.js";

covers("Health", "Damage rules", "Damage handlers");

describe("health", () => {
  test.each([
    ["Damage @ada 39.7", 60.3],
    ["Damage @ada 70\nHeal @ada 20.1", 50.1],
    ["Damage @ada 70\nHeal @ada", 100],
    ["SetHealth @ada 150\nHeal @ada 5", 150],
    ["SetMaxHealth @ada 150\nHeal @ada 80", 150],
    ["SetMaxHealth @ada 50", 100],
    ["SetHealth @ada 0", 0],
  ])("%j leaves a living player with %d", (lines, health) => {
    expect(stage().run(lines).ada).toMatchObject({ health, role: "ClassD" });
  });

  test.each(["SetRegeneration", "Regenerate"])("%s heals for as long as it lasts", (name) => {
    const game = stage().run(`SetHealth @ada 10\n${name} @ada 4 2.5`);
    expect(game.wait(1).ada.health).toBe(14);
    expect(game.wait(10).ada.health).toBe(20);
  });

  test("regeneration ends with the role", () => {
    const game = stage().run("SetRegeneration @ada 4 10\nSetRole @ada Scientist\nSetHealth @ada 10");
    expect(game.wait(5).ada.health).toBe(10);
  });

  test("the dead are not healed or hurt", () => {
    const game = stage().run("Kill @ada\nHeal @ada\nSetHealth @ada 5\nDamage @ada 5\nKill @ada");
    expect([game.ada.health, game.records("death").length]).toEqual([0, 1]);
  });

  test("bad amounts are refused", () => {
    expect(codesOf({ "a.ser": "Damage @all -5" })).toEqual(["out-of-range"]);
    const { sim, ada } = stage();
    expect(() => sim.hurt(ada, { amount: "lots" })).toThrow(TypeError);
  });
});

describe("shields", () => {
  test("artificial health absorbs 70% of a hit, and decays by 1.2 a second", () => {
    const game = stage().run("SetAHP @ada 50\nDamage @ada 20");
    expect(game.ada).toMatchObject({ artificialHealth: 36, health: 94 });
    expect(game.wait(5).ada.artificialHealth).toBe(30);
    expect(game.wait(60).ada.artificialHealth).toBe(0);
  });

  test("artificial health adds up to its limit, and waits out its sustain", () => {
    const game = stage().run("SetAHP @ada 60\nSetAHP @ada 60 100 10 100% 3s");
    expect(game.wait(3).ada.artificialHealth).toBe(100);
    expect(game.wait(2).run("Damage @ada 90").ada).toMatchObject({ artificialHealth: 0, health: 90 });
  });

  test("a Hume shield breaks before health is lost, and recharges after its cooldown", () => {
    const game = watching("HumeShieldBroken").run("SetHumeShield @ada 30 50 10 5s\nDamage @ada 40");
    expect(game.ada).toMatchObject({ humeShield: 0, health: 90 });
    expect(game.prints).toEqual(["HumeShieldBroken"]);
    expect(game.wait(5).ada.humeShield).toBe(0);
    expect(game.wait(2).ada.humeShield).toBe(20);
    expect(game.wait(60).ada.humeShield).toBe(50);
  });

  test("AddHume stops at the limit", () => {
    const game = stage().run("SetHumeShield @ada 0 50 0 0s\nAddHume @all 30");
    expect([game.ada.humeShield, game.bo.humeShield]).toEqual([30, 0]);
    expect(game.run("AddHume @ada 30").ada.humeShield).toBe(50);
  });
});

describe("death", () => {
  test.each(["Kill @ada", "Damage @ada 100"])("%s fires its events in order", (line) => {
    const order = "Hurting Hurt Dying SpawningRagdoll SpawnedRagdoll Death ChangingRole ChangedRole";
    const game = watching(order).run(line);
    expect(game.prints).toEqual(order.split(" "));
    expect(game.ada).toMatchObject({ role: "Spectator", team: "Dead", health: 0, room: null });
  });

  test("handlers get the victim, the attacker and the roles", () => {
    const game = stage(
      handlers({
        Hurt: 'Print "{$evDamage} by {@evAttacker -> name}"',
        Death: 'Print "{$evOldRole}, {AmountOf @alivePlayers} left"',
        ChangedRole: 'Print "{$evOldRole} {$evNewRole} {$evChangeReason}"',
      }),
    );
    game.sim.hurt(game.ada, { amount: 500, attacker: game.bo });
    expect(game.prints).toEqual(["500 by bo", "ClassD, 1 left", "ClassD Spectator Died"]);
  });

  test("Kill goes through shields", () => {
    const game = stage().run('SetHumeShield @ada 900 900 0 0s\nKill @ada "Gas"');
    expect(game.records("death")).toMatchObject([{ player: "ada", reason: "Gas", role: "ClassD" }]);
  });

  test("cancelling Hurting prevents the damage, and cancelling Dying the death", () => {
    expect(cancelling("Hurting").run("Kill @ada").ada.health).toBe(100);
    expect(cancelling("Dying").run("Kill @ada").ada).toMatchObject({ role: "ClassD", health: 0 });
  });

  test("a role that a Death handler gives is kept", () => {
    const game = stage(handlers({ Death: "SetRole @evPlayer Scp0492" })).run("Kill @ada");
    expect(game.ada).toMatchObject({ role: "Scp0492", team: "SCPs", health: 400 });
  });

  test.each([
    ["Dying", "Explode @evPlayer"],
    ["Death", "Kill @evPlayer"],
    ["Hurt", "if $evDamage > 0\nKill @evPlayer\nend"],
  ])("a %s handler that runs %j causes no second death", (event, body) => {
    const game = stage(handlers({ [event]: body })).run("Damage @ada 100");
    expect([game.records("death").length, game.errors]).toEqual([1, []]);
  });

  test("god mode stops even Kill", () => {
    const game = watching("Hurting").run("SetGodMode @ada true\nKill @ada");
    expect([game.ada.health, game.prints]).toEqual([100, []]);
    expect(game.records("damageBlocked")).toMatchObject([{ by: "godMode" }]);
  });

  test("friendly fire only concerns an attacker of the same side", () => {
    const game = stage({}, { players: { ada: { role: "ClassD" }, cy: { role: "ChaosRifleman" } } });
    const hit = (attacker) => game.sim.hurt(game.ada, { amount: 10, attacker }) ?? game.ada.health;
    expect([hit(game.cy), hit(game.ada), hit(undefined)]).toEqual([100, 90, 80]);
    game.run("SetFriendlyFire true");
    expect(hit(game.cy)).toBe(70);
  });
});

describe("damage rules", () => {
  test("rules for both sides multiply", () => {
    const game = stage().run("AddDamageRule attacker @bo 3\nAddDamageRule reciever @ada 50%");
    game.sim.hurt(game.ada, { amount: 10, attacker: game.bo });
    game.sim.hurt(game.bo, { amount: 10, attacker: game.ada });
    expect([game.ada.health, game.bo.health]).toEqual([85, 90]);
  });

  test("they are removed by id, or all at once", () => {
    const game = stage().run("AddDamageRule receiver @ada 0 safe\nAddDamageRule receiver @ada 2");
    expect(game.run("Damage @ada 500").ada.health).toBe(100);
    expect(game.run("RemoveDamageRule safe\nDamage @ada 10").ada.health).toBe(80);
    expect(game.run("RemoveDamageRule\nDamage @ada 10").ada.health).toBe(70);
  });

  test.each([
    [true, 80],
    [false, 90],
  ])("with update %s, a rule for everyone leaves a later player with %d", (update, health) => {
    const { sim } = stage().run(`AddDamageRule receiver @all 2 _ ${update}`);
    const cy = sim.join("cy", { role: "ClassD" });
    sim.hurt(cy, { amount: 10 });
    expect(cy.health).toBe(health);
  });

  test("they do not stop Kill, and end with the round", () => {
    const game = stage().run("AddDamageRule receiver @all 0\nKill @bo");
    expect(game.bo.role).toBe("Spectator");
    game.sim.restartRound();
    game.sim.startRound();
    expect(game.run("Damage @ada 10").ada.health).toBe(90);
  });
});

test("a damage handler tells what happened", () => {
  const game = stage(handlers({ Hurt: "global *hit = *evDamageHandler" })).run('Damage @ada 5 "Stairs"');
  expectProperties(game, "*hit", {
    damage: 5,
    hitbox: "Body",
    deathScreenText: "Stairs",
    refName: "CustomReasonDamageHandler",
    "firearmUsed -> isValid": false,
  });
  expect(game.show("AmountOf {*hit -> attacker}")).toBe("0");
  game.run("GiveItem @bo GunAK\nForceEquip @bo GunAK").sim.hurt(game.ada, { amount: 7, attacker: game.bo });
  expectProperties(game, "*hit", {
    "attacker -> name": "bo",
    "firearmUsed -> type": "GunAK",
    refName: "FirearmDamageHandler",
  });
  expect(game.show("DamageInfo *hit damage")).toBe("7");
});

describe("a hit's damage", () => {
  const hurt = (event, ...body) => {
    const game = stage([`!-- OnEvent ${event}`, ...body].join("\n"));
    game.sim.hurt(game.ada, { amount: 40, attacker: game.bo });
    return game.wait(2);
  };

  test("can be changed in Hurting, before any wait", () => {
    const set = "*evDamageHandler -> damage = 5";
    expect(
      [hurt("Hurting", set), hurt("Hurting", "wait 1s", set), hurt("Hurt", set)].map(({ ada }) => ada.health),
    ).toEqual([95, 60, 60]);
  });

  test("cannot be changed for an outright kill", () => {
    const game = stage("!-- OnEvent Hurting\n*evDamageHandler -> damage = 5");
    expect(game.attempt("Kill @ada")).toEqual([expect.stringContaining("kills outright")]);
  });

  test.each(["ragdollInspectText", "serverLogsText", "serverMetricsText"])("has its cause in %s", (name) => {
    expect(hurt("Hurt", `Print {*evDamageHandler -> ${name}}`).prints).toEqual([expect.stringContaining("bo")]);
  });
});

test("negative artificial health is taken away, and a negative decay makes it grow to the limit", () => {
  const game = stage().run("SetAHP @ada 30 50 0\nSetAHP @ada -10\nSetAHP @bo 30 50 0\nSetAHP @bo -99");
  expect([game.ada.artificialHealth, game.bo.artificialHealth]).toEqual([20, 0]);
  expect(game.run("SetAHP @ada 0 50 -5").wait(2.5).ada.artificialHealth).toBe(30);
  expect(game.wait(60).ada.artificialHealth).toBe(50);
});
