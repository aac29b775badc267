// Workloads that read players and call the host.
import type { Player } from "../../games/index.js";
import type { Item } from "../../games/scpsl/items/model.js";
import { handWritten, type Workload } from "./workload.js";

export const playersScript = (passes: number): string => `
  $health = 0
  repeat ${passes}
    over @all with @player
      if {@player -> role} is "ClassD" and {@player -> health} < 60
        Heal @player 5
      end
      $health = $health + {@player -> health}
    end
  end
  Print $health`;

export const overPlayers: Workload = {
  name: "over @all, 40 players",
  needsGame: true,
  files: { "main.ser": playersScript(1000) },
  byHand: (host) => [
    handWritten("main", () => {
      let health = 0;
      for (let pass = 0; pass < 1000; pass++) {
        for (const player of host.players()) {
          if (player.role === "ClassD" && player.health < 60) host.heal(player, 5);
          health += player.health;
        }
      }
      host.print(`${health}`);
    }),
  ],
  lua: `
    local sum = 0
    for pass = 1, 1000 do
      for player = 1, playerCount() do
        if role(player) == "ClassD" and health(player) < 60 then heal(player, 5) end
        sum = sum + health(player)
      end
    end
    say(sum)`,
  quickJs: `
    let sum = 0;
    for (let pass = 0; pass < 1000; pass++) {
      for (let player = 1, count = playerCount(); player <= count; player++) {
        if (role(player) === "ClassD" && health(player) < 60) heal(player, 5);
        sum += health(player);
      }
    }
    say(sum);`,
};

const HANDLERS = Array.from({ length: 50 }, (_, index) => ({ name: `handler${index}`, below: 25 + index }));

export const events: Workload = {
  name: "Events to 50 handlers",
  needsGame: true,
  files: Object.fromEntries(
    HANDLERS.map(({ name, below }) => [
      `${name}.ser`,
      `!-- OnEvent Hurt
       -- require @evAttacker
       if {@evPlayer -> health} < ${below}
         Heal @evAttacker 2
       end`,
    ]),
  ),
  byHand: (host) =>
    HANDLERS.map(({ name, below }) =>
      handWritten(
        name,
        // Fifty closures of one function would be inlined into the dispatcher, which fifty real handlers cannot be.
        new Function(
          "host",
          `return ({ player, attacker }) => { if (attacker && player.health < ${below}) host.heal(attacker, 2); }`,
        )(host),
        { kind: "event", event: "Hurt" },
      ),
    ),
  drive(runtime, { players }) {
    for (let hit = 0; hit < 1000; hit++) {
      runtime.emit("Hurt", { player: players[hit % 40], attacker: players[(hit + 1) % 40] });
    }
  },
  lua: `
    local handlers = {}
    for index = 1, 50 do
      handlers[index] = function(player, attacker)
        if attacker and health(player) < 24 + index then heal(attacker, 2) end
      end
    end
    for hit = 0, 999 do
      for index = 1, 50 do handlers[index](hit % 40 + 1, (hit + 1) % 40 + 1) end
    end`,
  quickJs: `
    const handlers = Array.from({ length: 50 }, (_, index) => (player, attacker) => {
      if (attacker && health(player) < 25 + index) heal(attacker, 2);
    });
    for (let hit = 0; hit < 1000; hit++) {
      for (let index = 0; index < 50; index++) handlers[index]((hit % 40) + 1, ((hit + 1) % 40) + 1);
    }`,
};

const BLADE = { kind: "Item", customId: 1 } as Item;

export const uciItem: Workload = {
  name: "UCI item",
  needsGame: true,
  files: {
    "blade.yml": `
      id: 1
      name: Blade
      item: Jailbird
      arguments:
        OnHurt: |
          if {Player.Health} < 50 then Heal {Player.UserId} 5 else Player::SendHint({Player.Health} HP left, 2)
          if {Attacker.Role} == ClassD then Attacker::Heal(1)`,
  },
  byHand: (host) => [
    handWritten(
      "blade",
      ({ event }) => {
        const { player, attacker } = event as Record<string, Player>;
        if (player.health < 50) host.heal(player, 5);
        else host.hint([player], 2000, `${player.health} HP left`);
        if (attacker?.role === "ClassD") host.heal(attacker, 1);
      },
      { kind: "item", id: 1, event: "Hurt" },
      "uci",
    ),
  ],
  drive(runtime, { players }) {
    for (const player of players) Object.assign(player, { heldItem: BLADE });
    for (let hit = 0; hit < 20_000; hit++) {
      runtime.emit("Hurt", { player: players[hit % 40], attacker: players[(hit + 1) % 40] });
    }
  },
  lua: `
    local function onHurt(player, attacker)
      if health(player) < 50 then heal(player, 5)
      else hint(player, 2000, string.format("%d HP left", health(player))) end
      if attacker and role(attacker) == "ClassD" then heal(attacker, 1) end
    end
    for hit = 0, 19999 do onHurt(hit % 40 + 1, (hit + 1) % 40 + 1) end`,
  quickJs: `
    function onHurt(player, attacker) {
      if (health(player) < 50) heal(player, 5);
      else hint(player, 2000, health(player) + " HP left");
      if (attacker && role(attacker) === "ClassD") heal(attacker, 1);
    }
    for (let hit = 0; hit < 20000; hit++) onHurt((hit % 40) + 1, ((hit + 1) % 40) + 1);`,
};

export const chatGamesSet: Workload = {
  name: "ChatGames set",
  needsGame: true,
  files: {
    "quiz.yml": `
      reward: >
        message: "&aWell done, {name}. You win {prize} emeralds.";
        console command: give {name} emerald {prize};
        sound: ENTITY_PLAYER_LEVELUP, 1, random;`,
  },
  byHand: (host) => [
    handWritten(
      "quiz:reward",
      ({ player, placeholders }) => {
        const values = placeholders as Map<string, unknown>;
        const name = values.get("name");
        const prize = values.get("prize");
        host.message(player, `&aWell done, ${name}. You win ${prize} emeralds.`);
        host.consoleCommand(`give ${name} emerald ${prize}`);
        host.sound(player, "ENTITY_PLAYER_LEVELUP", 1, 0.5 + host.random() * 1.5);
      },
      { kind: "set" },
      "chatgames",
    ),
  ],
  drive(runtime, { players }) {
    const reward = runtime.find("quiz:reward");
    for (let win = 0; win < 10_000; win++) runtime.start(reward, { player: players[win % 40], with: { prize: win } });
  },
  lua: `
    local function reward(player, values)
      message(player, "&aWell done, " .. values.name .. ". You win " .. values.prize .. " emeralds.")
      consoleCommand("give " .. values.name .. " emerald " .. values.prize)
      sound(player, "ENTITY_PLAYER_LEVELUP", 1, 0.5 + random() * 1.5)
    end
    for win = 0, 9999 do reward(win % 40 + 1, { name = name(win % 40 + 1), prize = win }) end`,
  quickJs: `
    function reward(player, values) {
      message(player, "&aWell done, " + values.name + ". You win " + values.prize + " emeralds.");
      consoleCommand("give " + values.name + " emerald " + values.prize);
      sound(player, "ENTITY_PLAYER_LEVELUP", 1, 0.5 + random() * 1.5);
    }
    for (let win = 0; win < 10000; win++) reward((win % 40) + 1, { name: name((win % 40) + 1), prize: win });`,
};
