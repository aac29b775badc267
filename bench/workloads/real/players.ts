// Choosing among players, and going through what they have.

import { LUA_SCHEDULER, QUICKJS_SCHEDULER } from "../../peers/schedulers.js";
import type { Workload } from "../workload.js";
import { handWritten } from "../workload.js";

export const groups: Workload = {
  name: "Groups of players",
  files: {
    "main.ser": `
      $total = 0
      repeat 2000
        @humans = Except @alivePlayers @scpPlayers
        @prisoners = Filter @humans role "ClassD"
        $armed = AmountOf {Join @foundationForcePlayers @chaosInsurgencyPlayers}
        $total = $total + {AmountOf @humans} + {AmountOf @prisoners} + $armed
      end
      Print $total`,
  },
  byHand: (host) => [
    handWritten("main", () => {
      let total = 0;
      for (let pass = 0; pass < 2000; pass++) {
        const humans = host.players().filter(({ team }) => team !== "Dead" && team !== "SCPs");
        const prisoners = humans.filter(({ role }) => role === "ClassD");
        let armed = 0;
        for (const { team } of host.players()) if (team === "FoundationForces" || team === "ChaosInsurgency") armed++;
        total += humans.length + prisoners.length + armed;
      }
      host.print(`${total}`);
    }),
  ],
  lua: `
    local total = 0
    for pass = 1, 2000 do
      local humans, prisoners, armed = {}, {}, 0
      for player = 1, playerCount() do
        local side = team(player)
        if side ~= "Dead" and side ~= "SCPs" then humans[#humans + 1] = player end
        if side == "FoundationForces" or side == "ChaosInsurgency" then armed = armed + 1 end
      end
      for i = 1, #humans do
        if role(humans[i]) == "ClassD" then prisoners[#prisoners + 1] = humans[i] end
      end
      total = total + #humans + #prisoners + armed
    end
    say(total)`,
  quickJs: `
    let total = 0;
    for (let pass = 0; pass < 2000; pass++) {
      const humans = [];
      let armed = 0;
      for (let player = 1, count = playerCount(); player <= count; player++) {
        const side = team(player);
        if (side !== "Dead" && side !== "SCPs") humans.push(player);
        if (side === "FoundationForces" || side === "ChaosInsurgency") armed++;
      }
      total += humans.length + humans.filter((player) => role(player) === "ClassD").length + armed;
    }
    say(total);`,
};

export const referee: Workload = {
  name: "An event's referee",
  files: {
    "main.ser": `
      @fighters = Except @all @scpPlayers
      $left = 0
      repeat 2000
        wait 1ms
        @standing = Filter @fighters isAlive true
        over {Except @alivePlayers @standing} with @intruder
          Hint @intruder 1s "Leave the arena"
        end
        $left = $left + {AmountOf @standing}
      end
      Print $left`,
  },
  byHand: (host) => [
    handWritten("main", function* () {
      const fighters = host.players().filter(({ team }) => team !== "SCPs");
      let left = 0;
      for (let pass = 0; pass < 2000; pass++) {
        yield 1;
        const standing = fighters.filter(({ isConnected, team }) => isConnected && team !== "Dead");
        for (const player of host.players()) {
          if (player.team !== "Dead" && !standing.includes(player)) host.hint([player], 1000, "Leave the arena");
        }
        left += standing.length;
      }
      host.print(`${left}`);
    }),
  ],
  drive(runtime) {
    runtime.start("main");
    while (!runtime.isIdle) runtime.tick();
  },
  lua: `${LUA_SCHEDULER}
    start(function()
      local fighters, left = {}, 0
      for player = 1, playerCount() do
        if team(player) ~= "SCPs" then fighters[#fighters + 1] = player end
      end
      for pass = 1, 2000 do
        yield(1)
        local standing = {}
        for i = 1, #fighters do
          if team(fighters[i]) ~= "Dead" then standing[fighters[i]] = true left = left + 1 end
        end
        for player = 1, playerCount() do
          if not standing[player] and team(player) ~= "Dead" then hint(player, 1000, "Leave the arena") end
        end
      end
      say(left)
    end)
    finish()`,
  quickJs: `${QUICKJS_SCHEDULER}
    proceed((function* () {
      const fighters = [];
      let left = 0;
      for (let player = 1; player <= playerCount(); player++) if (team(player) !== "SCPs") fighters.push(player);
      for (let pass = 0; pass < 2000; pass++) {
        yield 1;
        const standing = fighters.filter((player) => team(player) !== "Dead");
        for (let player = 1, count = playerCount(); player <= count; player++) {
          if (!standing.includes(player) && team(player) !== "Dead") hint(player, 1000, "Leave the arena");
        }
        left += standing.length;
      }
      say(left);
    })());
    finish();`,
};

export const inventories: Workload = {
  name: "Searching inventories",
  files: {
    "main.ser": `
      repeat 500
        over @alivePlayers with @player
          $medicine = 0
          over {@player -> inventory} with *item
            if {*item -> type} is "Medkit" or {*item -> type} is "Painkillers"
              $medicine = $medicine + 1
            end
          end
          Heal @player ($medicine * 5)
        end
      end`,
  },
  byHand: (host) => [
    handWritten("main", () => {
      for (let pass = 0; pass < 500; pass++) {
        for (const player of host.players()) {
          if (player.team === "Dead") continue;
          let medicine = 0;
          for (const { type } of player.inventory) if (type === "Medkit" || type === "Painkillers") medicine++;
          host.heal(player, medicine * 5);
        }
      }
    }),
  ],
  lua: `
    for pass = 1, 500 do
      for player = 1, playerCount() do
        if team(player) ~= "Dead" then
          local medicine = 0
          for slot = 1, itemCount(player) do
            local type = itemType(player, slot)
            if type == "Medkit" or type == "Painkillers" then medicine = medicine + 1 end
          end
          heal(player, medicine * 5)
        end
      end
    end`,
  quickJs: `
    for (let pass = 0; pass < 500; pass++) {
      for (let player = 1, count = playerCount(); player <= count; player++) {
        if (team(player) === "Dead") continue;
        let medicine = 0;
        for (let slot = 1, slots = itemCount(player); slot <= slots; slot++) {
          const type = itemType(player, slot);
          if (type === "Medkit" || type === "Painkillers") medicine++;
        }
        heal(player, medicine * 5);
      }
    }`,
};
