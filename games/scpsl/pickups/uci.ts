import { memberMethod, property, type Declarations, type Member } from "../../../runtime/declare/index.js";
import { isPlayers, playerList } from "../../../runtime/values/value.js";
import * as arg from "../arg.js";
import { SERVER } from "../players/create-player.js";
import * as param from "../uci/params.js";
import { classTable, hostList, instanceTable } from "../uci/tables.js";
import type { Pickup, TimedGrenade } from "./model.js";

const pickup = instanceTable<Pickup>("ref:Pickup", {
  shared: "Type Category Serial Weight Position Rotation Room IsLocked IsInUse IsSpawned IsDestroyed IsPrefab",
  members: {
    LastOwner: property("player?", "Who dropped or threw it, or null.", ({ lastOwner }) => lastOwner),
    Spawn: memberMethod({
      summary: "Puts one that Pickup::Create made on the map.",
      needs: ["spawnPickup"],
      run: (made, { host }) => host.spawnPickup(made, made.position),
    }),
    Destroy: memberMethod({
      summary: "Takes it off the map, unless somebody has picked it up.",
      needs: ["destroyItem"],
      run({ item, isDestroyed }, { host }) {
        if (!isDestroyed) host.destroyItem(item);
      },
    }),
  },
  // Guns, radios and the like have no kind of their own on the ground.
  unsimulated: `AttachmentCode TotalDamageDealt TotalChargesPerformed WearState BaseCycleController Phase FiringMode
    Energy WindUpProgress PhaseElapsed IsEnabled RangeLevel Battery NextReviveTime NextReviveTimeDelta HornPosition State
    SizePercent`,
});

const grenade = instanceTable<TimedGrenade>("ref:TimedGrenadeProjectile", {
  shared: "RemainingTime",
  members: {
    FuseEnd: memberMethod({
      summary: "Sets it off on the next tick.",
      needs: ["set"],
      run: (target, { host }) => host.set(target, "remainingTime", 0),
    }),
  },
  unsimulated: "CurrentDamage Velocity PlayBounceSound LockdownDuration PlaySound",
});

const pickupClass = classTable(
  "Pickup StaticPickup",
  {
    List: hostList("ref:Pickup", "Everything that lies on the map.", "pickups", (host) => host.pickups()),
    Get: memberMethod({
      summary: "The pickup with a serial number, or null.",
      params: [param.whole("serial")],
      returns: "ref:Pickup",
      needs: ["pickups"],
      run: (_, { host }, serial) => host.pickups().find(({ item }) => item.serial === serial) ?? null,
    }),
    Create: memberMethod({
      summary: "Makes a pickup, which appears once Spawn is called on it. Null for None. The scale does nothing.",
      params: [
        param.itemType,
        param.position,
        param.thing("rotation", "Quaternion", param.OPTIONAL),
        ...param.ignored("scale"),
      ],
      returns: "ref:Pickup",
      needs: ["createPickup", "set"],
      run(_, { host }, type, position, rotation) {
        if (type === "None") return null;
        const made = host.createPickup(type);
        host.set(made, "position", position);
        if (rotation) host.set(made, "rotation", rotation);
        return made;
      },
    }),
  },
  "SerialCache Dictionary TryGet",
);

const grenadeClass = classTable(
  "TimedGrenadeProjectile",
  {
    SpawnActive: memberMethod({
      summary: "Lays a live grenade at a point. Without `fuse`, or below 0, it has its usual seconds.",
      params: [
        param.position,
        arg.options("type", ["GrenadeHE", "GrenadeFlash"]),
        param.player("owner", param.OPTIONAL),
        param.number("fuse", { default: -1 }),
      ],
      returns: "ref:TimedGrenadeProjectile",
      needs: ["createGrenade", "set", "spawnPickup"],
      run(_, { host }, position, type, owner, fuse) {
        const made = host.createGrenade(type, owner ?? SERVER);
        if (fuse >= 0) host.set(made, "remainingTime", param.toMs(fuse));
        host.spawnPickup(made, position);
        return made;
      },
    }),
  },
  "Dictionary List Get PlayEffect",
);

export const pickupTables: Declarations = {
  group: "UCI pickups",
  members: [
    pickup,
    grenade,
    instanceTable("ref:AmmoPickup", { shared: "Ammo" }),
    instanceTable("ref:Scp330Pickup", { shared: "Candies" }),
    pickupClass,
    grenadeClass,
  ],
};

export const explode: Member<unknown> = memberMethod({
  summary: "A grenade's blast, at once. A player as the third argument is the attacker; the rest change nothing.",
  portable: "TimedGrenadeProjectile::SpawnActive(position, GrenadeHE)",
  params: [
    param.position,
    arg.value("type", param.OPTIONAL),
    arg.value("attacker", param.OPTIONAL),
    ...param.ignored("flag"),
  ],
  needs: ["explode"],
  run: (_, { host }, position, _type, by = null) =>
    host.explode(position, isPlayers(by) ? playerList(by)[0] : undefined),
});
