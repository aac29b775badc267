export const elevatorRecords = {
  elevator: "target level",
} as const;
