export const doorRecords = {
  door: "action target reason effects",
} as const;
