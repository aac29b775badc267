import { defineMethod, type Declarations } from "../../../../../runtime/declare/index.js";
import { add } from "../../../../../runtime/values/decimal.js";
import { Vector3 } from "../../../../../runtime/values/vector.js";
import * as arg from "../../../arg.js";
import { coordinates, fieldMethod, players } from "./shared.js";

const enabled = arg.bool("enabled");

export const playerState: Declarations = {
  group: "Player state",
  renamed: { Bypass: "SetBypass", Godmode: "SetGodMode", Noclip: "SetNoclip" },
  methods: [
    defineMethod({
      name: "SetRole",
      summary: "Changes players' role. The flags say whether they get its loadout and go to its spawn point.",
      params: [
        players,
        arg.member("role", "RoleTypeId"),
        arg.flags("spawnFlags", "RoleSpawnFlags", { default: ["All"] }),
        arg.member("reason", "RoleChangeReason", { default: "RemoteAdmin" }),
      ],
      needs: ["setRole"],
      run: ({ host }, player, role, flags, reason) => host.setRole(player, role, reason, flags),
    }),
    fieldMethod("SetBypass", "Lets players open everything without a keycard, or not.", "isBypassEnabled", enabled),
    fieldMethod("SetGodMode", "Makes players immune to all damage, or not.", "isGodModeEnabled", enabled),
    fieldMethod("SetNoclip", "Lets players fly through walls, or not.", "isNoclipEnabled", enabled),
    fieldMethod("SetSpectatability", "Lets spectators watch these players, or not.", "isSpectatable", enabled),
    fieldMethod("SetPlayerIntercom", "Makes everyone hear these players, or not.", "isOnGlobalIntercom", enabled),
    fieldMethod(
      "SetEmote",
      "Changes the look on players' faces.",
      "emotion",
      arg.member("emotion", "EmotionPresetType"),
    ),
    defineMethod({
      name: "SetGravity",
      summary: "Changes how hard players are pulled down, until their role changes. 19.6 is normal.",
      params: [players, arg.number("gravity")],
      needs: ["set"],
      run: ({ host }, player, gravity) => host.set(player, "gravity", new Vector3(0, 0 - gravity, 0)),
    }),
    defineMethod({
      name: "SetSize",
      summary: "Stretches players along each axis, until their role changes. 1 is normal.",
      params: [players, ...coordinates],
      needs: ["set"],
      run: ({ host }, player, x, y, z) => host.set(player, "scale", new Vector3(x, y, z)),
    }),
    defineMethod({
      name: "Stamina",
      summary: "Changes players' stamina, which runs from 0 to 100%.",
      params: [
        arg.options("mode", ["add", "remove", "set"]),
        arg.players("players"),
        arg.number("amount", { min: 0, max: 1 }),
        arg.bool("delayRegen", { default: true }),
      ],
      needs: ["setStamina"],
      run({ host }, mode, targets, amount, delayRegen) {
        for (const player of targets) {
          const stamina = mode === "set" ? amount : add(player.stamina, mode === "add" ? amount : -amount);
          host.setStamina(player, Math.min(1, Math.max(0, stamina)), delayRegen);
        }
      },
    }),
    defineMethod({
      name: "Jump",
      summary: "Sends players upwards, even from mid-air.",
      params: [players, arg.number("strength", { default: 4.9 })],
      needs: ["jump"],
      run: ({ host }, player, strength) => host.jump(player, strength),
    }),
    defineMethod({
      name: "Explode",
      summary: "Sets off a grenade's blast where each living player stands, with them as the attacker.",
      params: [players],
      needs: ["explode"],
      run({ host }, player) {
        if (player.isConnected && player.team !== "Dead") host.explode(player.position, player);
      },
    }),
  ],
};
