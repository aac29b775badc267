export const toyRecords = {
  toy: "action target player",
} as const;
