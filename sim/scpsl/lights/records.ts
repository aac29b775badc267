export const lightRecords = {
  lights: "action target duration color",
} as const;
