// What player events carry besides players and items.
import { memberMethod, property, setter, type Declarations } from "../../../../runtime/declare/index.js";
import * as param from "../../uci/params.js";
import { classTable, hostList, instanceTable } from "../../uci/tables.js";
import type { DamageHandler, Effect, Ragdoll, UserGroup } from "../model/player.js";
import type { Role } from "../model/role.js";

const damageHandler = instanceTable<DamageHandler>("ref:DamageHandler", {
  shared: "Hitbox DeathScreenText Firearm=firearmUsed",
  members: {
    Damage: property(
      "number",
      "How much it does; -1 for an outright kill. Change it in OnHurting.",
      (it) => it.damage,
      {
        // Below zero it would heal, or at -1 kill.
        setter: setter(param.number("damage"), ["set"], (handler, damage, { host }) =>
          host.set(handler, "damage", Math.max(0, damage)),
        ),
      },
    ),
    Attacker: property("player?", "Who did it, or null.", ({ attacker }) => attacker),
    WeaponType: property("enum:ItemType", "The gun that did it, or None.", ({ firearm }) => firearm?.type ?? "None"),
  },
  unsimulated: "AmmoType ApplyDamage ProcessRagdoll",
});

const effect = instanceTable<Effect>("ref:Effect", {
  shared: "Name Intensity IsEnabled Duration TimeLeft",
  members: {
    ServerDisable: memberMethod({
      summary: "Ends it.",
      needs: ["setEffect"],
      run: ({ player, name }, { host }) => host.setEffect(player, name, 0, 0, false),
    }),
  },
  unsimulated: "ServerSetState ServerChangeDuration ForceIntensity",
});

const ragdoll = instanceTable<Ragdoll>("ref:Ragdoll", {
  shared: "Role Nickname DamageHandler Position Rotation Scale Serial IsConsumed IsDestroyed",
  members: {
    Destroy: memberMethod({
      summary: "Takes it off the map.",
      needs: ["destroyRagdolls"],
      run: (body, { host }) => host.destroyRagdolls([body]),
    }),
  },
  unsimulated: "IsRevivableBy Freeze UnFreeze",
});

export const entities: Declarations = {
  group: "UCI roles, effects, damage and ragdolls",
  members: [
    damageHandler,
    effect,
    ragdoll,
    instanceTable<Role>("ref:Role", {
      shared: "RoleTypeId Team RoleName RoleColor MaxHealth ServerSpawnReason ServerSpawnFlags",
    }),
    instanceTable<UserGroup>("ref:UserGroup", { shared: "Name" }),
    classTable(
      "Ragdoll",
      { List: hostList("ref:Ragdoll", "The bodies on the map.", "ragdolls", (host) => host.ragdolls()) },
      "Dictionary SpawnRagdoll Get",
    ),
  ],
};
