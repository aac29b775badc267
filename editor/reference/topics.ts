// The reference, made from the declarations. `serc docs`, the editor's hover and the generated pages all show these.
import { paramLabel, usage } from "../../compiler/check/signature.js";
import { CATALOGUE } from "../../compiler/diagnostics/catalogue.js";
import { FLAGS } from "../../compiler/front/ser/flag-table.js";
import { KEYWORD_HELP } from "../../compiler/front/ser/keywords.js";
import { rootNames, uciEvents } from "../../compiler/front/uci/roots.js";
import type { GameEvent } from "../../runtime/declare/event.js";
import { eventVariables } from "../../runtime/declare/event.js";
import type { Library } from "../../runtime/declare/library.js";
import type { Member, MemberTable } from "../../runtime/declare/member.js";
import { bareName, type Method } from "../../runtime/declare/method.js";
import type { Param } from "../../runtime/declare/param.js";
import { describeType } from "../../runtime/declare/types.js";
import type { Language } from "../../runtime/engine/module.js";
import { showDuration } from "../../runtime/values/show.js";
import { describeFinding } from "./differences.js";

export type TopicKind = "method" | "event" | "property" | "type" | "enum" | "keyword" | "flag" | "diagnostic";

export interface Topic {
  readonly kind: TopicKind;
  readonly name: string;
  /** Further names that find it. */
  readonly aliases?: readonly string[];
  readonly language?: Language;
  /** The heading that it is listed under. */
  readonly group: string;
  /** How it is written. */
  readonly usage: string;
  readonly summary: string;
  /** Its arguments, variables or members, each with a description. */
  readonly parts: readonly (readonly [string, string])[];
  readonly notes: readonly string[];
}

const TOO_NEW = "A released server does not have it yet.";
const MOST_CHOICES = 16;

export function describeParam(param: Param): string {
  const { expects, choices, default: fallback, accepts, wildcard } = param;
  const listed =
    choices && choices.length <= MOST_CHOICES
      ? `${/^one of its/.test(expects) ? "one of" : expects}: ${choices.join(", ")}`
      : expects;
  const isSaid =
    fallback !== undefined &&
    fallback !== "" &&
    fallback !== Infinity &&
    !(accepts[0] === "duration" && fallback === 0);
  const shown =
    accepts[0] === "duration"
      ? showDuration(Number(fallback))
      : Array.isArray(fallback)
        ? fallback.join("|")
        : choices
          ? fallback
          : JSON.stringify(fallback);
  return `${listed}${wildcard && !expects.includes("random") ? ", or * for all" : ""}${isSaid ? `; by default ${shown}` : ""}`;
}

const partsOf = (params: readonly Param[]): Topic["parts"] =>
  params.map((param) => [paramLabel(param), describeParam(param)]);
const present = (notes: readonly (string | false | undefined)[]): string[] =>
  notes.filter((note) => typeof note === "string");

export function methodTopic(method: Method, group: string, library: Library): Topic {
  const { name, params, returns, waits, plugin, portable, summary } = method;
  const earlier = [...library.renamed].filter(([, current]) => current === name).map(([old]) => old);
  const language = name.startsWith("uci:") ? "uci" : name.startsWith("chat:") ? "chatgames" : "ser";
  const notes = present([
    returns !== "none" && name[0] !== "@" && `Returns ${describeType(returns)}.`,
    waits && "The script waits for it.",
    method.since && TOO_NEW,
    plugin && `A real server needs the plugin ${plugin}.`,
    earlier.length > 0 && `Earlier called ${earlier.join(" or ")}.`,
    portable && `The real plugin lacks it today; there, write ${portable}.`,
  ]);
  return {
    kind: "method",
    name: bareName(name),
    aliases: earlier,
    language,
    group,
    usage: usage(name, params, method.style),
    summary,
    parts: partsOf(params),
    notes,
  };
}

export function eventTopic(event: GameEvent, library: Library): Topic {
  const { name, group, summary, cancellable } = event;
  const isUci = uciEvents(library).byKey.has(`On${name}`);
  const parts = eventVariables(event).map(({ name: variable, type, optional, portable }) => {
    return [
      variable,
      `${describeType(type)}${optional ? "; may be absent" : ""}${portable ? "; not on a real server" : ""}`,
    ] as const;
  });
  const notes = present([
    cancellable && "It can be cancelled.",
    isUci && `In UCI it is On${name}, with ${rootNames({ event, library }).join(", ")}.`,
  ]);
  return {
    kind: "event",
    name,
    aliases: isUci ? [`On${name}`] : [],
    group,
    usage: `!-- ${event.flag ?? "OnEvent"} ${event.nameInFlag ?? name}`,
    summary,
    parts,
    notes,
  };
}

