import type { DoorHost } from "./facility/doors.js";
import type { LightHost } from "./facility/lights.js";
import type { MapHost } from "./facility/map.js";
import type { SoundHost } from "./facility/sound.js";
import type { SystemHost } from "./facility/systems.js";
import type { ToyHost } from "./facility/toys.js";

export interface FacilityHost extends MapHost, DoorHost, LightHost, SystemHost, SoundHost, ToyHost {}
