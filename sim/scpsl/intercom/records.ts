export const intercomRecords = {
  intercom: "state player",
} as const;
