import { defineMembers, property, type Declarations } from "../../../declare/index.js";
import type { Player } from "../../../game/player.js";

export const playerProperties: Declarations = {
  group: "Player",
  members: [
    defineMembers<Player>({
      space: "ser",
      owner: "player",
      members: {
        name: property("text", "Their nickname.", (player) => player.name),
        role: property("enum:RoleTypeId", "Their role.", (player) => player.role),
        team: property("enum:Team", "Their role's team.", (player) => player.team),
        health: property("number", "Their health.", (player) => player.health),
        roomRef: property("ref:Room", "The room they are in. Invalid while they are in none.", (player) => player.room),
      },
    }),
  ],
};
