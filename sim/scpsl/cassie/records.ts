export const cassieRecords = {
  cassie: "text subtitles jingle duration glitchScale to",
  clearCassie: "",
} as const;
