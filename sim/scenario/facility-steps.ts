// The steps in which a player goes to a part of the facility and uses it.
import * as read from "../../files/yaml-fields.js";
import { ENUMS } from "../../games/scpsl/enums.js";
import type { Generator } from "../../games/scpsl/generators/model.js";
import type { Player } from "../../runtime/values/value.js";
import { Vector3 } from "../../runtime/values/vector.js";
import { interactWithDoor } from "../scpsl/doors/interact.js";
import { pullGeneratorLever } from "../scpsl/generators/interact.js";
import { GENERATOR_ROOMS } from "../scpsl/map/layout.js";
import { Movement } from "../scpsl/movement/movement.js";
import { hasBody } from "../scpsl/players/life.js";
import { canEscape, escapeFacility } from "../scpsl/roles/escape.js";
import { Scp914 } from "../scpsl/scps/scp914.js";
import { AlphaWarhead } from "../scpsl/warhead/host.js";
import { Sim } from "../sim.js";
import { middleOf, playerStep } from "./player-steps.js";
import type { StepReader } from "./steps.js";

function goTo(position: Vector3, player: Player, { world }: Sim): void {
  if (!hasBody(player)) throw new Error(`${player.name} cannot do that as ${player.role}.`);
  world.part(Movement).move(player, position);
}

const isStart = (fields: Pick<read.Fields<"action">, "optional">): boolean =>
  fields.optional("action", (node) => read.choice(node, "action", ["start", "stop"])) !== "stop";

export const facilitySteps: Record<string, StepReader> = {
  door: playerStep("door", ["name"], (fields) => {
    const name = read.choice(fields.required("name"), "door", ENUMS.DoorName);
    return (player, { sim }) => {
      const door = sim.host.doors().find(({ doorName }) => doorName === name);
      if (!door) throw new Error(`The map has no door called ${name}.`);
      goTo(door.position, player, sim);
      interactWithDoor(sim.world, player, door);
    };
  }),

  escape: playerStep("escape", [], () => (player, { sim }) => {
    if (!canEscape(player))
      throw new Error(`Only a Class-D or a scientist can escape, and ${player.name} is ${player.role}.`);
    goTo(middleOf("Outside", sim.host), player, sim);
    escapeFacility(sim.world, player);
  }),

  generator: playerStep("generator", ["room", "action"], (fields) => {
    const room = fields.optional("room", (node) => read.choice(node, "room with a generator", GENERATOR_ROOMS));
    const isUp = isStart(fields);
    return (player, { sim }) => {
      const isWanted = (each: Generator): boolean =>
        room ? each.room?.name === room : !each.engaged && each.activating !== isUp;
      const generator = sim.host.generators().find(isWanted);
      if (!generator) throw new Error(`There is no generator to ${isUp ? "start" : "stop"}.`);
      goTo(generator.position, player, sim);
      pullGeneratorLever(sim.world, player, generator, isUp);
    };
  }),

  scp914: playerStep("scp914", ["knob"], (fields) => {
    const knob = read.choice(fields.required("knob"), "knob setting", ENUMS.Scp914KnobSetting);
    return (player, { sim }) => {
      goTo(middleOf("Lcz914", sim.host), player, sim);
      sim.world.part(Scp914).run(player, knob);
    };
  }),

  warhead: playerStep("warhead", ["action"], (fields) => {
    const starts = isStart(fields);
    return (player, { sim }) => {
      const warhead = sim.world.part(AlphaWarhead);
      goTo(middleOf("HczWarhead", sim.host), player, sim);
      if (!starts) return warhead.stop(player);
      warhead.arm(player);
      goTo(middleOf("Outside", sim.host), player, sim);
      warhead.pressButton(player);
    };
  }),
};
