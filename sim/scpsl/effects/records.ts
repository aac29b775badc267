export const effectRecords = {
  effect: "player effect intensity duration",
  effectEnd: "player effect",
} as const;
