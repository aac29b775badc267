export const playerRecords = {
  join: "player role isDummy",
  joinRefused: "player",
  leave: "player",
} as const;
