// What this game adds to the runtime's three open interfaces.
import type { CommandHost } from "./commands/host.js";
import type { MessageHost } from "./messages/host.js";
import type { RoundHost } from "./round/host.js";
import type { FacilityHost } from "./unsorted/host/facility.js";
import type { ItemHost } from "./unsorted/host/items.js";
import type { MerHost } from "./unsorted/host/mer.js";
import type { OutsideHost } from "./unsorted/host/outside.js";
import type { PlayerHost } from "./unsorted/host/players.js";
import type { FacilityEntities } from "./unsorted/model/facility.js";
import type { ItemEntities } from "./unsorted/model/item.js";
import type { MerEntities } from "./unsorted/model/mer.js";
import type { OutsideEntities } from "./unsorted/model/outside.js";
import type { PlayerEntities, PlayerFields } from "./unsorted/model/player.js";

export type { Entities } from "../../runtime/declare/entities.js";
export type { Player } from "../../runtime/values/value.js";

declare module "../../runtime/values/value.js" {
  interface Player extends PlayerFields {}
}

declare module "../../runtime/host.js" {
  interface Host
    extends CommandHost, MessageHost, RoundHost, PlayerHost, ItemHost, FacilityHost, OutsideHost, MerHost {}
}

declare module "../../runtime/declare/entities.js" {
  interface Entities extends PlayerEntities, ItemEntities, FacilityEntities, OutsideEntities, MerEntities {}
}
