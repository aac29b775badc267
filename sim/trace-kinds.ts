import { minecraftRecords } from "./minecraft/records.js";
import { audioRecords } from "./scpsl/audio/records.js";
import { cassieRecords } from "./scpsl/cassie/records.js";
import { commandRecords } from "./scpsl/commands/records.js";
import { customRoleRecords } from "./scpsl/custom-roles/records.js";
import { databaseRecords } from "./scpsl/databases/records.js";
import { decontaminationRecords } from "./scpsl/decontamination/records.js";
import { discordRecords } from "./scpsl/discord/records.js";
import { doorRecords } from "./scpsl/doors/records.js";
import { effectRecords } from "./scpsl/effects/records.js";
import { elevatorRecords } from "./scpsl/elevators/records.js";
import { generatorRecords } from "./scpsl/generators/records.js";
import { healthRecords } from "./scpsl/health/records.js";
import { httpRecords } from "./scpsl/http/records.js";
import { intercomRecords } from "./scpsl/intercom/records.js";
import { itemRecords } from "./scpsl/items/records.js";
import { lightRecords } from "./scpsl/lights/records.js";
import { merRecords } from "./scpsl/mer/records.js";
import { messageRecords } from "./scpsl/messages/records.js";
import { moderationRecords } from "./scpsl/moderation/records.js";
import { movementRecords } from "./scpsl/movement/records.js";
import { pickupRecords } from "./scpsl/pickups/records.js";
import { playerRecords } from "./scpsl/players/records.js";
import { ragdollRecords } from "./scpsl/ragdolls/records.js";
import { roleRecords } from "./scpsl/roles/records.js";
import { roundRecords } from "./scpsl/round/records.js";
import { scpRecords } from "./scpsl/scps/records.js";
import { teslaRecords } from "./scpsl/teslas/records.js";
import { toyRecords } from "./scpsl/toys/records.js";
import { ucrRecords } from "./scpsl/ucr/records.js";
import { voteRecords } from "./scpsl/votes/records.js";
import { warheadRecords } from "./scpsl/warhead/records.js";
import { waveRecords } from "./scpsl/waves/records.js";

/** Every kind of trace record, with the fields that it may have besides `time`, `kind` and `source`. */
export const TRACE_KINDS = {
  error: "text column",
  event: "name allowed",
  plugin: "name args",
  print: "text color",
  reply: "to text isError",
  set: "target property value",
  warning: "text column",
  ...audioRecords,
  ...cassieRecords,
  ...commandRecords,
  ...customRoleRecords,
  ...databaseRecords,
  ...decontaminationRecords,
  ...discordRecords,
  ...doorRecords,
  ...effectRecords,
  ...elevatorRecords,
  ...generatorRecords,
  ...healthRecords,
  ...httpRecords,
  ...intercomRecords,
  ...itemRecords,
  ...lightRecords,
  ...merRecords,
  ...messageRecords,
  ...minecraftRecords,
  ...moderationRecords,
  ...movementRecords,
  ...pickupRecords,
  ...playerRecords,
  ...ragdollRecords,
  ...roleRecords,
  ...roundRecords,
  ...scpRecords,
  ...teslaRecords,
  ...toyRecords,
  ...ucrRecords,
  ...voteRecords,
  ...warheadRecords,
  ...waveRecords,
} as const;

export type TraceKind = keyof typeof TRACE_KINDS;

type Words<Text> = Text extends `${infer First} ${infer Rest}` ? First | Words<Rest> : Text & string;

export type TraceFields<Kind extends TraceKind> = {
  readonly [Field in Words<(typeof TRACE_KINDS)[Kind]> | "source"]?: unknown;
};
