export const messageRecords = {
  broadcast: "to text duration animated lineLength",
  clearBroadcasts: "to",
  clearCountdown: "to",
  countdown: "to text duration",
  hint: "to text duration",
} as const;
