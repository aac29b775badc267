import type { Player } from "../../../runtime/values/value.js";
import type { Members } from "../properties.js";
import { serProperties } from "../uci/tables.js";

export const playerVoiceMembers: Members<Player> = {
  ...serProperties<Player>("player", "IsSpeaking IsUsingRadio=isTransmitting"),
};
