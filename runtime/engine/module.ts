// The format of a compiled module. `docs/module-format.md` describes it; a change here needs a new FORMAT.
import type { Support } from "./module-helpers.js";
import type { Pending } from "./pending.js";

export const FORMAT = 1;

export type Language = "ser" | "uci" | "chatgames";
export type CommandConsole = "Player" | "RemoteAdmin" | "Server";

export interface CommandTrigger {
  readonly kind: "command";
  readonly name: string;
  readonly availableFor: readonly CommandConsole[];
  /** Variable names. Optional ones end in `?`. */
  readonly arguments: readonly string[];
  readonly description?: string;
  readonly neededRank?: readonly string[];
  readonly neededPermission?: readonly string[];
  readonly maxUses?: number;
  readonly globalMaxUses?: number;
  /** In milliseconds, like `globalCooldown`. */
  readonly cooldown?: number;
  readonly globalCooldown?: number;
  readonly invalidRankMessage?: string;
  readonly noPermissionMessage?: string;
  readonly onMaxUsesMessage?: string;
  readonly onGlobalMaxUsesMessage?: string;
  readonly onCooldownMessage?: string;
  readonly onGlobalCooldownMessage?: string;
}

/** What starts a section. An `event` section gets the event's payload; the others get variables by name. */
export type Trigger =
  | { readonly kind: "manual" }
  | { readonly kind: "callback"; readonly parameters: readonly string[] }
  | { readonly kind: "event"; readonly event: string }
  | { readonly kind: "hook"; readonly event: string }
  | { readonly kind: "trigger"; readonly name: string }
  | { readonly kind: "function"; readonly name: string; readonly parameters: readonly string[] }
  | CommandTrigger
  | { readonly kind: "action"; readonly id: number }
  | { readonly kind: "item"; readonly id: number; readonly event: string }
  | { readonly kind: "set" };

export interface SectionHeader {
  readonly name: string;
  readonly line: number;
  readonly trigger: Trigger;
  /** Its function is a generator. */
  readonly waits: boolean;
}

export interface CustomItem {
  readonly id: number;
  readonly name: string;
  readonly type: string;
  readonly settings?: ItemSettings;
}

export type ItemData = Readonly<Record<string, unknown>>;

/** An item's `custom_item_type`, `custom_data` and `custom_modules`. */
export interface ItemSettings {
  readonly type: string;
  readonly data: ItemData;
  readonly modules: Readonly<Record<string, readonly ItemData[]>>;
}

/** A run yields the milliseconds to sleep, or a result to wait for. */
export type Routine = Generator<number | Pending, void, unknown>;
export type Input = Readonly<Record<string, unknown>>;
export type Entry = (input: Input) => Routine | void;

export interface CompiledModule {
  readonly format: number;
  readonly name: string;
  readonly file: string;
  readonly language: Language;
  readonly item?: CustomItem;
  /** The variable whose value a line puts to a use, by line and use, for the messages of errors. */
  readonly origins?: Readonly<Record<string, string>>;
  /** Under a development server: each is called with every later version of the script. */
  readonly replacers?: Set<(next: CompiledModule) => void>;
  readonly imports: readonly string[];
  readonly sections: readonly SectionHeader[];
  /** Gets a function for each import, and returns one for each section. */
  link(imports: never, rt: Support): Entry[];
}

/** A place in a script as one small integer, which reads as line_column in emitted code. */
export function placeOf(line: number, column: number): number {
  return line * 1000 + Math.min(column, 999);
}

export const lineOf = (place: number): number => Math.floor(place / 1000);
export const columnOf = (place: number): number => place % 1000;

/** The spelling of each kind of import. A plain method is imported by its name. */
export const importName = {
  each: (method: string): string => `${method}*`,
  /** The players among whom a player variable finds its own, and the test that it finds them by. */
  candidates: (variable: string): string => `${variable}^`,
  holds: (variable: string): string => `${variable}?`,
  argument: (callee: string, index: number): string => `${callee}#${index}`,
  member: (space: string, owner: string, name: string): string => `${space}/${owner}/${name}`,
  setter: (member: string): string => `${member}=`,
};

/** The owner in the name of a member import when it is only known once the script runs. */
export const ANY_OWNER = "?";
