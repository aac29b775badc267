export const messageRecords = {
  broadcast: "to text duration animated lineLength",
  clearBroadcasts: "to",
  clearCountdown: "to",
  consoleMessage: "to text color",
  countdown: "to text duration",
  hint: "to text duration",
  hitMarker: "player size type",
} as const;
