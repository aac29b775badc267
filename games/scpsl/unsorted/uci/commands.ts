import { defineMethod, type Declarations, type Method } from "../../../../runtime/declare/index.js";
import { ScriptError } from "../../../../runtime/errors.js";
import { nearest } from "../../../../runtime/nearest.js";
import { quote, showNumber } from "../../../../runtime/values/show.js";
import { Vector3 } from "../../../../runtime/values/vector.js";
import * as arg from "../../arg.js";
import * as param from "../../uci/params.js";
import { print } from "../../uci/values.js";
import type { ItemType } from "../model/item.js";
import { clearEffects, clearItems, firstItem } from "./actions.js";

const BROADCAST_MS = 5000;

const player = param.eachPlayer("player");
const text = param.text("text");
const reason = param.text("reason", { default: "" });
const seconds = param.seconds("seconds");

const messages = [
  defineMethod({
    name: "uci:ServerBroadcast",
    summary: "Shows text at the top of everybody's screen for 5 seconds.",
    params: [text],
    needs: ["broadcast", "players"],
    run: ({ host }, message) => host.broadcast(host.players(), BROADCAST_MS, message),
  }),
  defineMethod({
    name: "uci:Broadcast",
    summary: "Shows text at the top of everybody's screen.",
    portable: 'ServerBroadcast text, or Server::SendBroadcast("text", seconds)',
    params: [seconds, text],
    needs: ["broadcast", "players"],
    run: ({ host }, ms, message) => host.broadcast(host.players(), ms, message),
  }),
  defineMethod({
    name: "uci:PlayerBroadcast",
    summary: "Shows text at the top of a player's screen for 5 seconds.",
    params: [player, text],
    needs: ["broadcast"],
    run: ({ host }, target, message) => host.broadcast([target], BROADCAST_MS, message),
  }),
  defineMethod({
    name: "uci:SendHint",
    summary: "Shows text in the lower middle of a player's screen, unless it is empty.",
    params: [player, seconds, text],
    needs: ["hint"],
    run({ host }, target, ms, message) {
      if (message !== "") host.hint([target], ms, message);
    },
  }),
  defineMethod({
    name: "uci:Log",
    summary: "Writes a line in the server console.",
    params: [text],
    needs: ["print"],
    run: ({ host }, line) => host.print(line, "Green"),
  }),
  defineMethod({
    name: "uci:Cmd",
    summary: "Runs a command as the server console.",
    params: [param.text("command")],
    needs: ["runCommand"],
    run: ({ host }, line) => host.runCommand(line, undefined),
  }),
  defineMethod({
    name: "uci:Delay",
    summary: "Pauses nothing, as in the plugin, and warns of that. Use `after`.",
    params: [param.number("seconds")],
    run: ({ scheduler }, length) =>
      scheduler.report(
        "warning",
        `Delay does not pause the actions that follow it. Put 'after ${showNumber(length)}s then' before each one that should wait.`,
      ),
  }),
  defineMethod({
    name: "uci:PlayAudio",
    summary:
      "Plays an audio file around a player. A number before the path is the distance at which it starts to fade.",
    params: [
      player,
      param.number("volume", { min: 0 }),
      param.number("maxDistance", { min: 0 }),
      arg.many(param.value("path")),
    ],
    needs: ["hasClip", "loadClip", "speaker", "createSpeaker", "destroySpeaker", "playClip"],
    run({ host }, at, volume, maxDistance, rest) {
      if (!at.isConnected) return;
      const written = rest.length > 1 && typeof rest[0] === "number" ? rest[0] : undefined;
      const minDistance = Math.max(0, written ?? Math.min(1, maxDistance));
      const path = rest
        .slice(written === undefined ? 0 : 1)
        .map(print)
        .join(" ");
      if (!host.hasClip(path)) host.loadClip(path, path);
      // One speaker for each player, so that they do not pile up.
      const name = `uci:${at.playerId}`;
      const old = host.speaker(name);
      const fits =
        old?.volume === volume && old.place?.minDistance === minDistance && old.place.maxDistance === maxDistance;
      if (old && !fits) host.destroySpeaker(old);
      if (!fits) host.createSpeaker({ name, volume, place: { at, minDistance, maxDistance, isSpatial: true } });
      const speaker = host.speaker(name);
      if (speaker) host.playClip(speaker, path, false);
    },
  }),
];

const health = [
  defineMethod({
    name: "uci:Heal",
    summary: "Gives health back to a player, up to their maximum.",
    params: [player, param.amount],
    needs: ["heal"],
    run: ({ host }, target, amount) => host.heal(target, amount),
  }),
  defineMethod({
    name: "uci:HealIfNotFull",
    summary: "Like Heal, but only for a player who is below their maximum.",
    params: [player, param.amount],
    needs: ["heal"],
    run({ host }, target, amount) {
      if (target.health < target.maxHealth) host.heal(target, amount);
    },
  }),
  defineMethod({
    name: "uci:HealToMax",
    summary: "Gives a player all of their health back.",
    params: [player],
    needs: ["heal"],
    run: ({ host }, target) => host.heal(target, Infinity),
  }),
  defineMethod({
    name: "uci:Damage",
    summary: "Hurts a player. The reason is shown if it kills.",
    params: [player, param.amount, reason],
    needs: ["damage"],
    run: ({ host }, target, amount, reason) => host.damage(target, { amount, reason }),
  }),
  defineMethod({
    name: "uci:Kill",
    summary: "Kills a player, unless they are in god mode.",
    params: [player, reason],
    needs: ["kill"],
    run: ({ host }, target, reason) => host.kill(target, reason),
  }),
];

