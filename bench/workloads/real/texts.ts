// Messages, and tables with text for keys.

import type { Workload } from "../workload.js";
import { handWritten } from "../workload.js";

export const statusLine: Workload = {
  name: "A hint with values",
  files: {
    "main.ser": `
      global $template = "<b>%name%</b> | %role%"
      repeat 200
        over @all with @player
          $line = Text.Replace $template "%name%" {@player -> name}
          $line = Text.Replace $line "%role%" {@player -> role}
          Hint @player 1s "{$line} | {Round {@player -> health}} of {@player -> maxHealth} HP | {@player -> itemCount} items"
        end
      end`,
  },
  byHand: (host) => [
    handWritten("main", () => {
      const template = "<b>%name%</b> | %role%";
      for (let pass = 0; pass < 200; pass++) {
        for (const player of host.players()) {
          const { name, role, health, maxHealth, inventory } = player;
          const line = template.replaceAll("%name%", name).replaceAll("%role%", role);
          host.hint([player], 1000, `${line} | ${Math.round(health)} of ${maxHealth} HP | ${inventory.length} items`);
        }
      }
    }),
  ],
  lua: `
    local template = "<b>%name%</b> | %role%"
    for pass = 1, 200 do
      for player = 1, playerCount() do
        local line = template:gsub("%%name%%", name(player)):gsub("%%role%%", role(player))
        hint(player, 1000, ("%s | %d of %d HP | %d items"):format(line, round(health(player)), maxHealth(player), itemCount(player)))
      end
    end`,
  quickJs: `
    const template = "<b>%name%</b> | %role%";
    for (let pass = 0; pass < 200; pass++) {
      for (let player = 1, count = playerCount(); player <= count; player++) {
        const line = template.replaceAll("%name%", name(player)).replaceAll("%role%", role(player));
        hint(player, 1000, line + " | " + round(health(player)) + " of " + maxHealth(player) + " HP | " + itemCount(player) + " items");
      }
    }`,
};

export const scoreboard: Workload = {
  name: "Scores by user id",
  files: {
    "main.ser": `
      *scores = Dict.Create
      repeat 500
        over @all with @player
          $id = @player -> userId
          $score = 0
          if {Dict.Contains *scores $id}
            $score = Dict.Get *scores $id
            Dict.Remove *scores $id
          end
          Dict.Add *scores $id ($score + {@player -> itemCount})
        end
      end
      Print {*scores -> values -> sum}`,
  },
  byHand: (host) => [
    handWritten("main", () => {
      const scores = new Map<string, number>();
      for (let pass = 0; pass < 500; pass++) {
        for (const { userId, inventory } of host.players())
          scores.set(userId, (scores.get(userId) ?? 0) + inventory.length);
      }
      host.print(`${[...scores.values()].reduce((sum, score) => sum + score)}`);
    }),
  ],
  lua: `
    local scores, sum = {}, 0
    for pass = 1, 500 do
      for player = 1, playerCount() do
        local id = userId(player)
        scores[id] = (scores[id] or 0) + itemCount(player)
      end
    end
    for _, score in pairs(scores) do sum = sum + score end
    say(sum)`,
  quickJs: `
    const scores = new Map();
    for (let pass = 0; pass < 500; pass++) {
      for (let player = 1, count = playerCount(); player <= count; player++) {
        const id = userId(player);
        scores.set(id, (scores.get(id) ?? 0) + itemCount(player));
      }
    }
    say([...scores.values()].reduce((sum, score) => sum + score));`,
};
