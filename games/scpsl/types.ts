// What this game adds to the runtime's three open interfaces.
import type { AudioHost } from "./audio/host.js";
import type { CassieHost } from "./cassie/host.js";
import type { CommandHost } from "./commands/host.js";
import type { ConfigHost } from "./configs/host.js";
import type { ConfigEntities } from "./configs/model.js";
import type { CustomRoleHost } from "./custom-roles/host.js";
import type { CustomRoleEntities, CustomRoleFields } from "./custom-roles/model.js";
import type { DatabaseHost } from "./databases/host.js";
import type { DecontaminationHost } from "./decontamination/host.js";
import type { DiscordEntities } from "./discord/model.js";
import type { DoorHost } from "./doors/host.js";
import type { DoorEntities } from "./doors/model.js";
import type { EffectHost } from "./effects/host.js";
import type { EffectEntities, EffectFields } from "./effects/model.js";
import type { ElevatorHost } from "./elevators/host.js";
import type { ElevatorEntities } from "./elevators/model.js";
import type { GeneratorHost } from "./generators/host.js";
import type { GeneratorEntities } from "./generators/model.js";
import type { HealthHost } from "./health/host.js";
import type { HealthEntities, HealthFields } from "./health/model.js";
import type { HttpHost } from "./http/host.js";
import type { HttpEntities } from "./http/model.js";
import type { IntercomHost } from "./intercom/host.js";
import type { VoiceFields } from "./intercom/model.js";
import type { ItemHost } from "./items/host.js";
import type { InventoryFields, ItemEntities } from "./items/model.js";
import type { LightHost } from "./lights/host.js";
import type { LightEntities } from "./lights/model.js";
import type { MapHost } from "./map/host.js";
import type { MerHost } from "./mer/host.js";
import type { MerEntities } from "./mer/model.js";
import type { MessageHost } from "./messages/host.js";
import type { ModerationHost } from "./moderation/host.js";
import type { ModerationEntities, ModerationFields } from "./moderation/model.js";
import type { MovementHost } from "./movement/host.js";
import type { MovementFields } from "./movement/model.js";
import type { PickupHost } from "./pickups/host.js";
import type { PickupEntities } from "./pickups/model.js";
import type { PlayerHost } from "./players/host.js";
import type { IdentityFields, PlayerEntities } from "./players/model.js";
import type { RagdollHost } from "./ragdolls/host.js";
import type { RagdollEntities } from "./ragdolls/model.js";
import type { RoleHost } from "./roles/host.js";
import type { RoleEntities, RoleFields } from "./roles/model.js";
import type { RoomHost } from "./rooms/host.js";
import type { RoomEntities } from "./rooms/model.js";
import type { RoundHost } from "./round/host.js";
import type { ScpFields } from "./scps/model.js";
import type { TeslaHost } from "./teslas/host.js";
import type { TeslaEntities } from "./teslas/model.js";
import type { ToyHost } from "./toys/host.js";
import type { ToyEntities } from "./toys/model.js";
import type { UcrHost } from "./ucr/host.js";
import type { UcrEntities } from "./ucr/model.js";
import type { VoteHost } from "./votes/host.js";
import type { VoteEntities } from "./votes/model.js";
import type { WarheadHost } from "./warhead/host.js";
import type { WaveHost } from "./waves/host.js";
import type { WaveEntities } from "./waves/model.js";

export type { Entities } from "../../runtime/declare/entities.js";
export type { Player } from "../../runtime/values/value.js";

declare module "../../runtime/values/value.js" {
  /**
   * Scripts read these fields directly, and change them through the host. They keep the lists and maps, so replace one
   * instead of changing it. Durations are milliseconds.
   */
  interface Player
    extends
      IdentityFields,
      RoleFields,
      HealthFields,
      EffectFields,
      MovementFields,
      InventoryFields,
      ModerationFields,
      ScpFields,
      VoiceFields,
      CustomRoleFields {}
}

declare module "../../runtime/host.js" {
  interface Host
    extends
      AudioHost,
      CassieHost,
      CommandHost,
      ConfigHost,
      CustomRoleHost,
      DatabaseHost,
      DecontaminationHost,
      DoorHost,
      EffectHost,
      ElevatorHost,
      GeneratorHost,
      HealthHost,
      HttpHost,
      IntercomHost,
      ItemHost,
      LightHost,
      MapHost,
      MerHost,
      MessageHost,
      ModerationHost,
      MovementHost,
      PickupHost,
      PlayerHost,
      RagdollHost,
      RoleHost,
      RoomHost,
      RoundHost,
      TeslaHost,
      ToyHost,
      UcrHost,
      VoteHost,
      WarheadHost,
      WaveHost {}
}

declare module "../../runtime/declare/entities.js" {
  interface Entities
    extends
      ConfigEntities,
      CustomRoleEntities,
      DiscordEntities,
      DoorEntities,
      EffectEntities,
      ElevatorEntities,
      GeneratorEntities,
      HealthEntities,
      HttpEntities,
      ItemEntities,
      LightEntities,
      MerEntities,
      ModerationEntities,
      PickupEntities,
      PlayerEntities,
      RagdollEntities,
      RoleEntities,
      RoomEntities,
      TeslaEntities,
      ToyEntities,
      UcrEntities,
      VoteEntities,
      WaveEntities {}
}
