import type { CustomCommand } from "../engine/commands.js";
import type { ParseResult } from "../library/ser/language/numbers.js";
import type { DateTime } from "../values/date.js";
import type { Dict } from "../values/dict.js";
import type { Quaternion, Vector3 } from "../values/vector.js";
import type { FacilityEntities } from "./facility.js";
import type { ItemEntities } from "./item.js";
import type { MerEntities } from "./mer.js";
import type { OutsideEntities } from "./outside.js";
import type { PlayerEntities } from "./player.js";

/** The JavaScript type of each kind of reference. */
export interface Entities extends PlayerEntities, ItemEntities, FacilityEntities, OutsideEntities, MerEntities {
  CustomCommand: CustomCommand;
  DateTime: DateTime;
  Dict: Dict;
  ParseResult: ParseResult;
  Quaternion: Quaternion;
  Vector3: Vector3;
}
