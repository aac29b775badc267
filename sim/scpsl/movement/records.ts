export const movementRecords = {
  jump: "player strength",
  teleport: "player position room",
} as const;
