import type { Declarations } from "../../../../../runtime/declare/index.js";
import { appearance } from "./appearance.js";
import { damageHandlers } from "./damage-handlers.js";
import { damageRules } from "./damage-rules.js";
import { effects } from "./effects.js";
import { health } from "./health.js";
import { itemProperties } from "./item-properties.js";
import { items } from "./items.js";
import { dummies, moderation } from "./moderation.js";
import { pickupProperties } from "./pickup-properties.js";
import { pickups } from "./pickups.js";
import { playerState } from "./player-state.js";
import { playerProperties } from "./properties.js";
import { ragdolls } from "./ragdolls.js";
import { roles } from "./roles.js";
import { scps } from "./scps.js";
import { teleport } from "./teleport.js";

export const playerDeclarations: readonly Declarations[] = [
  playerProperties,
  playerState,
  appearance,
  roles,
  health,
  damageRules,
  damageHandlers,
  effects,
  teleport,
  scps,
  moderation,
  dummies,
  items,
  itemProperties,
  pickups,
  pickupProperties,
  ragdolls,
];
