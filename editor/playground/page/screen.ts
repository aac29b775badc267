// What one player sees at a moment.
import type { TraceRecord } from "../../../sim/trace.js";
import type { Figure } from "../worker/recording.js";
import { element } from "./dom.js";
import { minecraftText, richText } from "./rich-text.js";

const CHAT_KINDS = new Set(["reply", "consoleMessage", "message", "chat"]);
const CHAT_SECONDS = 12;
const CHAT_LINES = 3;
const ACTION_BAR_SECONDS = 3;

const secondsOf = ({ duration }: TraceRecord): number => Number(duration ?? ACTION_BAR_SECONDS);

/** Broadcasts wait for each other, as in the game, and a countdown covers them. */
function broadcastAt(records: readonly TraceRecord[], time: number): string | undefined {
  let [free, queued, countdown]: [number, string?, string?] = [0];
  for (const each of records) {
    const left = each.time + secondsOf(each) - time;
    if (each.kind === "clearBroadcasts") [free, queued] = [0, undefined];
    if (each.kind === "clearCountdown") countdown = undefined;
    if (each.kind === "countdown")
      countdown = left > 0 ? each.text?.replaceAll("%seconds%", String(Math.ceil(left))) : undefined;
    if (each.kind !== "broadcast") continue;
    const start = Math.max(free, each.time);
    free = start + secondsOf(each);
    if (start <= time && time < free) queued = each.text;
  }
  return countdown ?? queued;
}

function drawn({ kind, text = "" }: TraceRecord): HTMLElement[] {
  return ["message", "chat", "actionBar"].includes(kind) ? minecraftText(text) : richText(text);
}

export function screenOf(player: Figure | undefined, messages: readonly TraceRecord[], time: number): HTMLElement[] {
  if (!player) return [element("p", { className: "hint" }, "Not on the server")];
  const records = messages.filter((each) => each.time <= time && each.to?.includes(player.name));
  const hint = records.findLast(({ kind }) => kind === "hint" || kind === "actionBar");
  const chat = records
    .filter((each) => CHAT_KINDS.has(each.kind) && time - each.time < CHAT_SECONDS)
    .slice(-CHAT_LINES);
  const hasBody = player.team !== "Dead";
  return [
    element("p", { className: "broadcast" }, ...richText(broadcastAt(records, time) ?? "")),
    element("p", { className: "hint" }, ...(hint && time - hint.time < secondsOf(hint) ? drawn(hint) : [])),
    element("div", { className: "chat" }, ...chat.map((each) => element("p", {}, ...drawn(each)))),
    element(
      "p",
      { className: "vitals" },
      element("b", { className: `team-${player.team}` }, player.role),
      hasBody && element("meter", { max: player.maxHealth, value: player.health, ariaLabel: "Health" }),
      hasBody && `${player.health} HP`,
      player.held && element("span", { className: "held" }, player.held),
    ),
  ];
}
