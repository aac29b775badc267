export const healthRecords = {
  artificialHealth: "player amount decay efficacy",
  damage: "player amount health attacker reason",
  damageBlocked: "player by",
  damageRule: "side multiplier id",
  death: "player role attacker reason",
  heal: "player amount health",
  humeShield: "player amount limit",
  regenerate: "player rate duration",
  removeDamageRule: "id",
  stamina: "player stamina",
} as const;
