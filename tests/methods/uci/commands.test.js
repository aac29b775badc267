import { covers } from "../../support/covers.js";
import { itemFile, problemsOf, types, uciStage, withAda } from "./support.js";

covers("UCI commands");

const ADA = "{Player.UserId}";

test("broadcasts and hints reach the right players for the right time", () => {
  const game = uciStage().act(
    "ServerBroadcast hello all",
    'Broadcast 2.5 "hi {Player.Nickname}"',
    `PlayerBroadcast ${ADA} only you`,
    `SendHint ${ADA} 4 Back on your feet`,
    `SendHint ${ADA} 4 {Player.CustomInfo}`,
  );
  expect(game.records("broadcast")).toMatchObject([
    { to: ["ada", "bo"], text: "hello all", duration: 5 },
    { to: ["ada", "bo"], text: "hi ada", duration: 2.5 },
    { to: ["ada"], text: "only you", duration: 5 },
  ]);
  expect(game.records("hint")).toMatchObject([{ to: ["ada"], text: "Back on your feet", duration: 4 }]);
});

test("Cmd runs a command of a SER script", () => {
  const game = uciStage({ "greet.ser": '!-- CustomCommand greet\n-- arguments name\nPrint "hi {$name}"' });
  expect(game.act("Cmd greet {Player.Nickname}").prints).toEqual(["hi ada"]);
});

test("Delay pauses nothing, and points to after", () => {
  const game = uciStage();
  expect(game.tryActions("Delay 2", "Log now")).toEqual([expect.stringContaining("after 2s then")]);
  expect([game.prints, game.errors]).toEqual([["now"], []]);
});

test("a user id may be text, and one that nobody has is a warning", () => {
  const game = withAda({ health: 40 });
  expect(game.act(`let id = ${ADA}`, "Heal {id} 5").ada.health).toBe(45);
  expect(game.tryActions("Heal ada 5")).toEqual([expect.stringContaining("No player has the user id")]);
});

test("healing stops at the maximum", () => {
  const game = withAda({ health: 40 });
  expect(game.act(`Heal ${ADA} 20.3`).ada.health).toBe(60.3);
  expect(game.act(`HealIfNotFull ${ADA} 500`, `HealIfNotFull ${ADA} 5`).ada.health).toBe(100);
  expect(game.records("heal")).toHaveLength(2);
  expect(game.act(`Damage ${ADA} 70`, `HealToMax ${ADA}`).ada.health).toBe(100);
});

test("Damage and Kill fire the events that SER hears, and can be cancelled", () => {
  const game = uciStage({ "hurt.ser": '!-- OnEvent Hurting\nif {@evPlayer -> name} is "bo"\nIsAllowed false\nend' });
  game.act(`Damage ${ADA} 15 bad luck`, "Damage {Target.UserId} 15");
  expect(game.records("damage")).toMatchObject([{ player: "ada", amount: 15, reason: "bad luck", health: 85 }]);
  expect(game.act(`Kill ${ADA} the gods`).last("death")).toMatchObject({ player: "ada", reason: "the gods" });
});

test("items are given, dropped and destroyed one at a time", () => {
  const game = withAda({ items: ["Coin", "Coin", "Coin", "Coin"] });
  game.act(`GiveItem ${ADA} medkit`, `AddItem ${ADA} KeycardO5`);
  game.act(`RemoveItem ${ADA} Coin`, `DestroyItem ${ADA} Coin`, `DropItem ${ADA} Coin`, `DropItem ${ADA} Radio`);
  expect(types(game.ada)).toEqual(["Coin", "Medkit", "KeycardO5"]);
  expect(game.sim.host.pickups()).toHaveLength(1);
  expect(types(game.act(`GiveItem ${ADA} Ammo9x19`, `ClearInventory ${ADA}`).ada)).toEqual([]);
  expect(game.ada.ammo.get("Ammo9x19")).toBe(15);
});

test("the held item is dropped or destroyed, and an empty hand is no error", () => {
  const game = withAda({ items: ["Coin", "Medkit", "Radio"] });
  for (const command of ["DropCurrentItem", "DestroyCurrentItem"])
    game.act("Player.CurrentItem = Player.Items.First", `${command} ${ADA}`, `${command} ${ADA}`);
  expect(types(game.ada)).toEqual(["Radio"]);
  expect(game.sim.host.pickups().map(({ item }) => item.type)).toEqual(["Coin"]);
});

test("GiveCustomItem takes an id or a name of several words", () => {
  const game = uciStage({ "coin.yml": itemFile(77, "Fickle Coin", "Coin") });
  game.act(`GiveCustomItem ${ADA} fickle coin`, `GiveCustomItem ${ADA} 77`);
  expect(game.ada.inventory).toMatchObject(Array(2).fill({ type: "Coin", customId: 77 }));
  expect(game.tryActions(`GiveCustomItem ${ADA} Fickle Con`)[0]).toContain("The closest one is Fickle Coin.");
});

test("effects are applied, extended and removed", () => {
  const game = uciStage().act(`ApplyEffect ${ADA} MovementBoost 5 20`, `ApplyEffect ${ADA} movementboost 3 30 true`);
  expect(game.ada.effects).toMatchObject([{ name: "MovementBoost", intensity: 30, duration: 8000 }]);
  game.act(`ApplyEffect ${ADA} Burned`, `ApplyEffect ${ADA} Invisible`, `RemoveEffect ${ADA} Burned`);
  expect(game.ada.effects.map(({ name }) => name)).toEqual(["MovementBoost", "Invisible"]);
  expect(game.act(`ClearEffects ${ADA}`).ada.effects).toEqual([]);
});

test("role, place and cuffs", () => {
  const game = uciStage().act(`SetRole ${ADA} scientist`, `TeleportPlayer ${ADA} 4 301 -9.5`, `Disarm ${ADA}`);
  expect(game.ada).toMatchObject({ role: "Scientist", position: { x: 4, y: 301, z: -9.5 }, isDisarmed: true });
  expect(game.act(`Disarm ${ADA}`, `RandomTeleport ${ADA}`).ada.isDisarmed).toBe(false);
  expect(game.sim.host.pocketExits()).toContainEqual(game.ada.position);
});

test("PlayAudio takes both of its shapes, and reuses a speaker that fits", () => {
  const game = uciStage().act(
    `PlayAudio ${ADA} 2 20 sounds/big bang.ogg`,
    `PlayAudio ${ADA} 2 20 "sounds/big bang.ogg"`,
    `PlayAudio ${ADA} 2 20 5 "other one.ogg"`,
  );
  const played = game.records("audio").filter(({ action }) => action === "play");
  expect(played.map(({ clip }) => clip)).toEqual(["sounds/big bang.ogg", "sounds/big bang.ogg", "other one.ogg"]);
  expect(game.records("speaker")).toMatchObject([
    { action: "create", at: "ada", volume: 2, minDistance: 1, maxDistance: 20 },
    { action: "destroy" },
    { action: "create", minDistance: 5, maxDistance: 20 },
  ]);
});

test.each([`Heal ${ADA} lots`, `Heal ${ADA} -5`, `GiveItem ${ADA} Medkitt`, `ApplyEffect ${ADA} Burned 1 300`, "Heal"])(
  "%s is refused",
  (line) => expect(problemsOf(line)).toEqual([expect.stringMatching(/^error/)]),
);
