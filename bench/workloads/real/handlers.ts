// Short scripts that an event or a command starts.

import type { DamageHandler } from "../../../games/scpsl/health/model.js";
import type { Entry } from "../../../runtime/engine/module.js";
import type { Player } from "../../../runtime/values/value.js";
import type { Workload } from "../workload.js";
import { handWritten } from "../workload.js";

export const killStreak: Workload = {
  name: "Kill streaks",
  files: {
    "streak.ser": `
      !-- OnEvent Death
      -- require @evAttacker
      SetPlayerData @evPlayer "streak" 0
      $streak = {GetPlayerData @evAttacker "streak" 0} + 1
      SetPlayerData @evAttacker "streak" $streak
      if $streak % 3 is 0
        Broadcast @all 5s "{@evAttacker -> name} has {$streak} kills in a row"
      end`,
  },
  byHand(host) {
    const streaks = new Map<Player, number>();
    const onDeath: Entry = (event) => {
      const { player, attacker } = event as Record<string, Player>;
      if (!attacker) return;
      streaks.set(player, 0);
      const streak = (streaks.get(attacker) ?? 0) + 1;
      streaks.set(attacker, streak);
      if (streak % 3 === 0) host.broadcast(host.players(), 5000, `${attacker.name} has ${streak} kills in a row`);
    };
    return [handWritten("streak", onDeath, { kind: "event", event: "Death" })];
  },
  drive(runtime, { players }) {
    // Everybody dies at the end, so that each job starts alike.
    for (let kill = 0; kill < 20_000; kill++)
      runtime.emit("Death", { player: players[kill % 40], attacker: players[kill % 7] });
    for (const player of players) runtime.emit("Death", { player, attacker: player });
  },
  lua: `
    streaks = streaks or {}
    local streaks = streaks
    local function onDeath(player, attacker)
      streaks[player] = 0
      local streak = (streaks[attacker] or 0) + 1
      streaks[attacker] = streak
      if streak % 3 == 0 then broadcast(5000, name(attacker) .. " has " .. streak .. " kills in a row") end
    end
    for kill = 0, 19999 do onDeath(kill % 40 + 1, kill % 7 + 1) end
    for player = 1, 40 do onDeath(player, player) end`,
  quickJs: `
    const streaks = (globalThis.kept ??= []);
    function onDeath(player, attacker) {
      streaks[player] = 0;
      const streak = (streaks[attacker] = (streaks[attacker] ?? 0) + 1);
      if (streak % 3 === 0) broadcast(5000, name(attacker) + " has " + streak + " kills in a row");
    }
    for (let kill = 0; kill < 20000; kill++) onDeath((kill % 40) + 1, (kill % 7) + 1);
    for (let player = 1; player <= 40; player++) onDeath(player, player);`,
};

