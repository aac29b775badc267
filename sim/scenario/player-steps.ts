// The steps in which a player does something, or has something done to them.
import * as read from "../../files/yaml-fields.js";
import { YamlError, type YamlNode } from "../../files/yaml.js";
import type { Enum } from "../../games/scpsl/enums.js";
import { ENUMS } from "../../games/scpsl/enums.js";
import { isAmmo } from "../../games/scpsl/items/ammo.js";
import type { ItemType } from "../../games/scpsl/items/model.js";
import { nameFinder } from "../../runtime/declare/arg.js";
import type { Host } from "../../runtime/host.js";
import { suggest } from "../../runtime/nearest.js";
import type { Player } from "../../runtime/values/value.js";
import { Vector3 } from "../../runtime/values/vector.js";
import { Combat } from "../scpsl/health/combat.js";
import { LETHAL } from "../scpsl/health/damage-handler.js";
import { chooseCandy } from "../scpsl/items/use.js";
import { Votes } from "../scpsl/votes/host.js";
import { joinOptions, PLAYER_KEYS, type ScenarioDraft, type Step } from "./draft.js";
import { readPoint } from "./event-step.js";
import type { Stage } from "./stage.js";
import type { StepReader } from "./steps.js";

const findItemType = nameFinder(ENUMS.ItemType, true);

/** The states that only a player's own input changes. */
const STATES = ["isSpeaking", "isTransmitting", "isJumping", "isDisarmed"] as const;

/** A step with the key `player` and the given others. One with no others may be written as just the name. */
export function playerStep<Key extends string>(
  step: string,
  keys: readonly Key[],
  prepare: (fields: read.Fields<Key | "player">, script: ScenarioDraft) => (player: Player, stage: Stage) => void,
): StepReader {
  return (node, script): Step["perform"] => {
    const map: YamlNode =
      node.kind === "scalar"
        ? { ...node, kind: "map", entries: [{ key: { ...node, text: "player" }, value: node }] }
        : node;
    const fields = new read.Fields<Key | "player">(map, `'${step}'`, ["player", ...keys]);
    const name = script.player(fields.required("player"));
    const act = prepare(fields, script);
    return (stage) => act(stage.player(name), stage);
  };
}

export function middleOf(room: Enum<"RoomName">, host: Host): Vector3 {
  const found = host.rooms().find(({ name }) => name === room);
  if (!found) throw new Error(`The map has no room called ${room}.`);
  return found.position.plus({ x: 0, y: 1, z: 0 });
}

export const playerSteps: Record<string, StepReader> = {
  join(node, script) {
    const fields = node.kind === "scalar" ? undefined : new read.Fields(node, "'join'", ["player", ...PLAYER_KEYS]);
    const name = read.text(fields?.required("player") ?? node, "'player'");
    const options = joinOptions(fields, script);
    script.players.add(name);
    return (stage) => stage.join(name, options);
  },

  leave: playerStep(
    "leave",
    [],
    () =>
      (player, { sim }) =>
        sim.leave(player),
  ),

  hurt: playerStep("hurt", ["attacker", "amount", "reason"], (fields, script) => {
    const attacker = fields.optional("attacker", (node) => script.player(node));
    const damage = {
      amount: read.number(fields.required("amount"), "'amount'", 0),
      reason: fields.optional("reason", read.text),
    };
    return (player, stage) =>
      stage.sim.hurt(player, { ...damage, attacker: attacker === undefined ? undefined : stage.player(attacker) });
  }),

  kill: playerStep("kill", ["attacker", "reason"], (fields, script) => {
    const attacker = fields.optional("attacker", (node) => script.player(node));
    const reason = fields.optional("reason", read.text);
    return (player, stage) => {
      const damage = { amount: LETHAL, reason, attacker: attacker === undefined ? undefined : stage.player(attacker) };
      // The author asks for a death, so friendly fire being off does not prevent it.
      stage.sim.world.part(Combat).hurt(player, damage, "Dead");
    };
  }),

  give: playerStep("give", ["item"], (fields) => {
    const node = fields.required("item");
    const name = read.text(node, "'item'");
    return (player, { sim }) => {
      const { scripts } = sim.runtime.env;
      const custom = ENUMS.ItemType.includes(name as ItemType) ? undefined : scripts.item(name);
      const type = (custom?.type as ItemType | undefined) ?? findItemType(name);
      const names = [...scripts.modules.flatMap(({ item }) => item?.name ?? []), ...ENUMS.ItemType];
      if (!type) throw new YamlError(`There is no item type or UCI item called '${name}'.`, node, suggest(name, names));
      const item = sim.host.giveItem(player, type, custom?.id);
      if (item) sim.host.equip(player, item);
      else if (!isAmmo(type))
        throw new Error(
          `${player.name} cannot take it: their inventory is full, or their role (${player.role}) has none.`,
        );
    };
  }),

  role: playerStep("role", ["to"], (fields) => {
    const role = read.choice(fields.required("to"), "role", ENUMS.RoleTypeId);
    return (player, { sim }) => sim.host.setRole(player, role, "RemoteAdmin", ["All"]);
  }),

  use: playerStep("use", ["candy"], (fields) => {
    const candy = fields.optional("candy", (node) => read.choice(node, "candy", ENUMS.CandyKindID));
    return (player, { sim }) => {
      if (!player.heldItem)
        throw new Error(`${player.name} holds nothing. Put an item in their hand with a 'give' step.`);
      if (candy) chooseCandy(player.heldItem, candy);
      sim.host.useItem(player);
    };
  }),

  drop: playerStep("drop", [], () => (player, { sim }) => {
    if (!player.heldItem) throw new Error(`${player.name} holds nothing to drop.`);
    sim.host.dropItem(player.heldItem);
  }),

  pickUp: playerStep("pickUp", ["item"], (fields) => {
    const type = read.choice(fields.required("item"), "item type", ENUMS.ItemType);
    return (player, { sim: { host } }) => {
      const pickup = host.pickups().findLast(({ item }) => item.type === type);
      if (!pickup) throw new Error(`No ${type} lies on the map.`);
      host.pickUp(player, pickup);
    };
  }),

  teleport: playerStep("teleport", ["to"], (fields) => {
    const node = fields.required("to");
    const place = node.kind === "scalar" ? read.choice(node, "room", ENUMS.RoomName) : readPoint(node);
    return (player, { sim: { host } }) => {
      host.teleport(player, place instanceof Vector3 ? place : middleOf(place, host));
    };
  }),

  spectate: playerStep("spectate", ["target"], (fields, script) => {
    const target = script.player(fields.required("target"));
    return (player, stage) => stage.sim.host.set(player, "spectating", stage.player(target));
  }),

  set: playerStep("set", [...STATES, "watchers"], (fields, script) => {
    const states = STATES.map((state) => [state, fields.optional(state, read.bool)] as const);
    const watchers = fields.optional("watchers", read.list)?.map((node) => script.player(node));
    return (player, stage) => {
      for (const [state, value] of states) if (value !== undefined) stage.sim.host.set(player, state, value);
      if (watchers)
        stage.sim.host.set(
          player,
          "watchers",
          watchers.map((name) => stage.player(name)),
        );
    };
  }),

  vote: playerStep("vote", ["option"], (fields) => {
    const option = read.text(fields.required("option"), "'option'");
    return (player, { sim }) => sim.world.part(Votes).cast(player, option);
  }),
};
