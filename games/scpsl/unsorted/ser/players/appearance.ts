import { defineMethod, type Declarations } from "../../../../../runtime/declare/index.js";
import * as arg from "../../../arg.js";
import { players } from "./shared.js";

const info = arg.flags("info", "PlayerInfoArea");

export const appearance: Declarations = {
  group: "Player appearance",
  methods: [
    defineMethod({
      name: "SetDisplayName",
      summary: "Changes the name that others see. `_` brings back the nickname.",
      params: [players, arg.orBlank(arg.text("name"))],
      needs: ["set"],
      run: ({ host }, player, name) => host.set(player, "displayName", name || player.name),
    }),
    defineMethod({
      name: "SetCustomInfo",
      summary: "Changes the text that others see beside players' names. `<br>` and `\\n` start a new line.",
      params: [players, arg.text("text")],
      needs: ["set"],
      run: ({ host }, player, text) => host.set(player, "customInfo", text.replace(/<br>|\\n/g, "\n")),
    }),
    defineMethod({
      name: "SetShownPlayerInfo",
      summary: "Chooses what others see when they look at players. `_` shows nothing.",
      params: [players, arg.orBlank(info)],
      needs: ["set"],
      run: ({ host }, player, shown) => host.set(player, "shownInfo", shown ?? []),
    }),
    defineMethod({
      name: "SetInfoArea",
      summary: "Chooses what others see when they look at players, besides the nickname.",
      portable: "SetShownPlayerInfo, with Nickname and the other parts joined by |",
      params: [players, arg.many(info)],
      needs: ["set"],
      run: ({ host }, player, shown) =>
        host.set(player, "shownInfo", [...new Set(["Nickname" as const, ...shown.flat()])]),
    }),
    defineMethod({
      name: "SetAppearance",
      summary: "Makes players look like another role, to some viewers or to everyone. Their real role stays.",
      plugin: "Exiled",
      params: [players, arg.member("role", "RoleTypeId"), arg.players("viewers", { optional: true })],
      needs: ["setAppearance", "players"],
      run: ({ host }, player, role, viewers) => host.setAppearance(player, role, viewers ?? host.players()),
    }),
    defineMethod({
      name: "ShowHitMarker",
      summary: "Flashes the cross that tells players of a hit.",
      params: [
        players,
        arg.number("size", { default: 1 }),
        arg.bool("playAudio", { default: true }),
        arg.member("type", "HitmarkerType", { default: "Regular" }),
      ],
      needs: ["showHitMarker"],
      run: ({ host }, player, size, playAudio, type) => host.showHitMarker(player, size, playAudio, type),
    }),
  ],
};
