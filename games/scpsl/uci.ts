// UCI's language, and then every feature's UCI declarations, one feature a line.
import type { Declarations } from "../../runtime/declare/index.js";
import { audioCommands } from "./audio/uci.js";
import { announcerClass } from "./cassie/uci.js";
import { consoleCommands } from "./commands/uci.js";
import { doorTables } from "./doors/uci.js";
import { effectCommands, effectTables } from "./effects/uci.js";
import { elevatorTables } from "./elevators/uci.js";
import { generatorTables } from "./generators/uci.js";
import { damageTables, healthCommands } from "./health/uci.js";
import { itemCommands } from "./items/uci-commands.js";
import { itemTables } from "./items/uci.js";
import { lightTables } from "./lights/uci.js";
import { mapClass } from "./map/uci.js";
import { loggerClass } from "./messages/uci-logger.js";
import { messageCommands } from "./messages/uci.js";
import { rankTables } from "./moderation/uci.js";
import { movementCommands } from "./movement/uci.js";
import { pickupTables } from "./pickups/uci.js";
import { playerTables } from "./players/uci.js";
import { ragdollTables } from "./ragdolls/uci.js";
import { roleCommands, roleTables } from "./roles/uci.js";
import { roomTables } from "./rooms/uci.js";
import { serverClasses } from "./round/uci.js";
import { teslaTables } from "./teslas/uci.js";
import { toyTables } from "./toys/uci.js";
import { collections } from "./uci/collections.js";
import { delay } from "./uci/delay.js";
import { geometry } from "./uci/geometry.js";
import { language } from "./uci/language.js";
import { numbers } from "./uci/numbers.js";
import { plainValues } from "./uci/plain-values.js";
import { warheadClass } from "./warhead/uci.js";

// prettier-ignore
export const uciDeclarations: readonly Declarations[] = [
  language, collections, delay, geometry, numbers, plainValues,
  playerTables,
  roleCommands, roleTables,
  healthCommands, damageTables,
  effectCommands, effectTables,
  movementCommands,
  itemCommands, itemTables,
  pickupTables,
  ragdollTables,
  rankTables,
  messageCommands, loggerClass,
  consoleCommands,
  serverClasses,
  mapClass,
  roomTables,
  doorTables,
  elevatorTables,
  lightTables,
  generatorTables,
  teslaTables,
  warheadClass,
  announcerClass,
  audioCommands,
  toyTables,
];
