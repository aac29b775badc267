import { createPlayer } from "../../../games/scpsl/players/create-player.js";
import { serLibrary } from "../../../games/scpsl/ser.js";
import { createSim } from "../../../sim/index.js";
import { stage } from "../../support/play.js";
import { carrying, handlers, types, watching } from "./watch.js";

const crowd = (count) => Object.fromEntries(Array.from({ length: count }, (_, index) => [`p${index}`, {}]));

describe("joining", () => {
  test("the given state is there before Joined, with no role events and no loadout", () => {
    const script = handlers({
      Joined: 'Print "{@evPlayer -> role} {@evPlayer -> health}/{@evPlayer -> maxHealth} {@evPlayer -> itemCount}"',
      ChangedRole: "Print changed",
    });
    const players = { a: { role: "NtfCaptain" }, b: { health: 40, items: ["Coin"] }, c: { health: 250 }, d: {} };
    expect(stage(script, { players }).prints).toEqual([
      "NtfCaptain 100/100 0",
      "ClassD 40/100 1",
      "ClassD 250/250 0",
      "None 0/0 0",
    ]);
  });

  test("one who joins a round is a spectator", () => {
    const { sim } = stage();
    sim.startRound();
    expect(sim.join("cy")).toMatchObject({ role: "Spectator", userId: expect.stringMatching(/^7656119\d{10}@steam$/) });
  });

  test.each([
    ["ada", {}, /already a player called ada/],
    ["", {}, /needs a name/],
    ["cy", { role: "Clasd" }, /closest one is ClassD/],
    ["cy", { items: ["Medkitt"] }, /closest one is Medkit/],
    ["cy", { items: "Medkit" }, /must be a list/],
    ["cy", { items: Array(9).fill("Coin") }, /more than 8/],
    ["cy", { health: -1 }, /above 0/],
    ["cy", { role: "Spectator", health: 5 }, /cannot have health/],
  ])("%j with %j is refused", (name, options, message) => {
    const { sim } = stage();
    expect(() => sim.join(name, options)).toThrow(message);
    expect(() => sim.join(name, options)).toThrow(TypeError);
    expect(sim.players).toHaveLength(2);
  });
});

describe("leaving", () => {
  test("Left fires once and sees the role; then the items fall", () => {
    const game = stage(handlers({ Left: 'Print "{@evPlayer -> role} {AmountOf @all}"' }), carrying("Coin"));
    game.sim.leave(game.ada);
    game.sim.leave(game.ada);
    expect([game.prints, game.sim.host.pickups().length, game.ada.team]).toEqual([["ClassD 0"], 1, "Dead"]);
  });

  test("acting on one who has left does nothing", () => {
    const game = stage();
    game.sim.leave(game.ada);
    const before = game.sim.trace.length;
    for (const line of [
      ...["Heal @ada", "Kill @ada", "SetHealth @ada 5", "SetAHP @ada 5", "SetRole @ada ClassD", "Explode @ada"],
      ...["GiveItem @ada Coin", "GiveItem @ada Ammo9x19", "GiveCandy @ada Red", "GrantLoadout @ada Scientist"],
      ...["GiveEffect @ada Burned", "TPPosition @ada 1 2 3", "Kick @ada bye", "Mute @ada", "SetGodMode @ada true"],
      ...["SetDisplayName @ada x", "ShowHitMarker @ada", "Jump @ada", "SetAmmoLimit @ada Nato9 5"],
    ])
      game.run(line);
    expect(game.sim.trace.slice(before)).toEqual([]);
  });
});

describe("the start of a round", () => {
  const rolesOf = (seed) => {
    const { sim } = stage({}, { players: crowd(8), seed });
    sim.startRound();
    return sim.players;
  };

  test("deals a mix of teams, with loadouts, that follows from the seed", () => {
    const roles = (players) => players.map(({ role }) => role);
    const players = rolesOf(1);
    expect(new Set(players.map(({ team }) => team))).toEqual(
      new Set(["SCPs", "ClassD", "Scientists", "FoundationForces"]),
    );
    expect(types(players.find(({ role }) => role === "Scientist"))).toEqual(["KeycardScientist", "Medkit"]);
    expect(roles(rolesOf(1))).toEqual(roles(players));
    expect(roles(rolesOf(2))).not.toEqual(roles(players));
  });

  test("leaves given roles and items alone", () => {
    const players = { ada: { health: 40 }, ...crowd(3), bo: { items: ["Coin"] }, cy: { items: [] } };
    const game = watching("ChangedRole", { players });
    game.run("Heal @ada 5").sim.startRound();
    expect(game.prints).toHaveLength(5);
    expect([game.ada.health, types(game.bo), types(game.cy)]).toEqual([45, ["Coin"], []]);
    expect(game.bo.team).not.toMatch(/SCPs|Dead/);
  });
});

test("a restart makes everything fresh, and the next round gives the initial state again", () => {
  const players = { ada: { role: "Scientist", health: 40, items: ["Coin"], rank: "vip" }, bo: { items: ["Radio"] } };
  const game = stage({}, { players });
  const { sim, ada, bo } = game;
  sim.startRound();
  game.run("AddDummy Bot\nSetGodMode @ada true\nSetGroup @ada admin\nGiveEffect @ada Burned\nKill @bo");
  sim.restartRound();
  expect([sim.players.length, sim.host.pickups(), sim.host.ragdolls()]).toEqual([2, [], []]);
  expect(ada).toMatchObject({ role: "None", inventory: [], effects: [], isGodModeEnabled: false, groupName: "vip" });
  sim.startRound();
  expect([ada.role, ada.health, types(ada), types(bo)]).toEqual(["Scientist", 40, ["Coin"], ["Radio"]]);
});

test("createPlayer fills in what follows from the role, and has the simulator's fields", () => {
  const player = createPlayer("ada", { role: "Scp0492", playerId: 7, health: undefined });
  expect(player).toMatchObject({ team: "SCPs", health: 400, userId: "76561198000000007@steam", displayName: "ada" });
  expect(Object.keys(stage().run("Kill @ada").ada)).toEqual(Object.keys(player));
});

describe("samples", () => {
  test("there is one for each kind of item, pickup and role that an event carries", () => {
    const { samples } = createSim().world;
    const kinds = [...serLibrary.events.values()]
      .flatMap(({ fields }) => fields.map(({ type }) => type))
      .filter((type) =>
        /^ref:(\w*(Item|Firearm|Pickup|Projectile|Grenade)|Role|Effect|Ragdoll|DamageHandler)$/.test(type),
      )
      .map((type) => type.slice("ref:".length));
    expect(kinds.filter((kind) => !samples.get(kind)?.(undefined))).toEqual([]);
  });

  test("the player's own item is preferred, and a type of another kind gives none", () => {
    const { sim, ada } = stage({}, carrying("Medkit", "Coin"));
    const { samples } = sim.world;
    expect(samples.get("CoinItem")(ada)).toBe(ada.inventory[1]);
    expect(samples.get("UsableItem")(ada, "SCP500").type).toBe("SCP500");
    expect(samples.get("FirearmItem")(ada, "Medkit")).toBeUndefined();
  });
});
