export const roundRecords = {
  round: "state leadingTeam",
} as const;
