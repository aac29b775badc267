import { memberMethod, property, type Declarations, type Member } from "../../../runtime/declare/index.js";
import type { Env } from "../../../runtime/engine/env.js";
import { Collection } from "../../../runtime/values/value.js";
import * as param from "../uci/params.js";
import { classTable, instanceTable, serProperty } from "../uci/tables.js";
import type { CoinItem, FirearmItem, Item, UsableItem } from "./model.js";

const item = instanceTable<Item>("ref:Item", {
  shared: "Type Category Serial Weight AddReason IsEquipped CanEquip CanHolster CanDrop IsDestroyed IsPrefab",
  members: {
    CurrentOwner: property("player?", "Who carries it, or null.", ({ owner }) => owner),
    DropItem: memberMethod({
      summary: "Makes its owner drop it, and returns the pickup. Null if nothing fell.",
      returns: "ref:Pickup",
      needs: ["dropItem"],
      run: (target, { host }) => host.dropItem(target),
    }),
    MoveTo: memberMethod({
      summary: "Hands it to another player, if they have room.",
      params: [param.player("player")],
      needs: ["moveItem"],
      run: (target, { host }, to) => host.moveItem(target, to),
    }),
  },
  // The Micro H.I.D. has no kind of its own here.
  unsimulated: `BaseEnergyManager BaseInputSyncModule BaseBrokenSyncModule BaseCycleController Energy IsBroken Phase
    FiringMode WindUpProgress PhaseElapsed IsPrimaryHeld IsSecondaryHeld TryGetSoundEmissionRange`,
});

function loader(action: "reload" | "unload", summary: string): Member<FirearmItem> {
  return memberMethod({
    summary: `${summary} False if nothing changed.`,
    returns: "bool",
    needs: [action],
    run: (gun: FirearmItem, { host }) => host[action](gun),
  });
}

const firearm = instanceTable<FirearmItem>("ref:FirearmItem", {
  shared: `AmmoType StoredAmmo ChamberedAmmo MaxAmmo Firerate Cocked MagazineInserted FlashlightEnabled IsReloading
    CanReload CanUnload`,
  members: {
    Reload: loader("reload", "Fills it from its owner's spare rounds."),
    Unload: loader("unload", "Empties it into its owner's spare rounds."),
  },
  unsimulated: `CheckAttachmentsCode ValidateAttachmentsCode GetCodeFromAttachmentNamesRaw FiringState SingleShotMode
    Destroy CockedChambers Pump`,
});

function use({ host }: Env<"useItem">, target: UsableItem): void {
  if (target.owner) host.useItem(target.owner, target);
}

const usable = instanceTable<UsableItem>("ref:UsableItem", {
  shared: "UseDuration CanClientStartUsing",
  members: {
    IsUsing: serProperty("ref:UsableItem", "isUsing", {
      param: param.bool("isUsing"),
      needs: ["useItem"],
      set(target, isUsing: boolean, env) {
        if (isUsing) use(env, target);
      },
    }),
    Use: memberMethod({
      summary: "Makes its owner use it, at once.",
      needs: ["useItem"],
      run: (target, env) => use(env, target),
    }),
  },
  unsimulated: "IsWorn Status Scp1344Effect BlindnessEffect SeveredEyesEffect",
});

const coin = instanceTable<CoinItem>("ref:CoinItem", {
  members: {
    LastFlipResult: property("bool?", "Whether it last came up tails. Null before a flip.", (it) => it.wasTails),
  },
});

function carried({ host }: Env<"players">): Item[] {
  return host.players().flatMap(({ inventory }) => inventory);
}

const itemClass = classTable(
  "Item",
  {
    List: property("list:ref:Item", "Every item that somebody carries.", (_, env) => Collection.of(carried(env)), {
      needs: ["players"],
    }),
    Get: memberMethod({
      summary: "The carried item with a serial number, or null.",
      params: [param.whole("serial")],
      returns: "ref:Item",
      needs: ["players"],
      run: (_, env, serial) => carried(env).find((each) => each.serial === serial) ?? null,
    }),
  },
  "Dictionary TryGet GetAll",
);

export const itemTables: Declarations = {
  group: "UCI items",
  members: [
    item,
    firearm,
    usable,
    coin,
    instanceTable("ref:Scp330Item", {
      shared: "Candies",
      unsimulated: "AddCandies RemoveCandies SetCandies SyncCandies TryDrop",
    }),
    instanceTable("ref:RadioItem", { shared: "RangeLevel BatteryPercent IsUsable IsTransmitting" }),
    instanceTable("ref:KeycardItem", { shared: "Permissions" }),
    instanceTable("ref:LightItem", { shared: "IsEmitting" }),
    instanceTable("ref:BodyArmorItem", {}),
    instanceTable("ref:ThrowableItem", {}),
    instanceTable("ref:Scp1509Item", {}),
    instanceTable("ref:JailbirdItem", { unsimulated: "Reset" }),
    instanceTable("ref:RevolverFirearm", { unsimulated: "SetChamberStatus Rotate TrySpin" }),
    instanceTable("ref:Scp127Firearm", { unsimulated: "PlayVoiceline" }),
    itemClass,
  ],
};
