export const roleRecords = {
  appearance: "player role to",
  escape: "player role",
  role: "player role from reason",
} as const;
