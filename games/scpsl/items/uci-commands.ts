import { defineMethod, type Declarations, type Method } from "../../../runtime/declare/index.js";
import { ScriptError } from "../../../runtime/errors.js";
import { nearest } from "../../../runtime/nearest.js";
import { quote } from "../../../runtime/values/show.js";
import * as param from "../uci/params.js";
import type { ItemType } from "./model.js";
import { clearItems, firstItem } from "./uci-player.js";

const player = param.eachPlayer("player");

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

export const itemCommands: Declarations = {
  group: "UCI commands",
  methods: [
    giveItem,
    { ...giveItem, name: "uci:AddItem", portable: "GiveItem" },
    defineMethod({
      name: "uci:GiveCustomItem",
      summary: "Gives a player the custom item with this name or id, if it fits.",
      params: [player, { ...param.text("item"), refersTo: "item" }],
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
    defineMethod({
      name: "uci:Disarm",
      summary: "Cuffs a player, or frees one who is cuffed.",
      params: [player],
      needs: ["set"],
      run: ({ host }, target) => host.set(target, "isDisarmed", !target.isDisarmed),
    }),
  ],
};
