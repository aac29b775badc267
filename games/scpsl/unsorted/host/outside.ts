import type { Literal, Player } from "../../../../runtime/values/value.js";
import type { CustomConfig, CustomRole, UcrRole, VoteOption } from "../model/outside.js";

/** Players are stored by user id, and come back as those of them who are online. */
export type StoredValue = Literal | readonly Player[];

export interface Database {
  has(key: string): boolean;
  get(key: string): StoredValue | undefined;
  /** Saves at once. */
  set(key: string, value: StoredValue): void;
  /** Saves at once. A missing key is no fault. */
  remove(key: string): void;
}

export interface HttpRequest {
  /** Which family of methods sent it. */
  readonly service: "http" | "discord";
  readonly method: "GET" | "POST" | "PATCH" | "DELETE";
  /** An http or https address. It may hold a secret, so keep it out of messages. */
  readonly url: string;
  /** JSON text. */
  readonly body?: string;
}

export interface HttpReply {
  readonly status: number;
  readonly body: string;
  /** With lower-case names. */
  readonly headers?: Readonly<Record<string, string>>;
}

export interface Vote {
  readonly question: string;
  /** Absent when the server asks. */
  readonly asker?: Player;
  readonly options: readonly VoteOption[];
}

/** The disk, the network and other plugins. A function refuses by throwing a `ScriptError`. */
export interface OutsideHost {
  /** Null if there is none of this name. Refuses a damaged one. */
  openDatabase(name: string): Database | null;
  /** Makes an empty one, unless it exists. */
  createDatabase(name: string): void;
  /** Null if there is none of this name. */
  readConfig(name: string): CustomConfig | null;
  /** Calls `done` once, later: with the reply whatever its status, or with the reason why there is none. */
  request(request: HttpRequest, done: (outcome: HttpReply | Error) => void): void;
  /** The custom roles of this round, oldest first. */
  customRoles(): readonly CustomRole[];
  /** Replaces one with the same id. The host applies its spawn system, and forgets it when the round restarts. */
  registerCustomRole(role: CustomRole): void;
  /** Also takes it from those who have it. */
  unregisterCustomRole(role: CustomRole): void;
  /** Gives or, with null, removes a custom role, and fires `CRoleRemoved` and `CRoleSpawned`. */
  setCustomRole(player: Player, role: CustomRole | null): void;
  /** The player's role in the plugin UncomplicatedCustomRoles. */
  ucrRole(player: Player): UcrRole | null;
  /** Spawns the player as a role of that plugin. */
  setUcrRole(player: Player, id: number): void;
  /** When the vote is over, calls `done` with the count for each option, in their order. */
  startVote(vote: Vote, done: (counts: readonly number[]) => void): void;
}
