import { defineMethod, type Declarations } from "../../../runtime/declare/index.js";
import type { Env } from "../../../runtime/engine/env.js";
import type { Pending } from "../../../runtime/engine/pending.js";
import { ScriptError } from "../../../runtime/errors.js";
import { tryJsonObject } from "../../../runtime/library/json/parse.js";
import type { JsonToken } from "../../../runtime/library/json/token.js";
import { compactJson } from "../../../runtime/library/json/write.js";
import { quote } from "../../../runtime/values/show.js";
import * as arg from "../arg.js";
import type { HttpReply, HttpRequest } from "../http/model.js";
import { send } from "../http/requests.js";
import { WEBHOOK_PREFIX } from "./model.js";

const PLAIN_ID = /^\w+$/;
const TRAILING_SLASH = /\/$/;

const MOST_ATTEMPTS = 5;
const LONGEST_PAUSE_SECONDS = 60;

interface Call {
  readonly method: HttpRequest["method"];
  readonly webhook: string;
  readonly messageId?: string;
  readonly message?: JsonToken;
  readonly threadId?: string;
  /** Asks Discord to reply with the message that it made. */
  readonly wait?: boolean;
}

function addressOf({ webhook, messageId, threadId, wait }: Call): string {
  if (!webhook.startsWith(WEBHOOK_PREFIX))
    throw new ScriptError(
      `The webhook address must start with ${WEBHOOK_PREFIX}. Copy it from the channel's settings.`,
    );
  const url = new URL(webhook);
  if (messageId !== undefined) {
    // An id such as ".." would address the webhook itself, and DELETE would remove it.
    if (!PLAIN_ID.test(messageId)) {
      const found = messageId.includes("/") ? "an address" : quote(messageId);
      throw new ScriptError(`The message id is ${found}. Use the one that Discord.SendMessageAndWait returned.`);
    }
    url.pathname = `${url.pathname.replace(TRAILING_SLASH, "")}/messages/${messageId}`;
  }
  if (wait) url.searchParams.set("wait", "true");
  if (threadId && !/^\d+$/.test(threadId))
    throw new ScriptError(
      `A Discord thread's id is a number, but this is ${quote(threadId)}. Right-click the thread, and copy its id.`,
    );
  if (threadId) url.searchParams.set("thread_id", threadId);
  return url.href;
}

function retryIn({ status, body, headers }: HttpReply, attempt: number): number | undefined {
  if (status !== 429 || attempt >= MOST_ATTEMPTS) return undefined;
  const seconds = Number(tryJsonObject(body)?.get("retry_after")?.text ?? headers?.["retry-after"] ?? 1);
  return seconds <= LONGEST_PAUSE_SECONDS ? seconds * 1000 : undefined;
}

/** Discord nests its complaints as the message is nested, with a list `_errors` at each faulty field. */
function complaints(errors: JsonToken | undefined, path: readonly string[]): string[] {
  if (errors?.type !== "Object") return [];
  return errors.children.flatMap(({ text: key, children: [inner] }) =>
    key === "_errors"
      ? inner.children.map((error) => `${path.join(".")}: ${error.get("message")?.text}`)
      : complaints(inner, [...path, key]),
  );
}

function explain({ status, body }: HttpReply): string {
  if (status === 429) return "Discord is limiting this webhook. Send fewer messages, or put a wait between them.";
  const reply = tryJsonObject(body);
  const summary = reply?.get("message")?.text;
  return summary ? [`Discord says: ${summary}.`, ...complaints(reply?.get("errors"), []).slice(0, 5)].join(" ") : "";
}

function callWebhook<T>(env: Env<"request">, call: Call, read: (reply: HttpReply) => T): Pending<T> {
  const body = call.message && compactJson(call.message);
  return send(env, { service: "discord", method: call.method, url: addressOf(call), body }, { read, explain, retryIn });
}

function readId({ body }: HttpReply): string {
  const id = tryJsonObject(body)?.get("id");
  if (id?.literal === undefined) throw new ScriptError("Discord's reply does not hold the id of the message.");
  return id.text;
}

const ignore = (): void => {};
const webhook = arg.text("webhookUrl");
const messageId = arg.text("messageId");
const message = arg.reference("message", "DMessage");
const threadId = arg.text("threadId", { optional: true });

export const webhooks: Declarations = {
  group: "Discord webhooks",
  renamed: {
    SendDiscordMessage: "Discord.SendMessage",
    SendDiscordMessageAndWait: "Discord.SendMessageAndWait",
    EditDiscordMessage: "Discord.EditMessage",
    DeleteDiscordMessage: "Discord.DeleteMessage",
  },
  methods: [
    defineMethod({
      name: "Discord.SendMessage",
      summary: "Posts a message through a webhook, and waits until Discord has taken it.",
      params: [webhook, message, threadId],
      needs: ["request"],
      waits: true,
      run: (env, webhook, message, threadId) =>
        callWebhook(env, { method: "POST", webhook, message, threadId }, ignore),
    }),
    defineMethod({
      name: "Discord.SendMessageAndWait",
      summary: "Posts a message through a webhook, and returns its id for editing or deleting it later.",
      params: [webhook, message, threadId],
      returns: "text",
      needs: ["request"],
      waits: true,
      run: (env, webhook, message, threadId) =>
        callWebhook(env, { method: "POST", webhook, message, threadId, wait: true }, readId),
    }),
    defineMethod({
      name: "Discord.EditMessage",
      summary: "Changes a message that the same webhook posted.",
      params: [webhook, messageId, message, threadId],
      needs: ["request"],
      waits: true,
      run: (env, webhook, messageId, message, threadId) =>
        callWebhook(env, { method: "PATCH", webhook, messageId, message, threadId }, ignore),
    }),
    defineMethod({
      name: "Discord.DeleteMessage",
      summary: "Deletes a message that the same webhook posted.",
      params: [webhook, messageId, threadId],
      needs: ["request"],
      waits: true,
      run: (env, webhook, messageId, threadId) =>
        callWebhook(env, { method: "DELETE", webhook, messageId, threadId }, ignore),
    }),
  ],
};
