export const ragdollRecords = {
  destroyRagdolls: "count",
  ragdoll: "name role position",
} as const;
