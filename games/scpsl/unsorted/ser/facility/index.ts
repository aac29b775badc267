import type { Declarations } from "../../../../../runtime/declare/index.js";
import { announcements } from "./announcements.js";
import { audio } from "./audio.js";
import { doors } from "./doors.js";
import { elevators } from "./elevators.js";
import { lights } from "./lights.js";
import { map } from "./map.js";
import { rooms } from "./rooms.js";
import { teslaRules } from "./tesla-rules.js";
import { toySettings } from "./toy-settings.js";
import { toys } from "./toys.js";
import { warhead } from "./warhead.js";
import { waves } from "./waves.js";

export const facilityDeclarations: readonly Declarations[] = [
  map,
  rooms,
  lights,
  doors,
  elevators,
  teslaRules,
  warhead,
  waves,
  announcements,
  audio,
  toys,
  toySettings,
];
