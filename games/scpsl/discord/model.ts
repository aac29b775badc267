import type { JsonToken } from "../../../runtime/library/json/token.js";

export const WEBHOOK_PREFIX = "https://discord.com/api/webhooks/";

export const MOST_EMBEDS = 10;

export interface DiscordEntities {
  DMessage: JsonToken;
  DEmbed: JsonToken;
  DEmbedAuthor: JsonToken;
  DEmbedField: JsonToken;
  DEmbedFooter: JsonToken;
}
