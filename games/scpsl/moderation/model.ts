export interface UserGroup {
  readonly kind: "UserGroup";
  readonly name: string;
}

export interface ModerationEntities {
  UserGroup: UserGroup;
}

/** This feature's part of a player. */
export interface ModerationFields {
  readonly groupName: string;
  readonly groupColor: string;
  readonly permissions: readonly string[];
  readonly hasRemoteAdminAccess: boolean;
  readonly isGlobalModerator: boolean;
  readonly isNorthwoodStaff: boolean;
  readonly isMuted: boolean;
  readonly isIntercomMuted: boolean;
  readonly isBypassEnabled: boolean;
  readonly isGodModeEnabled: boolean;
  readonly isNoclipEnabled: boolean;
  readonly isSpectatable: boolean;
}

export function startingModerationFields(): ModerationFields {
  return {
    groupName: "",
    groupColor: "default",
    permissions: [],
    hasRemoteAdminAccess: false,
    isGlobalModerator: false,
    isNorthwoodStaff: false,
    isMuted: false,
    isIntercomMuted: false,
    isBypassEnabled: false,
    isGodModeEnabled: false,
    isNoclipEnabled: false,
    isSpectatable: true,
  };
}
