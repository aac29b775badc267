import { covers } from "../../support/covers.js";
import { codesOf, play } from "../../support/play.js";
import { WEBHOOK } from "./support.js";

covers("Discord messages", "Discord webhooks");

const post = (lines, options) => play(`$url = "${WEBHOOK}"\n${lines}`, { seconds: 90, ...options });
const sendOf = (message, options) => post(`Discord.SendMessage $url {Discord.CreateMessage ${message}}`, options);
const bodyOf = (game) => JSON.parse(game.records("discord")[0].body);
const long = (length) => `"${"x".repeat(length)}"`;

test("a message has the fields of Discord's API", () => {
  const game = post(`*author = EmbedAuthor "Ada" "https://a.test/icon" "https://a.test/ada"
*footer = EmbedFooter "end" "https://a.test/foot"
*field = EmbedField "kills" 3 true
*embed = Embed.Create "Title" "Body" #ff8000 *author *footer "https://a.test/t" "https://a.test/i" "https://a.test/u" *field
SendDiscordMessage $url {DiscordMessage "hello" "Bot" "https://a.test/bot" *embed} 77`);
  expect(game.errors).toEqual([]);
  expect(game.records("discord")).toMatchObject([{ method: "POST", url: `${WEBHOOK}?thread_id=77`, text: "hello" }]);
  expect(game.records("discord")[0].body).toContain('"color":16744448,');
  expect(bodyOf(game)).toEqual({
    content: "hello",
    username: "Bot",
    avatar_url: "https://a.test/bot",
    embeds: [
      {
        title: "Title",
        description: "Body",
        color: 0xff8000,
        author: { name: "Ada", icon_url: "https://a.test/icon", url: "https://a.test/ada" },
        footer: { text: "end", icon_url: "https://a.test/foot" },
        thumbnail: { url: "https://a.test/t" },
        image: { url: "https://a.test/i" },
        url: "https://a.test/u",
        fields: [{ name: "kills", value: "3", inline: true }],
      },
    ],
  });
});

test.each(['"Author"', '{EmbedAuthor "Author"}'])("DiscordEmbed takes %s as the author", (author) => {
  expect(bodyOf(sendOf(`_ _ _ {DiscordEmbed "Title" _ _ ${author}}`))).toEqual({
    embeds: [{ title: "Title", author: { name: "Author" } }],
  });
});

test("an embed in place of a message is found before running", () => {
  expect(codesOf(`Discord.SendMessage "${WEBHOOK}" {Embed.Create "Title"}`)).toHaveLength(1);
});

test("a message can be edited and deleted by its id, once", () => {
  const game = post(`*m = Discord.CreateMessage "hi"
$id = SendDiscordMessageAndWait $url *m
Print $id
EditDiscordMessage $url $id *m
DeleteDiscordMessage $url $id
Discord.DeleteMessage $url $id`);
  const [id] = game.prints;
  expect(Number(BigInt(id) >> 22n) + Date.UTC(2015, 0, 1)).toBe(Date.UTC(2026, 0, 1, 12));
  expect(game.records("discord").map(({ method, url }) => `${method} ${url.slice(WEBHOOK.length)}`)).toEqual([
    "POST ?wait=true",
    `PATCH /messages/${id}`,
    `DELETE /messages/${id}`,
    `DELETE /messages/${id}`,
  ]);
  expect(game.records("error")).toMatchObject([
    { source: "main.ser:7", text: expect.stringMatching(/404.*Unknown Message/) },
  ]);
  expect(game.errors[0]).toContain(`webhooks/123/…/messages/${id}`);
});

test("a message outlasts the round, and belongs to its webhook", () => {
  const game = post('Print {Discord.SendMessageAndWait $url {Discord.CreateMessage "hi"}}');
  game.sim.restartRound();
  expect(game.run(`Discord.DeleteMessage "${WEBHOOK}2" ${game.prints[0]}`).wait(1).errors).toHaveLength(1);
  expect(game.run(`Discord.DeleteMessage "${WEBHOOK}" ${game.prints[0]}`).wait(1).errors).toHaveLength(1);
});

test("a message at the limits is accepted", () => {
  expect(sendOf(`${long(2000)} ${long(80)} _ {Embed.Create ${long(256)} ${long(4096)}}`).errors).toEqual([]);
});

const fields = (count, value = '"v"') =>
  `_ _ _ {Embed.Create _ _ _ _ _ _ _ _ ${`{EmbedField "n" ${value} true} `.repeat(count)}}`;

test.each([
  [/Cannot send an empty message/, '" "'],
  [/content: Must be 2000/, long(2001)],
  [/username: Must be 80/, `"hi" ${long(81)}`],
  [/username: Cannot contain "discord"/, '"hi" "My Discord bot"'],
  [/embeds.0.title: Must be 256/, `_ _ _ {Embed.Create ${long(257)}}`],
  [/embeds.0.description: Must be 4096/, `_ _ _ {Embed.Create _ ${long(4097)}}`],
  [/embeds.0.fields: Must be 25/, fields(26)],
  [/embeds.0.fields.0.value: Must be 1024/, fields(1, long(1025))],
  [/maximum size of 6000/, `_ _ _ {Embed.Create _ ${long(3001)}} {Embed.Create _ ${long(3000)}}`],
  [/thumbnail.url: Not a well formed URL/, '_ _ _ {Embed.Create "t" _ _ _ _ "icon.png"}'],
  [/can have 10 embeds/, `_ _ _ ${'{Embed.Create "t"} '.repeat(11)}`],
])("Discord refuses with %s", (complaint, message) => {
  const { errors } = sendOf(message);
  expect(errors).toEqual([expect.stringMatching(complaint)]);
  expect(errors[0]).not.toContain("SECRET");
});

test("a sixth message within two seconds is held up, and sent again", () => {
  const game = post('repeat 6\nDiscord.SendMessage $url {Discord.CreateMessage "hi"}\nend\nPrint done');
  const requests = game.records("discord");
  expect(game.prints).toEqual(["done"]);
  expect(requests).toHaveLength(7);
  expect(requests[6]).toMatchObject({ retry: true, source: "main.ser:3" });
  expect(requests[6].time).toBeGreaterThanOrEqual(2);
});

test.each([
  [{ body: { retry_after: 3 } }, 5],
  [{ headers: { "Retry-After": 3 } }, 5],
  [{ body: { retry_after: 3600 } }, 1],
])("a 429 with %j is tried %i times in all", (reply, attempts) => {
  const game = sendOf('"hi"', { responses: [{ status: 429, ...reply }] });
  expect(game.records("discord").map(({ time }) => Math.floor(time))).toEqual([0, 3, 6, 9, 12].slice(0, attempts));
  expect(game.errors).toEqual([expect.stringContaining("Send fewer messages")]);
});

test.each([
  ['Discord.DeleteMessage "https://example.test/SECRET" 1', /must start with/],
  ['Discord.DeleteMessage $url ""', /message id/],
  ['Discord.DeleteMessage $url ".."', /message id/],
  ["Discord.DeleteMessage $url $url", /message id/],
  ["*j = HTTP.Get $url", /Add a response/],
  ["HTTP.Post $url {JSON.Create}", /status 400/],
])("%s fails without showing the token", (line, message) => {
  const { errors } = post(line);
  expect(errors).toEqual([expect.stringMatching(message)]);
  expect(errors[0]).not.toContain("SECRET");
});

test("a reply without an id is an error", () => {
  const game = post('$id = Discord.SendMessageAndWait $url {Discord.CreateMessage "hi"}', { responses: [{}] });
  expect(game.errors).toEqual([expect.stringContaining("does not hold the id")]);
});