export const lifeSteal: Workload = {
  name: "Life steal on each hit",
  files: {
    "main.ser": "global $share = 0.35",
    "steal.ser": `
      !-- OnEvent Hurt
      -- require @evAttacker
      if {@evAttacker -> team} is {@evPlayer -> team}
        stop
      end
      $stolen = Round ({*evDamageHandler -> damage} * $share)
      if {@evAttacker -> health} + $stolen < {@evAttacker -> maxHealth}
        Heal @evAttacker $stolen
        Hint @evAttacker 1s "+{$stolen} HP"
      end`,
  },
  byHand(host) {
    let share = 0;
    const onHurt: Entry = (event) => {
      const { player, attacker } = event as Record<string, Player>;
      if (!attacker || attacker.team === player.team) return;
      const stolen = Math.round((event.damageHandler as DamageHandler).damage * share);
      if (attacker.health + stolen >= attacker.maxHealth) return;
      host.heal(attacker, stolen);
      host.hint([attacker], 1000, `+${stolen} HP`);
    };
    return [
      handWritten("main", () => void (share = 0.35)),
      handWritten("steal", onHurt, { kind: "event", event: "Hurt" }),
    ];
  },
  drive(runtime, { players }) {
    runtime.start("main");
    for (let hit = 0; hit < 20_000; hit++) {
      const player = players[hit % 40];
      const damageHandler = { kind: "DamageHandler", damage: player.position.x };
      runtime.emit("Hurt", { player, attacker: players[hit % 37], damageHandler });
    }
  },
  lua: `
    local share = 0.35
    local function onHurt(player, attacker, damage)
      if team(attacker) == team(player) then return end
      local stolen = round(damage * share)
      if health(attacker) + stolen < maxHealth(attacker) then
        heal(attacker, stolen)
        hint(attacker, 1000, ("+%d HP"):format(stolen))
      end
    end
    for hit = 0, 19999 do onHurt(hit % 40 + 1, hit % 37 + 1, posX(hit % 40 + 1)) end`,
  quickJs: `
    const share = 0.35;
    function onHurt(player, attacker, damage) {
      if (team(attacker) === team(player)) return;
      const stolen = round(damage * share);
      if (health(attacker) + stolen >= maxHealth(attacker)) return;
      heal(attacker, stolen);
      hint(attacker, 1000, "+" + stolen + " HP");
    }
    for (let hit = 0; hit < 20000; hit++) onHurt((hit % 40) + 1, (hit % 37) + 1, posX((hit % 40) + 1));`,
};

const ORDERS = ["shop heal 12", "shop price 3", "shop heal 70", "shop hats 1"];

export const shopCommand: Workload = {
  name: "A command with arguments",
  files: {
    "shop.ser": `
      !-- CustomCommand shop
      -- availableFor Player
      -- arguments action amount
      if $action is "price"
        Reply "That costs {$amount * 4} coins."
      elif $action is "heal" and $amount <= 50
        Heal @sender $amount
        Reply "Healed {@sender -> name} by {$amount}."
      else
        Reply "There is no {$action} for sale."
      end`,
  },
  byHand(host) {
    const shop: Entry = (input) => {
      const sender = input["@sender"] as Player;
      const amount = input.$amount as number;
      if (input.$action === "price") return host.reply(sender, `That costs ${amount * 4} coins.`);
      if (input.$action !== "heal" || amount > 50) return host.reply(sender, `There is no ${input.$action} for sale.`);
      host.heal(sender, amount);
      host.reply(sender, `Healed ${sender.name} by ${amount}.`);
    };
    return [
      handWritten("shop", shop, {
        kind: "command",
        name: "shop",
        availableFor: ["Player"],
        arguments: ["$action", "$amount"],
      }),
    ];
  },
  drive(runtime, { players }) {
    for (let use = 0; use < 2000; use++) runtime.command(ORDERS[use % 4], { sender: players[use % 40] });
  },
  lua: `
    local orders = { ${ORDERS.map((order) => `"${order}"`).join(", ")} }
    local commands = {}
    function commands.shop(sender, action, amount)
      if action == "price" then return reply(sender, "That costs " .. amount * 4 .. " coins.") end
      if action ~= "heal" or amount > 50 then return reply(sender, "There is no " .. action .. " for sale.") end
      heal(sender, amount)
      reply(sender, "Healed " .. name(sender) .. " by " .. amount .. ".")
    end
    for use = 0, 1999 do
      local command, action, amount = orders[use % 4 + 1]:match("(%S+) (%S+) (%S+)")
      commands[command](use % 40 + 1, action, tonumber(amount))
    end`,
  quickJs: `
    const orders = ${JSON.stringify(ORDERS)};
    const commands = {
      shop(sender, action, amount) {
        if (action === "price") return reply(sender, "That costs " + amount * 4 + " coins.");
        if (action !== "heal" || amount > 50) return reply(sender, "There is no " + action + " for sale.");
        heal(sender, amount);
        reply(sender, "Healed " + name(sender) + " by " + amount + ".");
      },
    };
    for (let use = 0; use < 2000; use++) {
      const [command, action, amount] = orders[use % 4].split(" ");
      commands[command]((use % 40) + 1, action, Number(amount));
    }`,
};
