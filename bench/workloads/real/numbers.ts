// Arithmetic on the game's own numbers.

import type { Workload } from "../workload.js";
import { handWritten } from "../workload.js";

export const proximity: Workload = {
  name: "Who is near whom",
  files: {
    "main.ser": `
      $close = 0
      repeat 50
        over @all with @player
          over @all with @other
            $dx = {@player -> posX} - {@other -> posX}
            $dy = {@player -> posY} - {@other -> posY}
            $dz = {@player -> posZ} - {@other -> posZ}
            if $dx * $dx + $dy * $dy + $dz * $dz < 225
              $close = $close + 1
            end
          end
        end
      end
      Print $close`,
  },
  byHand: (host) => [
    handWritten("main", () => {
      let close = 0;
      for (let pass = 0; pass < 50; pass++) {
        for (const { position: here } of host.players()) {
          for (const { position: there } of host.players()) {
            const dx = here.x - there.x;
            const dy = here.y - there.y;
            const dz = here.z - there.z;
            if (dx * dx + dy * dy + dz * dz < 225) close++;
          }
        }
      }
      host.print(`${close}`);
    }),
  ],
  lua: `
    local close = 0
    for pass = 1, 50 do
      for player = 1, playerCount() do
        local x, y, z = posX(player), posY(player), posZ(player)
        for other = 1, playerCount() do
          local dx, dy, dz = x - posX(other), y - posY(other), z - posZ(other)
          if dx * dx + dy * dy + dz * dz < 225 then close = close + 1 end
        end
      end
    end
    say(close)`,
  quickJs: `
    let close = 0;
    for (let pass = 0; pass < 50; pass++) {
      for (let player = 1, count = playerCount(); player <= count; player++) {
        const x = posX(player), y = posY(player), z = posZ(player);
        for (let other = 1; other <= count; other++) {
          const dx = x - posX(other), dy = y - posY(other), dz = z - posZ(other);
          if (dx * dx + dy * dy + dz * dz < 225) close++;
        }
      }
    }
    say(close);`,
};

export const captureZone: Workload = {
  name: "A zone set by globals",
  files: {
    "main.ser": `
      global $zoneX = 41.5
      global $zoneZ = 37.25
      global $reach = 18
      repeat 1000
        over @all with @player
          $across = {@player -> posX} - $zoneX
          $along = {@player -> posZ} - $zoneZ
          if {$across -> abs} + {$along -> abs} <= $reach and {@player -> isAlive}
            Heal @player 1
          end
        end
      end`,
  },
  byHand(host) {
    const zone = { x: 0, z: 0, reach: 0 };
    return [
      handWritten("main", () => {
        Object.assign(zone, { x: 41.5, z: 37.25, reach: 18 });
        for (let pass = 0; pass < 1000; pass++) {
          for (const player of host.players()) {
            const away = Math.abs(player.position.x - zone.x) + Math.abs(player.position.z - zone.z);
            if (away <= zone.reach && player.team !== "Dead") host.heal(player, 1);
          }
        }
      }),
    ];
  },
  lua: `
    local x, z, reach, abs = 41.5, 37.25, 18, math.abs
    for pass = 1, 1000 do
      for player = 1, playerCount() do
        if abs(posX(player) - x) + abs(posZ(player) - z) <= reach and team(player) ~= "Dead" then heal(player, 1) end
      end
    end`,
  quickJs: `
    const x = 41.5, z = 37.25, reach = 18;
    for (let pass = 0; pass < 1000; pass++) {
      for (let player = 1, count = playerCount(); player <= count; player++) {
        if (abs(posX(player) - x) + abs(posZ(player) - z) <= reach && team(player) !== "Dead") heal(player, 1);
      }
    }`,
};

export const healthShare: Workload = {
  name: "Health as a share",
  files: {
    "main.ser": `
      $total = 0
      repeat 1000
        over @all with @player
          $percent = Round ({@player -> health} / {@player -> maxHealth} * 100)
          if $percent < 50
            $missing = {@player -> maxHealth} - {@player -> health}
            Heal @player {Round ($missing * 0.3)}
          end
          $total = $total + $percent
        end
      end
      Print $total`,
  },
  byHand: (host) => [
    handWritten("main", () => {
      let total = 0;
      for (let pass = 0; pass < 1000; pass++) {
        for (const player of host.players()) {
          const percent = Math.round((player.health / player.maxHealth) * 100);
          if (percent < 50) host.heal(player, Math.round((player.maxHealth - player.health) * 0.3));
          total += percent;
        }
      }
      host.print(`${total}`);
    }),
  ],
  lua: `
    local total = 0
    for pass = 1, 1000 do
      for player = 1, playerCount() do
        local now, most = health(player), maxHealth(player)
        local percent = round(now / most * 100)
        if percent < 50 then heal(player, round((most - now) * 0.3)) end
        total = total + percent
      end
    end
    say(total)`,
  quickJs: `
    let total = 0;
    for (let pass = 0; pass < 1000; pass++) {
      for (let player = 1, count = playerCount(); player <= count; player++) {
        const now = health(player), most = maxHealth(player), percent = round((now / most) * 100);
        if (percent < 50) heal(player, round((most - now) * 0.3));
        total += percent;
      }
    }
    say(total);`,
};
