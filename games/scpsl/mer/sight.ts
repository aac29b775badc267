import type { SightPolicy } from "../../../runtime/declare/policies.js";

/** MEROptimizer streams by distance to the living, and treats the other roles by its settings. */
export const sightPolicy: SightPolicy = {
  roleOf: (player) => player.role,

  sightOf(player, config) {
    if (player.isNpc) return undefined;
    switch (player.role) {
      case "Scp079":
      case "Filmmaker":
        return "everything";
      case "Spectator":
      case "Overwatch": {
        if (!config.should_spectator_be_affected_by_distance_spawning) return "everything";
        const target = player.spectating;
        return target?.isConnected && target.team !== "Dead" ? target.position : "noClusters";
      }
      case "Tutorial":
        return config.should_tutorials_be_affected_by_distance_spawning ? player.position : "everything";
      case "None":
      case "Destroyed":
        return "noClusters";
      default:
        return player.position;
    }
  },
};
