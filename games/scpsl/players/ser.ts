import { defineMethod, type Declarations } from "../../../runtime/declare/index.js";
import * as arg from "../arg.js";
import { fieldMethod, players } from "./each-player.js";
import { playerEvents } from "./events.js";

const WRITTEN_LINE_BREAK = /<br>|\\n/g;

const info = arg.flags("info", "PlayerInfoArea");

export const appearance: Declarations = {
  group: "Player appearance",
  events: playerEvents,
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
      run: ({ host }, player, text) => host.set(player, "customInfo", text.replace(WRITTEN_LINE_BREAK, "\n")),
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
  ],
};

export const emotes: Declarations = {
  group: "Player state",
  methods: [
    fieldMethod(
      "SetEmote",
      "Changes the look on players' faces.",
      "emotion",
      arg.member("emotion", "EmotionPresetType"),
    ),
  ],
};
