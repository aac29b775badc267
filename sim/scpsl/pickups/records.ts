export const pickupRecords = {
  explosion: "player position",
  flash: "player position",
  pickUp: "player item rounds customId",
  spawnPickup: "item position",
} as const;
