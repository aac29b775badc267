// Trace records in a server owner's words.

import type { TraceKind } from "../trace-kinds.js";
import type { TraceRecord } from "../trace.js";

type Fields = Readonly<Record<string, string>>;

const MOST_NAMES = 4;

export function nameList(names: readonly string[]): string {
  return names.length > MOST_NAMES ? `${names.length} players` : names.join(", ");
}

function inWords(value: unknown): string {
  if (Array.isArray(value))
    return value.length > MOST_NAMES * 2 ? `(${value.length})` : value.map(inWords).join(", ") || "none";
  if (typeof value === "number") return String(Number(value.toFixed(2)));
  if (typeof value !== "object" || value === null) return String(value);
  return "x" in value ? `(${Object.values(value).map(inWords).join(", ")})` : JSON.stringify(value);
}

const WINNERS: Fields = {
  Anomalies: "the SCPs win",
  FacilityForces: "the Foundation wins",
  ChaosInsurgency: "Chaos wins",
  Flamingo: "the flamingos win",
  Draw: "a draw",
};

const by = ({ attacker, reason }: Fields): string =>
  `${attacker ? ` by ${attacker}` : ""}${reason ? ` (${reason})` : ""}`;
const lasting = ({ duration }: Fields): string => (duration === "0" ? "until cleared" : `for ${duration}s`);

/** Each follows the names of the players, where the record has any. */
const PHRASES: Partial<Record<TraceKind, (fields: Fields) => string>> = {
  ammo: ({ rounds, item }) => `now with ${rounds} spare ${item}`,
  artificialHealth: ({ amount }) => `now with ${amount} artificial health`,
  command: ({ player, line }) => `${player ? "" : "the console "}typed: ${line}`,
  customRoleRemove: ({ role }) => `lost the custom role ${role}`,
  customRoleSet: ({ role }) => `got the custom role ${role}`,
  damage: (fields) => `hurt ${fields.amount === "-1" ? "fatally" : `for ${fields.amount}`}${by(fields)}`,
  databaseSet: ({ database, key, value }) => `${database}: ${key} = ${value}`,
  death: (fields) => `killed${by(fields)}`,
  decontamination: ({ state }) => state,
  destroyItem: ({ item }) => `lost ${item}`,
  door: ({ action, target }) => `${action} ${target}`,
  dropItem: ({ item }) => `dropped ${item}`,
  effect: (fields) => `got ${fields.effect} at strength ${fields.intensity} ${lasting(fields)}`,
  effectEnd: ({ effect }) => `no longer with ${effect}`,
  equip: ({ item }) => `now holding ${item === "None" ? "nothing" : item}`,
  escape: ({ role }) => `escaped as ${role}`,
  flipCoin: ({ isTails }) => `flipped ${isTails === "true" ? "tails" : "heads"}`,
  generator: ({ target, state }) => `${target} ${state}`,
  giveCandy: ({ candy }) => `got a ${candy} candy`,
  giveItem: ({ item, customId }) => `got ${item}${customId ? ` (custom item ${customId})` : ""}`,
  heal: ({ amount }) => (amount ? `healed by ${amount}` : "healed"),
  join: ({ role }) => `joined${role === "None" ? "" : ` as ${role}`}`,
  leave: () => "left",
  noRoom: ({ item }) => `had no room for ${item === "SCP330" ? "a candy" : item}, so it is lost`,
  pickUp: ({ item }) => `picked up ${item}`,
  role: ({ role }) => `became ${role}`,
  round: ({ state, leadingTeam }) => (leadingTeam ? `${state}: ${WINNERS[leadingTeam]}` : state),
  scp914: ({ knob }) => `ran SCP-914 on ${knob}`,
  set: ({ target, property, value }) => `${property} of ${target} set to ${value}`,
  teleport: ({ room, position }) => `moved to ${room ?? position ?? "new places"}`,
  useItem: ({ item }) => `used ${item}`,
  voteCast: ({ option }) => `voted ${option}`,
  voteEnd: ({ result }) => `the result is ${result}`,
  warhead: ({ state }) => state,
  wave: ({ wave, state }) => `${wave} ${state}`,
};

/** A record on one line, apart from its `text`, which follows `lead`. */
export function phrase({ kind, to, text, ...record }: TraceRecord): { readonly lead: string; readonly rest: string } {
  const isSkipped = (key: string, value: unknown): boolean =>
    value === undefined || value === "" || ["time", "source", "column", "isError"].includes(key);
  const given = Object.entries(record).filter(([key, value]) => !isSkipped(key, value));
  const fields: Fields = Object.fromEntries(given.map(([key, value]) => [key, inWords(value)]));
  const audience = to && `to ${nameList(to) || (kind === "reply" ? "the console" : "nobody")}`;
  const own = PHRASES[kind as TraceKind]?.(fields);
  const { player, duration, ...others } = fields;
  const lead = [player, own, audience, !own && duration && `for ${duration}s`].filter(Boolean).join(" ");
  const rest = own ? [] : Object.entries(others).map(([key, value]) => `${key}=${value}`);
  return { lead: lead + (lead && text !== undefined ? ":" : ""), rest: rest.join(" ") };
}
