export const warheadRecords = {
  shake: "",
  warhead: "state duration",
} as const;
