import type { Declarations } from "../../../../../runtime/declare/index.js";
import { configs } from "./configs.js";
import { customRoles } from "./custom-roles.js";
import { databases } from "./databases.js";
import { discordMessages } from "./discord-messages.js";
import { http } from "./http.js";
import { ipInfo } from "./ip-info.js";
import { spawnSystems } from "./spawn-systems.js";
import { ucr } from "./ucr.js";
import { votes } from "./votes.js";
import { webhooks } from "./webhooks.js";

export const outsideDeclarations: readonly Declarations[] = [
  http,
  discordMessages,
  webhooks,
  ipInfo,
  databases,
  configs,
  customRoles,
  spawnSystems,
  ucr,
  votes,
];
