export const commandRecords = {
  command: "player line",
} as const;
