export const databaseRecords = {
  databaseCreate: "database",
  databaseRemove: "database key",
  databaseSet: "database key value",
} as const;
