export const moderationRecords = {
  ban: "player text duration",
  kick: "player text",
  mute: "player isPermanent",
  unmute: "player isPermanent",
} as const;
