import type { DatabaseHost } from "../../../games/scpsl/databases/host.js";
import type { Database, StoredValue } from "../../../games/scpsl/databases/model.js";
import { ScriptError } from "../../../runtime/errors.js";
import { quote } from "../../../runtime/values/show.js";
import { checkCollectionLength } from "../../../runtime/values/value.js";
import { pathIn, withFile } from "../../data-folder.js";
import { plain } from "../../world/core.js";
import type { World } from "../../world/world.js";
import { fromEntry, parseEntries, printEntries, RESERVED_KEYS, toEntry, type Entries } from "./format.js";

class SimDatabase implements Database {
  private entries: Entries = new Map();
  /** The file as it was last read or written. */
  private text: string | undefined;
  private readonly path: string;

  constructor(
    private readonly world: World,
    private readonly name: string,
  ) {
    this.path = pathIn("Databases", name, ".json");
  }

  /** Takes up the file's contents. False if there is no file. */
  load(): boolean {
    const text = withFile("read", this.path, () => this.world.options.data?.read(this.path));
    if (text === undefined) return false;
    if (text !== this.text) this.entries = parseEntries(text, this.path);
    this.text = text;
    return true;
  }

  /** Loads first, since somebody may have edited or damaged the file meanwhile. A failed write changes nothing. */
  save(change?: (entries: Entries) => void): void {
    const { data } = this.world.options;
    if (!data) return change?.(this.entries);
    const readAndWrite = (): void => {
      this.load();
      const entries = new Map(this.entries);
      change?.(entries);
      const text = printEntries(entries);
      withFile("save", this.path, () => data.write(this.path, text));
      [this.entries, this.text] = [entries, text];
    };
    if (data.exclusively) withFile("save", this.path, () => data.exclusively?.(this.path, readAndWrite));
    else readAndWrite();
  }

  has(key: string): boolean {
    return this.entries.has(key) && !RESERVED_KEYS.has(key);
  }

  get(key: string): StoredValue | undefined {
    const entry = this.entries.get(key);
    if (!entry || RESERVED_KEYS.has(key)) return undefined;
    const value = fromEntry(entry, this.world.players);
    if (value !== undefined) return value;
    throw new ScriptError(
      `The entry ${quote(key)} in ${this.path} is damaged, or of a type that serc cannot read. DB.Add replaces it.`,
    );
  }

  set(key: string, value: StoredValue): void {
    if (RESERVED_KEYS.has(key))
      throw new ScriptError(`The key ${quote(key)} would make the file unreadable for a real server. Choose another.`);
    if (!this.entries.has(key)) checkCollectionLength(this.entries.size + 1);
    this.save((entries) => entries.set(key, toEntry(value)));
    this.world.record("databaseSet", { database: this.name, key, value: plain(value) });
  }

  remove(key: string): void {
    if (!this.has(key)) return;
    this.save((entries) => entries.delete(key));
    this.world.record("databaseRemove", { database: this.name, key });
  }
}

/** Databases outlast the round, with a data folder or without. */
export class Databases {
  private readonly opened = new Map<string, SimDatabase>();

  constructor(private readonly world: World) {}

  open(name: string): Database | null {
    const known = this.opened.get(name);
    if (known) return known;
    const database = new SimDatabase(this.world, name);
    const hasFile = database.load();
    if (!hasFile) return null;
    this.opened.set(name, database);
    return database;
  }

  create(name: string): void {
    const existing = this.open(name);
    if (existing) return;
    const database = new SimDatabase(this.world, name);
    database.save();
    this.opened.set(name, database);
    this.world.record("databaseCreate", { database: name });
  }
}

export function databaseHost(world: World): DatabaseHost {
  const databases = world.part(Databases);

  return {
    openDatabase: (name) => databases.open(name),
    createDatabase: (name) => databases.create(name),
  };
}
