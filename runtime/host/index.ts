import type { ChatGamesHost } from "./chatgames.js";
import type { CoreHost } from "./core.js";
import type { FacilityHost } from "./facility.js";
import type { ItemHost } from "./items.js";
import type { MerHost } from "./mer.js";
import type { MessageHost } from "./messages.js";
import type { OutsideHost } from "./outside.js";
import type { PlayerHost } from "./players.js";
import type { PrimitiveHost } from "./primitives.js";
import type { RoundHost } from "./round.js";

/** The game, as scripts reach it. Each method declares which of these functions it calls. */
export interface Host
  extends
    CoreHost,
    MessageHost,
    RoundHost,
    PlayerHost,
    ItemHost,
    FacilityHost,
    OutsideHost,
    PrimitiveHost,
    MerHost,
    ChatGamesHost {}

export type HostFunction = keyof Host;
