import { diagnose, stage } from "../support/play.js";

const item = (type, rest) => ({ "thing.yml": `id: 7\nname: Thing\nitem: ${type}\n${rest}` });

describe("checking", () => {
  test.each([
    ["Coin", "wieght: 2", "unknown-key", /closest one is weight/],
    ["Coin", "weight: 1,5", "bad-value", /as a point: 1\.5/],
    ["Coin", "scale: 2", "bad-value", /keys with values/],
    ["Coin", "scale:\nx: 2", "unknown-key", /Indent it below 'scale:'/],
    ["Coin", "spawn: {do_spawn: maybe}", "bad-value", /true or false/],
    ["Coin", "spawn: {spawn_settings: [{locker_settings: {room: Hcz49}}]}", "bad-value", /Hcz049/],
    ["Coin", "spawn: {spawn_settings: [{zones: [Heavy]}]}", "bad-value", /HeavyContainment/],
    ["Coin", "custom_item_type: Weapon", "wrong-item-type", /Weapon whose item is Coin/],
    ["Coin", "custom_item_type: Medkit", "bad-value", /Medikit/],
    ["Coin", "custom_modules: {InfinateAmmo: []}", "unknown-key", /InfiniteAmmo/],
    ["Coin", "custom_modules: {CantDrop: true}", "bad-value", /a list/],
    ["Coin", "custom_modules: {DieOn: [{Trigger: OnUse | OnDrop}]}", "bad-value", /OnDropped/],
    ["Medkit", "custom_item_type: Medikit\ncustom_data:\nhealth: 5", "unknown-key", /below 'custom_data:'/],
    ["GunAK", "custom_item_type: Weapon\ncustom_data: {damge: 9}", "unknown-key", /damage/],
    ["GunAK", "custom_item_type: Weapon\ncustom_data: {max_ammo: 1.5}", "bad-value", /whole number/],
    ["SCP500", "custom_item_type: SCPItem\ncustom_data: {intensity: 300}", "bad-value", /from 0 to 255/],
    ["Coin", "arguments: {OnFlippedCoin: 'Heal {Player.Nickname} 5'}", "wrong-kind", /user id/],
    ["Coin", "arguments: {OnFlippedCoin: '{Player.GroupName} %= 2'}", "wrong-kind", /is text/],
    ["Coin", "arguments: {OnFlippedCoin: 'GiveCustomItem {Player.UserId} Thng'}", "unknown-script", /Thing/],
  ])("%s with %j", (type, rest, code, message) => {
    expect(diagnose(item(type, rest))).toEqual([
      expect.objectContaining({ code, message: expect.stringMatching(message) }),
    ]);
  });

  test("a file that is nearly an action is reported", () => {
    const [{ message }] = diagnose({ "greet.yml": "id: 2\nname: Greet\naction:\n  - Log hello" });
    expect(message).toBe("Nothing under 'action' runs. The closest key is actions.");
  });
});

function holding(type, rest, health = 20) {
  const game = stage(item(type, rest), { players: { ada: { role: "ClassD", health }, bo: { role: "NtfCaptain" } } });
  const { host } = game.sim;
  const held = host.giveItem(game.ada, type, 7);
  host.equip(game.ada, held);
  return Object.assign(game, { host, held, use: () => host.useItem(game.ada) });
}

describe("simulating", () => {
  test.each([
    ["{health: 50}", 70],
    ["{health: 150}", 100],
    ["{health: 150, more_than_max: true}", 170],
  ])("a Medikit with %s leaves %d health", (data, health) => {
    const game = holding("Medkit", `custom_item_type: Medikit\ncustom_data: ${data}`);
    game.use();
    expect([game.ada.health, game.texts("warning")]).toEqual([health, []]);
  });

  test("Painkillers heal in ticks up to their total", () => {
    const data = "{tick_heal: 4, tick_time: 1, time_before_start_healing: 2, total_healing: 10}";
    const game = holding("Painkillers", `custom_item_type: Painkillers\ncustom_data: ${data}`);
    game.use();
    game.sim.advance(2500);
    expect(game.ada.health).toBe(24);
    game.sim.advance(10_000);
    expect(game.ada.health).toBe(30);
  });

  test("Adrenaline gives its amount", () => {
    const game = holding("Adrenaline", "custom_item_type: Adrenaline\ncustom_data: {amount: 60}");
    game.use();
    expect(game.ada.artificialHealth).toBe(60);
  });

  test.each([
    ["", 2],
    ["custom_modules: {InfiniteAmmo: []}", 3],
  ])("a magazine of 3 with %j has %d rounds after a shot", (modules, rounds) => {
    const game = holding("GunAK", `custom_item_type: Weapon\ncustom_data: {max_magazine_ammo: 3}\n${modules}`);
    game.use();
    expect(game.held.storedAmmo).toBe(rounds);
  });

  test("CantDrop keeps the item and says so", () => {
    const game = holding("Coin", "custom_modules: {CantDrop: [{Message: '%name% sticks', Duration: 2}]}");
    game.host.dropItem(game.held);
    expect([game.ada.heldItem, game.texts("hint")]).toEqual([game.held, ["Thing sticks"]]);
  });

  test("LifeSteal and HealOnKill heal the attacker", () => {
    const modules = "{LifeSteal: [{PercentageBased: true, LifeStealPercentage: 10}], HealOnKill: [{HealAmount: 25}]}";
    const game = holding("GunAK", `custom_modules: ${modules}`);
    game.sim.hurt(game.bo, { amount: 200, attacker: game.ada });
    expect(game.ada.health).toBe(20 + 20 + 25);
  });

  test("Effect and DieOn follow their triggers", () => {
    const effect = "{EffectName: Invisible, Intensity: 1, Duration: -1, Trigger: OnChangedItem}";
    const game = holding("Coin", `custom_modules: {Effect: [${effect}], DieOn: [{Trigger: OnDropped}]}`);
    game.run("Print {HasEffect @ada Invisible}");
    game.host.dropItem(game.held);
    expect([game.prints, game.ada.role]).toEqual([["true"], "Spectator"]);
  });

  test("what is not simulated is named once", () => {
    const game = holding(
      "GunAK",
      "custom_item_type: Weapon\ncustom_data: {penetration: 2}\ncustom_modules: {Capybara: []}",
    );
    game.use();
    game.use();
    expect(game.texts("warning")).toEqual([expect.stringMatching(/settings of Thing.*: penetration, Capybara\.$/)]);
  });
});
