// UCI's language, and then every feature's UCI declarations, one feature a line.
import type { Declarations } from "../../runtime/declare/index.js";
import * as part from "./uci-parts.js";

// prettier-ignore
export const uciDeclarations: readonly Declarations[] = [
  part.uciLanguage, part.uciCollections, part.delay, part.geometry, part.uciNumbers, part.plainValues,
  part.playerTables,
  part.roleCommands, part.roleTables,
  part.healthCommands, part.damageTables,
  part.effectCommands, part.effectTables,
  part.movementCommands,
  part.itemCommands, part.itemTables,
  part.pickupTables,
  part.ragdollTables,
  part.rankTables,
  part.messageCommands, part.loggerClass,
  part.consoleCommands,
  part.serverClasses,
  part.mapClass,
  part.roomTables,
  part.doorTables,
  part.elevatorTables,
  part.lightTables,
  part.generatorTables,
  part.teslaTables,
  part.warheadClass,
  part.announcerClass,
  part.audioCommands,
  part.toyTables,
];
