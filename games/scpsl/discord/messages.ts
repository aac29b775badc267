import { defineMethod, type Declarations, type Method, type Param } from "../../../runtime/declare/index.js";
import { ScriptError } from "../../../runtime/errors.js";
import { JsonToken } from "../../../runtime/library/json/token.js";
import type { Color } from "../../../runtime/values/value.js";
import * as arg from "../arg.js";
import { MOST_EMBEDS } from "./model.js";

const optionalText = (name: string): Param<string | undefined> => arg.text(name, { optional: true });
const unlessEmpty = <T>(list: readonly T[]): readonly T[] | undefined => (list.length > 0 ? list : undefined);
const picture = (url: string | undefined): { url: string } | undefined => (url === undefined ? undefined : { url });
const rgb = (color: Color | undefined): number | undefined =>
  color && color.a > 0 ? parseInt(color.hex.slice(1, 7), 16) : undefined;

const author = arg.reference("author", "DEmbedAuthor", { optional: true });

const authorOrName: typeof author = {
  ...author,
  expects: `a name, or ${author.expects}`,
  accepts: [...author.accepts, "text"],
  convert: (value, env) => (typeof value === "string" ? JsonToken.object({ name: value }) : author.convert(value, env)),
};

function embedMaker(name: string, authorParam: typeof author, portable?: string): Method {
  return defineMethod({
    name,
    portable,
    summary: "An embed: a framed block for Discord.CreateMessage.",
    params: [
      optionalText("title"),
      optionalText("description"),
      arg.color("color", { optional: true }),
      authorParam,
      arg.reference("footer", "DEmbedFooter", { optional: true }),
      optionalText("thumbnailUrl"),
      optionalText("imageUrl"),
      optionalText("clickableUrl"),
      arg.many(arg.reference("fields", "DEmbedField"), { optional: true }),
    ],
    returns: "ref:DEmbed",
    run: (_, title, description, color, author, footer, thumbnail, image, url, fields) =>
      JsonToken.object(
        {
          title,
          description,
          color: rgb(color),
          author,
          footer,
          thumbnail: picture(thumbnail),
          image: picture(image),
          url,
          fields: unlessEmpty(fields),
        },
        "DEmbed",
      ),
  });
}

export const discordMessages: Declarations = {
  group: "Discord messages",
  subkinds: {
    JObject: ["DMessage", "DEmbed", "DEmbedAuthor", "DEmbedField", "DEmbedFooter"],
  },
  renamed: {
    DiscordMessage: "Discord.CreateMessage",
    EmbedAuthor: "Embed.CreateAuthor",
    EmbedField: "Embed.CreateField",
    EmbedFooter: "Embed.CreateFooter",
  },
  methods: [
    defineMethod({
      name: "Discord.CreateMessage",
      summary: "A message for Discord.SendMessage. Making it sends nothing.",
      params: [
        optionalText("content"),
        optionalText("senderName"),
        optionalText("avatarUrl"),
        arg.many(arg.reference("embeds", "DEmbed"), { optional: true }),
      ],
      returns: "ref:DMessage",
      run(_, content, username, avatar_url, embeds) {
        if (embeds.length > MOST_EMBEDS) {
          throw new ScriptError(
            `A Discord message can have ${MOST_EMBEDS} embeds, but this one has ${embeds.length}. Split it in two.`,
          );
        }
        return JsonToken.object({ content, username, avatar_url, embeds: unlessEmpty(embeds) }, "DMessage");
      },
    }),
    embedMaker("Embed.Create", author),
    embedMaker("DiscordEmbed", authorOrName, "Embed.Create, with an author from Embed.CreateAuthor"),
    defineMethod({
      name: "Embed.CreateAuthor",
      summary: "The line above an embed's title, for Embed.Create.",
      params: [arg.text("name"), optionalText("iconUrl"), optionalText("clickableUrl")],
      returns: "ref:DEmbedAuthor",
      run: (_, name, icon_url, url) => JsonToken.object({ name, url, icon_url }, "DEmbedAuthor"),
    }),
    defineMethod({
      name: "Embed.CreateField",
      summary: "A heading with text under it, for Embed.Create. Inline fields stand side by side.",
      params: [arg.text("name"), arg.text("value"), arg.bool("inline")],
      returns: "ref:DEmbedField",
      run: (_, name, value, inline) => JsonToken.object({ name, value, inline }, "DEmbedField"),
    }),
    defineMethod({
      name: "Embed.CreateFooter",
      summary: "The last line of an embed, for Embed.Create.",
      params: [arg.text("content"), arg.text("iconUrl")],
      returns: "ref:DEmbedFooter",
      run: (_, text, icon_url) => JsonToken.object({ text, icon_url }, "DEmbedFooter"),
    }),
  ],
};
