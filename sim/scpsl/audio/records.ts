export const audioRecords = {
  audio: "action clip file speaker loop to",
  speaker: "action speaker volume at minDistance maxDistance isSpatial",
} as const;
