export const waveRecords = {
  influence: "faction influence",
  wave: "wave state to",
} as const;
