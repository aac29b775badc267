import { CustomCommand } from "../engine/commands.js";
import { JsonToken } from "../library/json/token.js";
import type { ParseResult } from "../library/numbers.js";
import { DateTime } from "../values/date.js";
import { Dict } from "../values/dict.js";
import { Quaternion, Vector3 } from "../values/vector.js";

/** The JavaScript type of each kind of reference. A game adds its own. */
export interface Entities {
  CustomCommand: CustomCommand;
  DateTime: DateTime;
  Dict: Dict;
  JObject: JsonToken;
  JToken: JsonToken;
  ParseResult: ParseResult;
  Quaternion: Quaternion;
  Vector3: Vector3;
}
