export const discordRecords = {
  discord: "method url body text real retry",
} as const;
