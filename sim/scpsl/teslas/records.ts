export const teslaRecords = {
  tesla: "player",
  teslaRule: "action id to roles teams",
} as const;
