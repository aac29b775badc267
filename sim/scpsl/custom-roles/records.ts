export const customRoleRecords = {
  customRoleRegister: "role roleType",
  customRoleRemove: "player role",
  customRoleSet: "player role",
  customRoleUnregister: "role",
} as const;
