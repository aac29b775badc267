import { covers } from "../../support/covers.js";
import { stage } from "../../support/play.js";
import { cancelling, expectProperties, watching } from "./watch.js";

covers("SCPs");

const against = (role) => ({ players: { scp: { role }, ada: { role: "ClassD" } } });

test("whoever hurts SCP-096 is its target until they die", () => {
  const game = watching("AddingTarget AddedTarget", against("Scp096"));
  for (let hit = 0; hit < 2; hit++) game.sim.hurt(game.scp, { amount: 5, attacker: game.ada });
  expect(game.prints).toEqual(["AddingTarget", "AddedTarget"]);
  expect([game.show("Show {Get096Targets @scp}"), game.show("Show {Get096Targets}")]).toEqual(["ada", "ada"]);
  expect(game.run("Kill @ada").show("AmountOf {Get096Targets}")).toBe("0");
});

test("the host says who observes SCP-173", () => {
  const game = watching("AddedObserver RemovedObserver", against("Scp173"));
  game.sim.host.set(game.scp, "watchers", [game.ada]);
  const observers = game.show("Show {Get173Observers}");
  game.sim.host.set(game.scp, "watchers", []);
  expect([observers, game.scp.watchers]).toEqual(["ada", []]);
  expect(game.prints).toEqual(["AddedObserver", "ada", "RemovedObserver"]);
});

test("another role is an error", () => {
  expect(stage().attempt("@p = Get173Observers @ada")).toEqual([expect.stringMatching(/ada is ClassD/)]);
});

test.each([
  ["Set079AccessTier @all 3", { accessTier: 3, experience: 210, maxAuxiliaryPower: 125 }],
  ["Set079Exp @all 79", { accessTier: 1, experience: 79 }],
  ["Set079Exp @all 80", { accessTier: 2 }],
  ["Set079AuxPower @all 30", { auxiliaryPower: 30 }],
  ["Set079AuxPower @all 999", { auxiliaryPower: 100 }],
])("%s changes SCP-079 alone", (line, expected) => {
  const game = stage({}, against("Scp079")).run(line);
  expectProperties(game, "@scp", expected);
  expect(game.ada).toMatchObject({ accessTier: -1, experience: -1, auxiliaryPower: -1 });
});

test("a higher tier can be cancelled", () => {
  expect(cancelling("LevelingUp", against("Scp079")).run("Set079AccessTier @scp 5").scp.accessTier).toBe(1);
});

test("SCP-079 takes no damage, but can be killed", () => {
  const game = stage({}, against("Scp079"));
  expect(game.run("Damage @scp 50").scp.role).toBe("Scp079");
  expect(game.run("Kill @scp").scp.role).toBe("Spectator");
});