const giveItem = defineMethod({
  name: "uci:GiveItem",
  summary: "Puts an item in a player's inventory, if it fits.",
  params: [player, param.itemType],
  needs: ["giveItem"],
  run: ({ host }, target, type) => void host.giveItem(target, type),
});

function onFirstItem(name: string, summary: string, action: "dropItem" | "destroyItem"): Method {
  return defineMethod({
    name,
    summary,
    params: [player, param.itemType],
    needs: [action],
    run({ host }, target, type) {
      const item = firstItem(target, type);
      if (item) host[action](item);
    },
  });
}

function onHeldItem(name: string, summary: string, action: "dropItem" | "destroyItem"): Method {
  return defineMethod({
    name,
    summary,
    params: [player],
    needs: [action],
    run({ host }, { heldItem }) {
      if (heldItem) host[action](heldItem);
    },
  });
}

const items = [
  giveItem,
  { ...giveItem, name: "uci:AddItem", portable: "GiveItem" },
  defineMethod({
    name: "uci:GiveCustomItem",
    summary: "Gives a player the custom item with this name or id, if it fits.",
    params: [player, param.text("item")],
    needs: ["giveItem"],
    run({ host, scripts }, target, name) {
      const custom = scripts.item(name);
      if (custom) return void host.giveItem(target, custom.type as ItemType, custom.id);
      const closest = nearest(
        name,
        scripts.modules.flatMap(({ item }) => item?.name ?? []),
      );
      throw new ScriptError(
        `There is no custom item called ${quote(name)}. ${closest ? `The closest one is ${closest}.` : "Load its file too."}`,
      );
    },
  }),
  onFirstItem("uci:RemoveItem", "Takes one item of a type from a player.", "destroyItem"),
  onFirstItem("uci:DestroyItem", "The same as RemoveItem.", "destroyItem"),
  onFirstItem("uci:DropItem", "Makes a player drop one item of a type.", "dropItem"),
  onHeldItem("uci:DropCurrentItem", "Makes a player drop what they hold.", "dropItem"),
  onHeldItem("uci:DestroyCurrentItem", "Destroys what a player holds.", "destroyItem"),
  defineMethod({
    name: "uci:ClearInventory",
    summary: "Takes all items from a player. They keep their ammunition.",
    params: [player],
    needs: ["destroyItem"],
    run: clearItems,
  }),
];

const state = [
  defineMethod({
    name: "uci:ApplyEffect",
    summary: "Puts a status effect on a player. With 0 seconds, it lasts until their role changes.",
    params: [
      player,
      param.effect,
      param.seconds("seconds", { default: 0 }),
      param.intensity,
      param.bool("addDuration", { default: false }),
    ],
    needs: ["setEffect"],
    run: ({ host }, target, effect, ms, intensity, addsTime) => host.setEffect(target, effect, intensity, ms, addsTime),
  }),
  defineMethod({
    name: "uci:RemoveEffect",
    summary: "Takes a status effect off a player.",
    params: [player, param.effect],
    needs: ["setEffect"],
    run: ({ host }, target, effect) => host.setEffect(target, effect, 0, 0, false),
  }),
  defineMethod({
    name: "uci:ClearEffects",
    summary: "Takes every status effect off a player.",
    params: [player],
    needs: ["setEffect"],
    run: clearEffects,
  }),
  defineMethod({
    name: "uci:SetRole",
    summary: "Gives a player a role, with its loadout and at its spawn point.",
    params: [player, param.member("role", "RoleTypeId")],
    needs: ["setRole"],
    run: ({ host }, target, role) => host.setRole(target, role, "RemoteAdmin", ["All"]),
  }),
  defineMethod({
    name: "uci:TeleportPlayer",
    summary: "Moves a player to a point on the map.",
    params: [player, param.number("x"), param.number("y"), param.number("z")],
    needs: ["teleport"],
    run: ({ host }, target, x, y, z) => host.teleport(target, new Vector3(x, y, z)),
  }),
  defineMethod({
    name: "uci:RandomTeleport",
    summary: "Moves a player to one of the places where the pocket dimension lets people out.",
    params: [player],
    needs: ["teleport", "pocketExits"],
    run({ host, dice }, target) {
      const exit = dice.pick(host.pocketExits());
      if (exit) host.teleport(target, exit);
    },
  }),
  defineMethod({
    name: "uci:Disarm",
    summary: "Cuffs a player, or frees one who is cuffed.",
    params: [player],
    needs: ["set"],
    run: ({ host }, target) => host.set(target, "isDisarmed", !target.isDisarmed),
  }),
];

export const commands: Declarations = { group: "UCI commands", methods: [...messages, ...health, ...items, ...state] };
