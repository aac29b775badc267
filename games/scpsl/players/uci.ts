// UCI's one table of a player's members, to which each feature supplies its own, and the class Player.
import { memberMethod, property, type Declarations, type Member } from "../../../runtime/declare/index.js";
import type { Player } from "../../../runtime/values/value.js";
import { playerEffectMembers } from "../effects/uci.js";
import { playerHealthMembers } from "../health/uci-player.js";
import { playerVoiceMembers } from "../intercom/uci.js";
import { ammoTable, playerInventoryMembers } from "../items/uci-player.js";
import { playerMessageMembers } from "../messages/uci.js";
import { playerModerationMembers } from "../moderation/uci.js";
import { playerMovementMembers } from "../movement/uci.js";
import type { Members } from "../properties.js";
import { playerRoleMembers } from "../roles/uci.js";
import * as param from "../uci/params.js";
import { classTable, hostList, instanceTable, playerField } from "../uci/tables.js";
import { SERVER } from "./create-player.js";
import { HOST_ID } from "./model.js";

const identity: Members<Player> = {
  DisplayName: playerField("displayName", param.text("name")),
  CustomInfo: playerField("customInfo", param.text("text")),
  IpAddress: property("text", "Where they connect from.", (player) => player.ipAddress),
  LogName: property("text", "Their nickname and user id.", ({ name, userId }) =>
    userId === HOST_ID ? "SERVER CONSOLE" : `${name} (${userId})`,
  ),
  IsHost: property("bool", "Whether this is the server itself.", (player) => player.userId === HOST_ID),
  IsPlayer: property("bool", "Whether a person controls them.", ({ isNpc, userId }) => !isNpc && userId !== HOST_ID),
  IsReady: property("bool", "Whether they are on the server.", (player) => player.isConnected),
  IsDestroyed: property("bool", "Whether they have left.", (it) => !it.isConnected && it.userId !== HOST_ID),
  Emotion: playerField("emotion", param.member("emotion", "EmotionPresetType")),
};

export const everyone = (): Member<unknown> =>
  hostList("player", "Everyone on the server, dummies too.", "players", (host) => host.players());

export const playerCount = (): Member<unknown> =>
  property("whole", "How many are on the server.", (_, { host }) => host.players().length, { needs: ["players"] });

export const hostPlayer = (): Member<unknown> => property("player", "The server's own player.", () => SERVER);

const dummies = (): Member<unknown> =>
  hostList("player", "The players that nobody controls.", "players", (host) => host.players().filter((it) => it.isNpc));

function finder(field: "name" | "displayName", noun: string): Member<unknown> {
  return memberMethod({
    summary: `The player whose ${noun} is this text or starts with it, in any case. Null if there is none.`,
    params: [param.text("name"), param.bool("fullMatch", { default: false })],
    returns: "player?",
    needs: ["players"],
    run(_, { host }, name, fullMatch) {
      const wanted = name.toLowerCase();
      const matches = host.players().filter((player) => player[field].toLowerCase().startsWith(wanted));
      const exact = matches.find((player) => player[field].length === name.length);
      if (fullMatch) return exact ?? null;
      return exact ?? matches.at(0) ?? null;
    },
  });
}

const statics: Members<unknown> = {
  List: everyone(),
  ReadyList: everyone(),
  NpcList: dummies(),
  DummyList: dummies(),
  Count: playerCount(),
  Host: hostPlayer(),
  Get: memberMethod({
    summary: "The player with a user id or a player id, or null.",
    params: [param.text("id")],
    returns: "player?",
    needs: ["players"],
    run: (_, { host }, id) =>
      host.players().find(({ userId, playerId }) => userId === id || `${playerId}` === id) ?? null,
  }),
  GetByNickname: finder("name", "nickname"),
  GetByDisplayName: finder("displayName", "display name"),
};

const UNSIMULATED_STATICS = `Dictionary UnauthenticatedList RegularNpcList NonVerifiedCount ConnectionsCount
  ValidateCustomInfo GetAll GetNonAlloc TryGet GetByName TryGetPlayersByName`;

export const playerTables: Declarations = {
  group: "UCI Player",
  members: [
    instanceTable<Player>("player", {
      shared: "UserId Nickname=name PlayerId IsNpc IsDummy",
      members: {
        ...identity,
        ...playerRoleMembers,
        ...playerHealthMembers,
        ...playerEffectMembers,
        ...playerMovementMembers,
        ...playerInventoryMembers,
        ...playerModerationMembers,
        ...playerVoiceMembers,
        ...playerMessageMembers,
      },
      unsimulated: `ReferenceHub GameObject IsServer NetworkId Connection ConnectionToClient IsOffline IsOnline InfoArea
        DoNotTrack UserGroup PermissionsGroupName HasReservedSlot Inventory VoiceModule VoiceChannel Camera IntercomMute
        IntercomUnmute DropAmmo HasPermission ServerKillProcess GetRoleVisibilityFor GetStatModule TryGetEffect
        RedirectToServer Reconnect GetDataStore`,
    }),
    ammoTable,
    classTable("Player StaticPlayer", statics, UNSIMULATED_STATICS),
  ],
};
