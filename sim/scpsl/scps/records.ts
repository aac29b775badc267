export const scpRecords = {
  scp914: "player knob",
  experience: "player experience tier",
} as const;
