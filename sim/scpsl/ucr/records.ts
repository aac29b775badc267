export const ucrRecords = {
  ucrRoleSet: "player id",
} as const;
