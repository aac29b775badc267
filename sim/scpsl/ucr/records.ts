export const ucrRecords = {
  ucrRoleRemoved: "player",
  ucrRoleSet: "player id",
} as const;
