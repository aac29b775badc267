import * as read from "../../files/yaml-fields.js";
import { toData, YamlError, type YamlNode } from "../../files/yaml.js";
import { ENUMS } from "../../games/scpsl/enums.js";
import { suggest } from "../../runtime/nearest.js";
import { plural } from "../../runtime/values/show.js";
import { readDuration } from "../../runtime/values/words.js";
import { TRACE_KINDS } from "../trace-kinds.js";
import { withoutTags, type TraceRecord } from "../trace.js";
import type { ScenarioDraft, Step } from "./draft.js";
import { Unmet } from "./stage.js";

const SHOWN = 5;
const PLAYER_FIELDS = ["to", "player", "attacker"];

function fits(actual: unknown, wanted: unknown): boolean {
  if (Array.isArray(wanted))
    return (
      Array.isArray(actual) &&
      actual.length === wanted.length &&
      wanted.every((each, index) => fits(actual[index], each))
    );
  if (typeof wanted !== "object" || wanted === null)
    return typeof actual === "object" ? actual === wanted : actual !== undefined && String(actual) === String(wanted);
  return (
    typeof actual === "object" &&
    actual !== null &&
    Object.entries(wanted).every(([key, each]) => fits((actual as Record<string, unknown>)[key], each))
  );
}

function flow(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(flow).join(", ")}]`;
  if (typeof value === "object" && value !== null)
    return `{ ${Object.entries(value)
      .map(([key, each]) => `${key}: ${flow(each)}`)
      .join(", ")} }`;
  return typeof value === "string" && !/^[\w.:/-]+$/.test(value)
    ? JSON.stringify(value.length > 300 ? `${value.slice(0, 300)}…` : value)
    : String(value);
}

/** A record without `text`, such as a request's, is searched in its other fields. */
function textsIn(record: TraceRecord): string[] {
  if (record.text !== undefined && record.body === undefined) return [record.text, withoutTags(record.text)];
  return Object.entries(record).flatMap(([key, value]) =>
    typeof value === "string" && key !== "kind" && key !== "source" ? value : [],
  );
}

/** A value that no record can have would make a `never` pass whatever happens. */
function wantedValue(name: string, kind: string | undefined, node: YamlNode, script: ScenarioDraft): unknown {
  if (name === "to" && node.kind === "list") return node.items.map((each) => wantedValue(name, kind, each, script));
  if (node.kind !== "scalar") return toData(node);
  if (name === "text" || name === "contains") return node.text.replaceAll("<br>", "\n");
  if (name === "time" || name === "duration") {
    const ms = readDuration(node.text);
    return ms === undefined ? read.number(node, `'${name}'`) : ms / 1000;
  }
  if (name === "item") return read.choice(node, "item type", ENUMS.ItemType);
  if (name === "role" && kind && !kind.startsWith("customRole")) return read.choice(node, "role", ENUMS.RoleTypeId);
  if (!PLAYER_FIELDS.includes(name)) return toData(node);
  // Scripts can add dummies, and players may join later, so another name is only judged when the step comes.
  const names = [...script.players];
  const plain = node.text.replace(/^@/, "").toLowerCase();
  return names.includes(node.text) ? node.text : (names.find((each) => each.toLowerCase() === plain) ?? node.text);
}

/** A `saw` or `never`. It looks at each record as it is made, so a long run needs no trace in memory. */
export class Pattern {
  /** Its step has yet to come, and the mark that it looks after has passed. */
  isWatching: boolean;
  private match: TraceRecord | undefined;
  private matches = 0;
  /** The players that it names, and who have not joined. */
  private readonly strangers: Set<string>;
  private readonly similar: TraceRecord[] = [];

  constructor(
    private readonly fields: Readonly<Record<string, unknown>>,
    readonly isWanted: boolean,
    private readonly times: number | undefined,
    private readonly after: string | undefined,
    /** How often its step has yet to come. */
    private turns: number,
  ) {
    this.isWatching = after === undefined;
    this.strangers = new Set(PLAYER_FIELDS.flatMap((field) => fields[field] ?? []).map(String));
  }

  passMark(name: string): void {
    if (name !== this.after || this.turns === 0) return;
    this.isWatching = true;
    this.match = undefined;
    this.matches = this.similar.length = 0;
  }

  /** Whether the record matches. */
  watch(record: TraceRecord): boolean {
    const matches = Object.entries(this.fields).every(([key, wanted]) => {
      if (key === "contains") return textsIn(record).some((text) => text.includes(String(wanted)));
      if (key === "text") return [record.text, record.text && withoutTags(record.text)].includes(wanted as string);
      return key === "to"
        ? [wanted].flat().every((name) => record.to?.includes(String(name)))
        : fits(record[key], wanted);
    });
    if (record.kind === "join") this.strangers.delete(record.player as string);
    this.matches += Number(matches);
    if (matches) this.match ??= record;
    else if ((this.fields.kind ?? record.kind) === record.kind) this.similar.push(record);
    if (this.similar.length > SHOWN) this.similar.shift();
    return matches;
  }

  conclude(players: ReadonlySet<string>): void {
    this.turns--;
    this.isWatching = this.turns > 0;
    const stranger = [...this.strangers].find((name) => !players.has(name));
    if (stranger !== undefined && !this.match)
      throw new Unmet(`There is no player called '${stranger}'. ${suggest(stranger, [...players])}`, []);
    if (this.times !== undefined && (this.match || this.times === 0)) {
      if (this.matches === this.times) return;
      throw new Unmet(`This happened ${plural(this.matches, "time")}, not ${this.times}.`, [
        `expected: ${flow(this.fields)}`,
      ]);
    }
    if (this.isWanted === (this.match !== undefined)) return;
    if (this.match)
      throw new Unmet("This happened, though it never should.", [
        `never:    ${flow(this.fields)}`,
        `happened: ${flow(this.match)}`,
      ]);
    const happened =
      this.similar.length > 0
        ? this.similar.map(flow)
        : [`no record${this.fields.kind ? ` of the kind ${this.fields.kind}` : ""}`];
    throw new Unmet("This did not happen.", [
      `expected: ${flow(this.fields)}`,
      ...happened.map((each) => `happened: ${each}`),
      ...(this.fields.kind === "error"
        ? ["The method Error gives no error record, but { kind: reply, isError: true }."]
        : []),
    ]);
  }
}

export function patternStep(node: YamlNode, script: ScenarioDraft, isWanted: boolean): Step["perform"] {
  const entries = read.entries(node, isWanted ? "'saw'" : "'never'");
  if (entries.length === 0)
    throw new YamlError(
      "This needs at least one field to look for.",
      node,
      "For example: { kind: broadcast, to: ada }",
    );
  const kindNode = entries.find(({ key }) => key.text === "kind")?.value;
  const kind =
    kindNode && read.choice(kindNode, "kind of record", Object.keys(TRACE_KINDS) as (keyof typeof TRACE_KINDS)[]);
  // A misspelt field would make a `never` pass whatever happens.
  const known = [
    "kind",
    "time",
    "source",
    "contains",
    "after",
    ...(isWanted ? ["times"] : []),
    ...new Set((kind ? TRACE_KINDS[kind] : Object.values(TRACE_KINDS).join(" ")).split(" ")),
  ];
  const { times, after, ...fields } = Object.fromEntries(
    entries.map(({ key, value }) => {
      const name = read.choice(key, kind ? `field of ${kind}` : "field", known);
      if (name === "after" && script.marks.size === 0)
        throw new YamlError(
          "'after' names a mark, and there is none above.",
          value,
          `Add the step '- mark: ${read.text(value, "'after'")}' where the check should start to look.`,
        );
      if (name === "after") return [name, read.choice(value, "mark", [...script.marks])];
      if (name === "times") return [name, read.number(value, "'times'", 0)];
      return [name, name === "kind" ? kind : wantedValue(name, kind, value, script)];
    }),
  );
  const pattern = new Pattern(
    fields,
    isWanted,
    times as number | undefined,
    after as string | undefined,
    script.repeats,
  );
  script.patterns.push(pattern);
  return () => pattern.conclude(script.players);
}
