import type { EventPayload } from "../declare/event.js";
import type { ItemPolicy } from "../declare/policies.js";
import { LinkError } from "../errors.js";
import type { Player } from "../values/value.js";
import type { Commands } from "./commands.js";
import { byName, type Events } from "./events.js";
import type { LinkedSection } from "./linked-section.js";
import type { CompiledModule, CustomItem, Input, SectionHeader, Trigger } from "./module.js";
import type { Scheduler } from "./scheduler.js";

export interface LinkedModule {
  readonly module: CompiledModule;
  readonly sections: readonly LinkedSection[];
}

const MOST_REMEMBERED = 1000;

/** A script is asked for by its name in any case. A folder or an extension in the request is ignored. */
export function scriptKey(name: string): string {
  return name
    .slice(Math.max(name.lastIndexOf("/"), name.lastIndexOf("\\")) + 1)
    .replace(/\.(ser|txt)(?=(:\d+)?$)/i, "")
    .toLowerCase();
}

/** Whether other scripts can name the section as a script. Callbacks, handlers of items, actions and sets have no such name. */
export function isNamedScript({ kind }: Trigger): boolean {
  return kind !== "callback" && kind !== "item" && kind !== "action" && kind !== "set";
}

/** The names that a module claims, none of which another may have. */
export function claimsOf(sections: readonly Pick<SectionHeader, "name" | "trigger">[], item?: CustomItem): string[] {
  const claims = sections.flatMap(({ name, trigger }) => {
    const script = isNamedScript(trigger) ? [`script ${name.toLowerCase()}`] : [];
    if (trigger.kind === "command") return [...script, `command ${trigger.name.toLowerCase()}`];
    if (trigger.kind === "function") return [...script, `function ${trigger.name.toLowerCase()}`];
    return trigger.kind === "action" ? [`action with the id ${trigger.id}`] : script;
  });
  return item ? [...claims, `item with the id ${item.id}`] : claims;
}

/** An item's handler only runs for the events of a player whose item it is. */
function forItem(id: number, policy: ItemPolicy): (payload: EventPayload) => Input | undefined {
  return (event) => {
    const item = event.player ? policy.reacting(event.player as Player, id) : undefined;
    return item && { event, item };
  };
}

/** The loaded modules, and their sections by name. */
export class Scripts {
  private readonly loaded = new Map<string, LinkedModule>();
  private index: Map<string, LinkedSection[]> | undefined;
  /** Scripts by the very words that they were asked for with. */
  private readonly asked = new Map<string, LinkedSection>();

  constructor(
    private readonly scheduler: Scheduler,
    private readonly events: Events,
    private readonly commands: Commands,
    private readonly itemPolicy: ItemPolicy,
  ) {}

  get modules(): CompiledModule[] {
    return [...this.loaded.values()].map(({ module }) => module);
  }

  get sections(): LinkedSection[] {
    return [...this.loaded.values()].flatMap(({ sections }) => sections);
  }

  /** All or none. A module replaces the one from the same file. */
  add(additions: readonly LinkedModule[]): void {
    const replaced = new Set(additions.map(({ module }) => module.file));
    const owners = new Map<string, string>();
    for (const module of [
      ...this.modules.filter(({ file }) => !replaced.has(file)),
      ...additions.map((each) => each.module),
    ]) {
      for (const claim of claimsOf(module.sections, module.item)) {
        if (owners.has(claim)) {
          throw new LinkError(`${owners.get(claim)} and ${module.file} both define the ${claim}. Rename one of them.`);
        }
        owners.set(claim, module.file);
      }
    }
    for (const linked of additions) {
      this.remove(linked.module.file);
      this.loaded.set(linked.module.file, linked);
      linked.sections.forEach((section) => this.bind(section));
    }
    this.forgetIndex();
  }

  private bind(section: LinkedSection): void {
    const { trigger } = section;
    if (trigger.kind === "event") this.events.listen(trigger.event, section);
    if (trigger.kind === "hook") this.events.listen(trigger.event, section, byName(this.events.event(trigger.event)));
    if (trigger.kind === "item") this.events.listen(trigger.event, section, forItem(trigger.id, this.itemPolicy));
    if (trigger.kind === "command") this.commands.add(trigger, section);
  }

  /** Stops the module's runs too. False if it was not loaded. */
  remove(file: string): boolean {
    const linked = this.loaded.get(file);
    if (!linked) return false;
    const owned = (section: LinkedSection): boolean => linked.sections.includes(section);
    linked.sections.forEach((section) => this.scheduler.stopSection(section));
    this.events.remove(owned);
    this.commands.remove(owned);
    this.forgetIndex();
    return this.loaded.delete(file);
  }

  has(section: LinkedSection): boolean {
    return this.loaded.get(section.module.file)?.sections.includes(section) ?? false;
  }

  private forgetIndex(): void {
    this.index = undefined;
    this.asked.clear();
  }

  private find(key: string): readonly LinkedSection[] {
    if (!this.index) {
      const index = (this.index = new Map<string, LinkedSection[]>());
      for (const section of this.sections) {
        for (const name of keysOf(section)) {
          if (!index.has(name)) index.set(name, []);
          index.get(name)?.push(section);
        }
      }
    }
    return this.index.get(key) ?? [];
  }

  script(name: string): LinkedSection | undefined {
    const known = this.asked.get(name);
    if (known) return known;
    const section = this.find(`script ${scriptKey(name)}`).at(0);
    if (section && this.asked.size < MOST_REMEMBERED && name.length < 200) this.asked.set(name, section);
    return section;
  }

  /** The sections of a SER file. */
  file(name: string): readonly LinkedSection[] {
    return this.find(`file ${scriptKey(name)}`);
  }

  function(name: string): LinkedSection | undefined {
    const inFile = this.file(name).filter(({ trigger }) => trigger.kind === "function");
    const section = this.script(name);
    const named = this.find(`function ${name.toLowerCase()}`)[0];
    return named ?? (inFile.length === 1 ? inFile[0] : section?.trigger.kind === "function" ? section : undefined);
  }

  triggered(name: string): readonly LinkedSection[] {
    return this.find(`trigger ${name}`);
  }

  /** A UCI action, by id or name. */
  action(name: string): LinkedSection | undefined {
    return this.find(`action id ${name}`)[0] ?? this.find(`action ${name.toLowerCase()}`)[0];
  }

  /** A ChatGames set, as `file:key.path`. */
  set(name: string): LinkedSection | undefined {
    return this.find(`set ${name.replace(/\.ya?ml(?=:)/i, "").toLowerCase()}`)[0];
  }

  /** A UCI item, by id or name. */
  item(name: string): CustomItem | undefined {
    const items = this.modules.flatMap(({ item }) => item ?? []);
    return (
      items.find(({ id }) => String(id) === name) ??
      items.find((item) => item.name.toLowerCase() === name.toLowerCase())
    );
  }
}

function keysOf({ name, trigger, module }: LinkedSection): string[] {
  const lower = name.toLowerCase();
  if (trigger.kind === "action") return [`action ${lower}`, `action id ${trigger.id}`];
  if (trigger.kind === "set") return [`set ${lower}`];
  if (trigger.kind === "callback" || trigger.kind === "item") return [];
  const keys = [`script ${lower}`, `file ${module.name.toLowerCase()}`];
  if (trigger.kind === "function") keys.push(`function ${trigger.name.toLowerCase()}`);
  if (trigger.kind === "trigger") keys.push(`trigger ${trigger.name}`);
  return keys;
}
