import { defineMethod, property, type Declarations, type Method, type Param } from "../../../runtime/declare/index.js";
import { ScriptError } from "../../../runtime/errors.js";
import type { Player } from "../../../runtime/values/value.js";
import * as arg from "../arg.js";
import { players } from "../players/each-player.js";
import type { Members } from "../properties.js";
import { scpEvents } from "./events.js";

function watchersMethod(name: string, summary: string, role: "Scp096" | "Scp173"): Method {
  return defineMethod({
    name,
    summary,
    params: [arg.player("scp", { optional: true })],
    returns: "players",
    needs: ["players"],
    run({ host }, scp) {
      if (!scp) return [...new Set(host.players().flatMap((each) => (each.role === role ? each.watchers : [])))];
      if (scp.role === role) return scp.watchers;
      throw new ScriptError(`${name} needs an ${role}, but ${scp.name} is ${scp.role}. Check -> role first.`);
    },
  });
}

function computerMethod(
  name: string,
  summary: string,
  field: "accessTier" | "auxiliaryPower" | "experience",
  param: Param<number>,
): Method {
  return defineMethod({
    name,
    summary: `${summary} Other roles are left alone.`,
    params: [players, param],
    needs: ["set"],
    run({ host }, player, value) {
      if (player.role === "Scp079") host.set(player, field, value);
    },
  });
}

export const scps: Declarations = {
  group: "SCPs",
  events: scpEvents,
  subkinds: {
    Hazard: ["AmnesticCloudHazard", "TantrumHazard"],
  },
  methods: [
    watchersMethod("Get096Targets", "The players that one SCP-096 is after, or that any is.", "Scp096"),
    watchersMethod("Get173Observers", "The players who have their eyes on one SCP-173, or on any.", "Scp173"),
    computerMethod(
      "Set079AccessTier",
      "Puts SCP-079 at the start of an access tier.",
      "accessTier",
      arg.whole("tier", { min: 1, max: 5 }),
    ),
    computerMethod(
      "Set079AuxPower",
      "Sets SCP-079's auxiliary power, up to the most that its tier holds.",
      "auxiliaryPower",
      arg.whole("power", { min: 0 }),
    ),
    computerMethod(
      "Set079Exp",
      "Sets SCP-079's total experience, which decides its tier.",
      "experience",
      arg.whole("experience", { min: 0 }),
    ),
  ],
};

export const playerScpProperties: Members<Player> = {
  accessTier: property("whole", "SCP-079's tier; -1 for other roles.", (player) => player.accessTier),
  experience: property("whole", "SCP-079's experience; -1 for other roles.", (player) => player.experience),
  auxiliaryPower: property("number", "SCP-079's power; -1 for other roles.", (player) => player.auxiliaryPower),
  maxAuxiliaryPower: property(
    "number",
    "The most power that SCP-079 holds; -1 for other roles.",
    (player) => player.maxAuxiliaryPower,
  ),
};
