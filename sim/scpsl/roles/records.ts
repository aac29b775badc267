export const roleRecords = {
  appearance: "player role to",
  role: "player role from reason",
} as const;
