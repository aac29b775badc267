export const generatorRecords = {
  generator: "target state",
} as const;
