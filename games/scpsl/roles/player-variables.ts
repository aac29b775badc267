import { defineMethod, type Declarations, type Method } from "../../../runtime/declare/index.js";
import type { Player } from "../../../runtime/values/value.js";
import { ENUMS } from "../enums.js";

function those(group: string, summary: string, test: (player: Player) => boolean): Method {
  const name = `@${group[0].toLowerCase()}${group.slice(1)}Players`;
  return defineMethod({
    name,
    summary,
    returns: "players",
    holds: test,
    needs: ["players"],
    run: ({ host }) => host.players().filter(test),
  });
}

/** A team whose variable would have the name of a role's is left to the role. */
const TEAM_GROUPS = {
  SCPs: "scp",
  FoundationForces: "foundationForce",
  ChaosInsurgency: "chaosInsurgency",
  Dead: "dead",
  OtherAlive: "otherAlive",
};

export const playerVariables: Declarations = {
  group: "Player variables",
  methods: [
    those("alive", "Players who are alive.", ({ team }) => team !== "Dead"),
    those("npc", "Dummies.", ({ isNpc }) => isNpc),
    ...ENUMS.RoleTypeId.map((role) => those(role, `Players with the role ${role}.`, (player) => player.role === role)),
    ...Object.entries(TEAM_GROUPS).map(([team, group]) =>
      those(group, `Players of the team ${team}.`, (player) => player.team === team),
    ),
    ...ENUMS.FacilityZone.filter((zone) => zone !== "None").map((zone) =>
      those(zone, `Players in the zone ${zone}.`, ({ room }) => room?.zone === zone),
    ),
  ],
};
