// What `host.set` does to the fields of players and items that are more than a stored value.
import { createPlayer } from "../../../games/scpsl/unsorted/model/create-player.js";
import type { RadioItem } from "../../../games/scpsl/unsorted/model/item.js";
import type { Player } from "../../../runtime/values/value.js";
import { plain } from "../core.js";
import type { Mutable, World } from "../world.js";
import { isAlive, type Body } from "./life.js";
import { isStaffRank, userGroup } from "./moderation.js";
import { Pickups } from "./pickups.js";
import { Vitals } from "./vitals.js";

const SHIELD_FIELDS = ["humeShield", "maxHumeShield", "humeShieldRegenRate", "humeShieldRegenCooldown"] as const;

/** Like `world.onSet`, but nothing is done to a player who has left. */
export function onSetPlayer<Field extends keyof Player>(
  world: World,
  field: Field,
  setter: (player: Body, value: Player[Field]) => void,
): void {
  world.onSet<Player, Field>("Player", field, (player, value) => player.isConnected && setter(player, value));
}

/** A plain `host.set`, for a value that may not be the one that was asked for. */
export function store<Target, Field extends keyof Target>(
  world: World,
  target: Target,
  field: Field,
  value: Target[Field],
): void {
  target[field] = value;
  world.record("set", { target: plain(target), property: field, value: plain(value) });
}

export function hookFields(world: World): void {
  // A custom role must be able to end when its player leaves.
  for (const field of Object.keys(createPlayer("")) as (keyof Player)[]) {
    if (field !== "customRole") onSetPlayer(world, field, (player, value) => store(world, player, field, value));
  }
  onSetPlayer(world, "role", (player, role) => world.host.setRole(player, role, "RemoteAdmin", ["All"]));
  onSetPlayer(world, "position", (player, position) => world.host.teleport(player, position));
  onSetPlayer(world, "heldItem", (player, item) => world.host.equip(player, item));
  hookVitals(world);
  hookNames(world);
  hookCuffs(world);
  world.onSet<Mutable<RadioItem>, "range">("RadioItem", "range", (radioItem, range) => {
    const event = { player: radioItem.owner, radioItem, range };
    if (event.player && !world.emit("ChangingRadioRange", event)) return;
    store(world, radioItem, "range", event.range);
    if (event.player) world.emit("ChangedRadioRange", event);
  });
}

function hookVitals(world: World): void {
  const vitals = world.part(Vitals);
  const amount = (
    field: "health" | "maxHealth" | "artificialHealth" | (typeof SHIELD_FIELDS)[number],
    then?: (player: Player) => void,
  ): void =>
    onSetPlayer(world, field, (player, value) => {
      if (!isAlive(player)) return;
      store(world, player, field, Math.max(0, value));
      then?.(player);
    });
  amount("health");
  amount("maxHealth");
  amount("artificialHealth", (player) => vitals.steadyArtificialHealth(player));
  for (const field of SHIELD_FIELDS) amount(field, (player) => vitals.recharge(player));
  onSetPlayer(world, "stamina", (player, stamina) => vitals.setStamina(player, stamina, false));
}

function hookNames(world: World): void {
  onSetPlayer(world, "displayName", (player, name) => {
    const oldNickname = player.displayName === player.name ? undefined : player.displayName;
    const event = { player, oldNickname, newNickname: name || undefined };
    if (!world.emit("ChangingNickname", event) || !player.isConnected) return;
    store(world, player, "displayName", event.newNickname || player.name);
    world.emit("ChangedNickname", event);
  });
  onSetPlayer(world, "groupName", (player, name) => {
    const event = { player, group: name === "" ? undefined : userGroup(name) };
    if (!world.emit("GroupChanging", event) || !player.isConnected) return;
    store(world, player, "groupName", event.group?.name ?? "");
    player.hasRemoteAdminAccess = isStaffRank(player.groupName);
    world.emit("GroupChanged", { player, group: userGroup(player.groupName) });
  });
}

/** The events name whoever cuffs, so cuffs that came from nobody fire none. */
function hookCuffs(world: World): void {
  const setCuffed = (target: Body, isDisarmed: boolean, by: Player | null): void => {
    const player = isDisarmed ? by : target.disarmedBy;
    const [before, after] = isDisarmed ? ["Cuffing", "Cuffed"] : ["Uncuffing", "Uncuffed"];
    const event = { player, target, canUnDetainAsScp: false };
    if (!isAlive(target) || (player && !world.emit(before, event)) || !isAlive(target)) return;
    target.disarmedBy = by;
    store(world, target, "isDisarmed", isDisarmed);
    if (isDisarmed) world.part(Pickups).spill(target);
    if (player) world.emit(after, event);
  };
  onSetPlayer(world, "isDisarmed", (target, isDisarmed) => setCuffed(target, isDisarmed, null));
  onSetPlayer(world, "disarmedBy", (target, by) => setCuffed(target, by !== null, by));
}
