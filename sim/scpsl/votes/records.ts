export const voteRecords = {
  voteCast: "player option",
  voteEnd: "text result counts",
  voteStart: "player text options duration",
} as const;
