export const httpRecords = {
  http: "method url real body retry",
} as const;
