/** A `!--` line of SER, and the `--` lines that it takes. */
export interface Flag {
  readonly usage: string;
  readonly summary: string;
  readonly options: Readonly<Record<string, string>>;
}

const require = "Variables that must all exist, or the script is skipped.";

export const FLAGS: Readonly<Record<string, Flag>> = {
  OnEvent: { usage: "OnEvent Death", summary: "Runs the script each time a game event fires.", options: { require } },
  OnPMER: {
    usage: "OnPMER SchematicSpawned",
    summary: "Runs the script on a ProjectMER schematic event.",
    options: { require },
  },
  OnUCR: {
    usage: "OnUCR Spawned",
    summary: "Runs the script on an event of the plugin UncomplicatedCustomRoles.",
    options: { require },
  },
  CustomCommand: {
    usage: "CustomCommand heal",
    summary: "Makes a command that runs the script.",
    options: {
      availableFor: "Any of Player, RemoteAdmin and Server. By default the last two.",
      requireSender: "Promises that @sender exists. Server must not be available.",
      description: "The help text.",
      arguments: "Names, each of which becomes a $ variable. Optional ones end in ? and come last.",
      neededRank: "The sender must have one of these ranks.",
      invalidRankMessage: "The answer when they do not.",
      neededPermission: "The sender must have one of these permissions.",
      noPermissionMessage: "The answer when they do not.",
      maxUses: "How often each player may use it in a round. 0 is no limit.",
      onMaxUsesMessage: "The answer after that.",
      cooldown: "How long each player must wait between uses.",
      onCooldownMessage: "The answer meanwhile. %time% becomes the seconds left.",
      globalMaxUses: "How often it may be used in a round by everyone together.",
      onGlobalMaxUsesMessage: "The answer after that.",
      globalCooldown: "How long everyone must wait after any use.",
      onGlobalCooldownMessage: "The answer meanwhile. %time% becomes the seconds left.",
    },
  },
  Function: {
    usage: "Function Reward",
    summary: "Lets other scripts call this one with RunFunc.",
    options: { argument: "One variable that the caller passes. Repeat the line for each, in order." },
  },
  OnCustomTrigger: {
    usage: "OnCustomTrigger alarm",
    summary: "Runs the script when another calls Trigger with this name.",
    options: {},
  },
  OnCRole: {
    usage: "OnCRole Spawned",
    summary: "Runs the script when a player gets (Spawned) or loses (Removed) a custom role.",
    options: { forRoles: "The ids of the roles to run for. By default all." },
  },
  InteractableToyEvent: {
    usage: "InteractableToyEvent",
    summary: "Runs the script when a player uses an interactable toy that a script made.",
    options: {},
  },
};

/** Earlier names of flags and of their `--` lines. */
export const RENAMED_FLAGS: ReadonlyMap<string, string> = new Map([
  ["OnCustomRole", "OnCRole"],
  ["requiredVars", "require"],
]);
