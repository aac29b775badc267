export const scpRecords = {
  experience: "player experience tier",
} as const;
