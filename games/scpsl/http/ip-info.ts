import {
  defineMembers,
  defineMethod,
  property,
  type Declarations,
  type Method,
} from "../../../runtime/declare/index.js";
import { Pending } from "../../../runtime/engine/pending.js";
import { ScriptError } from "../../../runtime/errors.js";
import type { JsonToken } from "../../../runtime/library/json/token.js";
import * as arg from "../arg.js";
import type { IPInfo } from "./model.js";
import { getJson } from "./requests.js";

const LOCAL_ADDRESS = /^(?:localhost$|::1$|$|127\.|10\.|192\.168\.|172\.(?:1[6-9]|2\d|3[01])\.)/i;

/** Reads one address's part of a reply of proxycheck.io, version 3. */
function toInfo(data: JsonToken | undefined): IPInfo {
  const field = (part: string, key: string): unknown => data?.get(part)?.get(key)?.literal;
  const text = (part: string, key: string): string => String(field(part, key) ?? "Unknown");
  const score = (key: string): number => Number(field("detections", key)) || 0;
  return {
    kind: "IPInfo",
    isVPN: field("detections", "vpn") === true || field("detections", "proxy") === true,
    isHosting: field("detections", "hosting") === true,
    provider: text("network", field("network", "asn") === undefined ? "provider" : "asn"),
    country: text("location", "country_name"),
    type: text("network", "type"),
    riskScore: score("risk"),
    confidence: score("confidence"),
    firstSeen: text("detections", "first_seen"),
    lastSeen: text("detections", "last_seen"),
  };
}

function readReply(reply: JsonToken, ip: string): IPInfo {
  const data = reply.get(ip);
  if (data) return toInfo(data);
  const reason = reply.get("message")?.literal ?? `Its reply has no key "${ip}".`;
  throw new ScriptError(`proxycheck.io did not look up the player's address. ${reason}`);
}

function lookUp(name: string): Method {
  return defineMethod({
    name,
    summary: "Asks proxycheck.io about a player's IP address, and waits for the answer. A local address is not sent.",
    params: [arg.player("player"), arg.text("apiKey", { optional: true })],
    returns: "ref:IPInfo",
    needs: ["request"],
    waits: true,
    run(env, { ipAddress }, key) {
      if (LOCAL_ADDRESS.test(ipAddress)) return Pending.resolved({ ...toInfo(undefined), type: "Local Network" });
      const url = `https://proxycheck.io/v3/${ipAddress}${key ? `?key=${encodeURIComponent(key)}` : ""}`;
      return getJson(env, url, (reply) => readReply(reply, ipAddress));
    },
  });
}

export const ipInfo: Declarations = {
  group: "IP addresses",
  // Both names work on a real server today, so neither is an earlier name.
  methods: [lookUp("GetIPInfo"), lookUp("GetIPInfoWithKey")],
  members: [
    defineMembers<IPInfo>({
      space: "ser",
      owner: "ref:IPInfo",
      members: {
        isVPN: property("bool", "Whether it is a known VPN or proxy.", ({ isVPN }) => isVPN),
        isHosting: property("bool", "Whether it belongs to a data centre.", ({ isHosting }) => isHosting),
        provider: property("text", "Its network's AS number, or else its provider.", ({ provider }) => provider),
        country: property("text", "The name of its country.", ({ country }) => country),
        type: property("text", "The sort of network, such as Residential or Local Network.", ({ type }) => type),
        riskScore: property("number", "How risky it is judged, from 0 to 100.", ({ riskScore }) => riskScore),
        confidence: property("number", "How sure that judgement is, from 0 to 100.", ({ confidence }) => confidence),
        firstSeen: property("text", "When it was first flagged.", ({ firstSeen }) => firstSeen),
        lastSeen: property("text", "When it was last flagged.", ({ lastSeen }) => lastSeen),
      },
    }),
  ],
};
