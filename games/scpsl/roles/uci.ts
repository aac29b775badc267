import { defineMethod, memberMethod, property, setter } from "../../../runtime/declare/index.js";
import type { Declarations } from "../../../runtime/declare/library.js";
import { Collection, type Player } from "../../../runtime/values/value.js";
import * as arg from "../arg.js";
import type { Members } from "../properties.js";
import { loosen } from "../uci/arguments.js";
import * as param from "../uci/params.js";
import { instanceTable, serProperties, serProperty } from "../uci/tables.js";
import { FACTIONS, type Role } from "./model.js";

const enabled = param.bool("enabled");
const player = param.eachPlayer("player");

const setRole = setter(param.member("role", "RoleTypeId"), ["setRole"], (player: Player, role, { host }) =>
  host.setRole(player, role, "RemoteAdmin", ["All"]),
);

export const playerRoleMembers: Members<Player> = {
  ...serProperties<Player>("player", "LifeId UnitId Team RoleBase=roleRef IsAlive"),
  Role: serProperty("player", "role", setRole),
  RoleType: { ...serProperty("player", "role"), portable: "Role" },
  Faction: property("enum:Faction", "The side that their team is on.", (player) => FACTIONS[player.team]),
  IsSCP: property("bool", "Whether they are an SCP.", (player) => player.team === "SCPs"),
  IsHuman: property("bool", "Whether they are alive and no SCP.", ({ team }) => team !== "Dead" && team !== "SCPs"),
  IsNTF: property("bool", "Whether they are a guard or of the MTF.", (player) => player.team === "FoundationForces"),
  IsChaos: property("bool", "Whether they are of the Chaos Insurgency.", (player) => player.team === "ChaosInsurgency"),
  IsTutorial: property("bool", "Whether their role is Tutorial.", (player) => player.role === "Tutorial"),
  IsOverwatchEnabled: property("bool", "Whether they watch without respawning.", (it) => it.role === "Overwatch", {
    setter: setter(enabled, ["setRole"], (player, isOn, { host }) => {
      if (isOn !== (player.role === "Overwatch"))
        host.setRole(player, isOn ? "Overwatch" : "Spectator", "RemoteAdmin", ["All"]);
    }),
  }),
  CurrentlySpectating: property("player?", "Whom they watch while dead, or null.", (player) => player.spectating),
  CurrentSpectators: property(
    "list:player",
    "Who watches them.",
    (player: Player, { host }) => Collection.of(host.players().filter(({ spectating }) => spectating === player)),
    { needs: ["players"] },
  ),
  SetRole: memberMethod({
    summary: "Changes their role. The flags say whether they get its loadout and go to its spawn point.",
    params: [
      param.member("role", "RoleTypeId"),
      param.member("reason", "RoleChangeReason", { default: "RemoteAdmin" }),
      loosen(arg.flags("flags", "RoleSpawnFlags", { default: ["All"], anyCase: true })),
    ],
    needs: ["setRole"],
    run: (player, { host }, role, why, flags) => host.setRole(player, role, why, flags),
  }),
};

export const roleCommands: Declarations = {
  group: "UCI commands",
  methods: [
    defineMethod({
      name: "uci:SetRole",
      summary: "Gives a player a role, with its loadout and at its spawn point.",
      params: [player, param.member("role", "RoleTypeId")],
      needs: ["setRole"],
      run: ({ host }, target, role) => host.setRole(target, role, "RemoteAdmin", ["All"]),
    }),
  ],
};

export const roleTables: Declarations = {
  group: "UCI roles, effects, damage and ragdolls",
  members: [
    instanceTable<Role>("ref:Role", {
      shared: "RoleTypeId Team RoleName RoleColor MaxHealth ServerSpawnReason ServerSpawnFlags",
    }),
  ],
};