function ownerName({ owner, classNames }: MemberTable): string {
  const plain = classNames?.[0] ?? owner.replace(/^ref:/, "").replace(/^ref$/, "Reference").replace(/^any$/, "Value");
  return plain[0].toUpperCase() + plain.slice(1);
}

export function memberTopic(
  table: MemberTable,
  name: string,
  { type, summary, params, setter, portable, since }: Member,
): Topic {
  const owner = ownerName(table);
  const written =
    table.space === "ser"
      ? `${owner} -> ${name}`
      : params
        ? usage(`${owner}::${name}`, params, "call")
        : `${owner}.${name}`;
  const notes = present([
    type !== "none" && `Gives ${describeType(type)}.`,
    setter && (setter.since ? "It can be set, but not on a released server." : "It can be set."),
    since && TOO_NEW,
    portable && `The real plugin lacks it today; there, write ${portable}.`,
  ]);
  return {
    kind: "property",
    name,
    aliases: [`${owner}.${name}`],
    language: table.space,
    group: owner,
    usage: written,
    summary,
    parts: partsOf(params ?? []),
    notes,
  };
}

function tableTopics(table: MemberTable): Topic[] {
  const members = Object.entries(table.members)
    .filter(([name]) => /^\w/.test(name))
    .map(([name, member]) => memberTopic(table, name, member));
  const name = ownerName(table);
  const summary = table.classNames
    ? `The members of the class ${name} in UCI.`
    : `The ${table.space === "ser" ? "properties" : "members"} of ${describeType(table.owner)} in ${table.space.toUpperCase()}.`;
  const parts = members.map((member) => [member.name, member.summary] as const);
  return [
    {
      kind: "type",
      name,
      aliases: table.classNames,
      language: table.space,
      group: name,
      usage: name,
      summary,
      parts,
      notes: [],
    },
    ...members,
  ];
}

function exampleOf(example: string | Readonly<Record<string, string>>): string {
  const lines =
    typeof example === "string"
      ? example
      : Object.entries(example)
          .map(([file, text]) => `# ${file}\n${text}`)
          .join("\n\n");
  return lines.replace(/^(.{80}).+$/gm, "$1…").replaceAll("\0", "\\0");
}

export function allTopics(library: Library): Topic[] {
  const plain = { parts: [], notes: [] };
  return [
    ...library.groups
      .filter(({ refinesArguments }) => !refinesArguments)
      .flatMap(({ group, methods = [] }) =>
        methods.filter(({ name }) => !name.includes("::")).map((method) => methodTopic(method, group, library)),
      ),
    ...[...library.events.values()].map((event) => eventTopic(event, library)),
    ...[...KEYWORD_HELP].map(([name, [written, summary]]): Topic => ({
      kind: "keyword",
      name,
      language: "ser",
      group: "Keywords",
      usage: written,
      summary,
      ...plain,
    })),
    ...Object.entries(FLAGS).map(([name, { usage: written, summary, options }]): Topic => {
      const parts = Object.entries(options).map(([option, text]) => [`-- ${option}`, text] as const);
      return {
        kind: "flag",
        name,
        aliases: Object.keys(options),
        language: "ser",
        group: "Flags",
        usage: `!-- ${written}`,
        summary,
        parts,
        notes: [],
      };
    }),
    ...library.tables.flatMap(tableTopics),
    ...[...library.enums].sort().map(([name, members]): Topic => ({
      kind: "enum",
      name,
      group: "Enums",
      usage: name,
      summary: `${members.join(", ")}.`,
      ...plain,
    })),
    ...[...CATALOGUE.values()].map(({ code, severity, explanation, example, finding }): Topic => {
      const notes = present([
        finding
          ? describeFinding(finding)
          : `It is ${severity === "error" ? "an error" : "a warning"}, raised by the example above.`,
        severity === "warning" && `To silence it, put '# serc-ignore ${code}' on the line or above it.`,
      ]);
      return {
        kind: "diagnostic",
        name: code,
        group: finding ? "What a real server does" : severity === "error" ? "Errors" : "Warnings",
        usage: example === undefined ? code : exampleOf(example),
        summary: explanation,
        parts: [],
        notes,
      };
    }),
  ];
}

/** Those of exactly this name, or else those that have it in another case. */
export function findTopics(topics: readonly Topic[], wanted: string): Topic[] {
  const named = (test: (name: string) => boolean): Topic[] =>
    topics.filter(({ name, aliases = [] }) => [name, ...aliases].some(test));
  const exact = named((name) => name === wanted);
  return exact.length > 0 ? exact : named((name) => name.toLowerCase() === wanted.toLowerCase());
}
