import { defineMethod, type Declarations, type Method } from "../../../declare/index.js";
import { ENUMS } from "../../../game/enums.js";
import type { Player } from "../../../game/player.js";

const NOBODY: readonly Player[] = [];

function everyone(name: string): Method {
  return defineMethod({
    name,
    summary: "Every connected player and dummy.",
    returns: "players",
    needs: ["players"],
    run: ({ host }) => host.players(),
  });
}

function nobody(name: string): Method {
  return defineMethod({ name, summary: "No players.", returns: "players", run: () => NOBODY });
}

function those(group: string, summary: string, test: (player: Player) => boolean): Method {
  const name = `@${group[0].toLowerCase()}${group.slice(1)}Players`;
  return defineMethod({
    name,
    summary,
    returns: "players",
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
    everyone("@all"),
    everyone("@allPlayers"),
    nobody("@empty"),
    nobody("@emptyPlayers"),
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
