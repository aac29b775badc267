import type { Declarations } from "../../../runtime/declare/library.js";
import { defineMethod } from "../../../runtime/declare/method.js";
import * as arg from "../arg.js";
import { players } from "../players/each-player.js";
import { AMMO_ITEMS, ammoLimit, ammoOf, MOST_AMMO } from "./ammo.js";

const ammoType = arg.member("ammoType", "AmmoType");
const ammoItem = arg.options("type", Object.values(AMMO_ITEMS));
const rounds = arg.whole("amount", { min: 1, max: MOST_AMMO, default: 1 });

export const ammunition: Declarations = {
  group: "Items",
  methods: [
    defineMethod({
      name: "GiveAmmo",
      summary: "Adds to players' spare rounds, whatever their armour.",
      since: "next",
      params: [players, ammoItem, rounds],
      needs: ["setAmmo"],
      run: ({ host }, player, type, amount) =>
        host.setAmmo(player, type, Math.min(MOST_AMMO, ammoOf(player, type) + amount)),
    }),
    defineMethod({
      name: "DropAmmo",
      summary: "Makes players drop some of their spare rounds, or all if they have fewer.",
      since: "next",
      params: [players, ammoItem, rounds],
      needs: ["dropRounds"],
      run: ({ host }, player, type, amount) => host.dropRounds(player, type, amount),
    }),
    defineMethod({
      name: "DestroyAmmo",
      summary: "Takes spare rounds from players, and leaves nothing on the ground.",
      since: "next",
      params: [players, ammoItem, rounds],
      needs: ["setAmmo"],
      run: ({ host }, player, type, amount) => host.setAmmo(player, type, Math.max(0, ammoOf(player, type) - amount)),
    }),
    defineMethod({
      name: "GetAmmo",
      summary: "How many spare rounds of one type a player has.",
      since: "next",
      params: [arg.player("player"), ammoItem],
      returns: "whole",
      run: (_, player, type) => ammoOf(player, type),
    }),
    defineMethod({
      name: "GetAmmoLimit",
      summary: "The most rounds of one type that a player can pick up. Armour raises it.",
      plugin: "Exiled",
      params: [arg.player("player"), ammoType],
      returns: "whole",
      run: (_, player, type) => (type === "None" ? 0 : ammoLimit(player, AMMO_ITEMS[type])),
    }),
    defineMethod({
      name: "SetAmmoLimit",
      summary: "Changes the most rounds of one type that players can pick up, whatever their armour.",
      plugin: "Exiled",
      params: [players, ammoType, arg.whole("limit", { min: 0, max: MOST_AMMO })],
      needs: ["setAmmoLimit"],
      run({ host }, player, type, limit) {
        if (type !== "None") host.setAmmoLimit(player, AMMO_ITEMS[type], limit);
      },
    }),
  ],
};
