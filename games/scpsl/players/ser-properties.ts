// SER's one table of a player's properties. Each feature supplies its own.
import { defineMembers, property, type Declarations } from "../../../runtime/declare/index.js";
import type { Player } from "../../../runtime/values/value.js";
import { playerCustomRoleProperties } from "../custom-roles/ser.js";
import { playerEffectProperties } from "../effects/ser.js";
import { playerHealthProperties } from "../health/ser-properties.js";
import { playerVoiceProperties } from "../intercom/ser.js";
import { playerInventoryProperties } from "../items/ser-properties.js";
import { playerModerationProperties } from "../moderation/ser.js";
import { playerMovementProperties } from "../movement/ser.js";
import { playerRoleProperties } from "../roles/ser.js";
import { playerScpProperties } from "../scps/ser.js";

export const playerProperties: Declarations = {
  group: "Player",
  members: [
    defineMembers<Player>({
      space: "ser",
      owner: "player",
      instead: { length: "Count players with AmountOf.", count: "Count players with AmountOf." },
      members: {
        name: property("text", "Their nickname.", (player) => player.name),
        displayName: property("text", "The name that others see.", (player) => player.displayName),
        userId: property("text", "Their account, such as 76561198000000002@steam.", (player) => player.userId, {
          isUnique: true,
        }),
        playerId: property("whole", "Their number on this server.", (player) => player.playerId, { isUnique: true }),
        customInfo: property("text", "The text beside their name.", (player) => player.customInfo),
        isNpc: property("bool", "Whether nobody controls them.", (player) => player.isNpc),
        isDummy: property("bool", "Whether they are a dummy.", (player) => player.isNpc),
        emotion: property("enum:EmotionPresetType", "The look on their face.", (player) => player.emotion),
        ...playerRoleProperties,
        ...playerCustomRoleProperties,
        ...playerHealthProperties,
        ...playerEffectProperties,
        ...playerInventoryProperties,
        ...playerMovementProperties,
        ...playerModerationProperties,
        ...playerVoiceProperties,
        ...playerScpProperties,
      },
    }),
  ],
};
