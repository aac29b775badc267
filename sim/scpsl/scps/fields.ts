// What `host.set` does to the fields that only some SCPs have.
import type { Player } from "../../../runtime/values/value.js";
import type { World } from "../../world/world.js";
import { onSetPlayer, store } from "../players/fields.js";
import { isAlive, sameLife, type Body } from "../players/life.js";

const TIERS = [
  { experience: 0, power: 100 },
  { experience: 80, power: 110 },
  { experience: 210, power: 125 },
  { experience: 460, power: 150 },
  { experience: 960, power: 200 },
];

export function hookScps(world: World): void {
  onSetPlayer(world, "experience", (player, experience) => setExperience(world, player, Math.max(0, experience)));
  onSetPlayer(world, "accessTier", (player, tier) => {
    const wanted = TIERS[tier - 1];
    if (wanted) setExperience(world, player, wanted.experience);
  });
  onSetPlayer(world, "auxiliaryPower", (player, power) => {
    if (player.role === "Scp079") store(world, player, "auxiliaryPower", Math.min(power, player.maxAuxiliaryPower));
  });
  onSetPlayer(world, "watchers", (player, wanted) => {
    if (player.role !== "Scp096" && player.role !== "Scp173") return;
    for (const target of player.watchers) if (!wanted.includes(target)) unwatch(world, player, target);
    for (const target of wanted) watch(world, player, target);
  });
}

function setExperience(world: World, player: Body, experience: number): void {
  if (player.role !== "Scp079") return;
  const tier = TIERS.findLastIndex((each) => experience >= each.experience) + 1;
  const isRise = tier > player.accessTier;
  const isSameLife = sameLife(player);
  if (isRise) {
    if (!world.emit("LevelingUp", { player, tier })) return;
    if (!isSameLife()) return;
  }
  player.experience = experience;
  player.accessTier = tier;
  player.maxAuxiliaryPower = TIERS[tier - 1].power;
  player.auxiliaryPower = Math.min(player.auxiliaryPower, player.maxAuxiliaryPower);
  world.record("experience", { player: player.name, experience, tier });
  if (isRise) world.emit("LeveledUp", { player, tier });
}

function watch(world: World, player: Body, target: Player): void {
  const isSameLife = sameLife(player);
  const isPossible = (): boolean =>
    isSameLife() && isAlive(target) && target.team !== "SCPs" && !player.watchers.includes(target);
  const sort = player.role === "Scp096" ? "Target" : "Observer";
  const event = { player, target, wasLooking: false };
  if (!isPossible()) return;
  if (!world.emit(`Adding${sort}`, event)) return;
  if (!isPossible()) return;
  store(world, player, "watchers", [...player.watchers, target]);
  world.emit(`Added${sort}`, event);
}

/** The game has no events for SCP-096 losing a target. */
function unwatch(world: World, player: Body, target: Player): void {
  const hasEvents = player.role === "Scp173";
  const isAllowed = hasEvents ? world.emit("RemovingObserver", { player, target }) : true;
  if (!isAllowed) return;
  const others = player.watchers.filter((each) => each !== target);
  store(world, player, "watchers", others);
  if (hasEvents) world.emit("RemovedObserver", { player, target });
}
