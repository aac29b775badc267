export const decontaminationRecords = {
  decontamination: "state",
} as const;
