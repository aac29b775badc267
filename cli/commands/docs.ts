import { meant, NameSearch } from "../../compiler/hints/search.js";
import { allTopics, findTopics, type Topic } from "../../editor/reference/topics.js";
import { standardLibrary } from "../../games/library.js";
import { nearest } from "../../runtime/nearest.js";
import { STEP_HELP } from "../../sim/scenario/help.js";
import { TRACE_KINDS } from "../../sim/trace-kinds.js";
import { err, out, safe, table } from "../output/terminal.js";
import { declaredMethods, type SourceOptions } from "../project.js";

const WIDTH = 100;
const LANGUAGES = { ser: "SER ", uci: "UCI ", chatgames: "ChatGames " };

const LISTS = new Map<string, (topic: Topic) => boolean>([
  ["methods", ({ kind, language }) => kind === "method" && language === "ser"],
  ["keywords", ({ kind }) => kind === "keyword" || kind === "flag"],
  ["events", ({ kind }) => kind === "event"],
  ["properties", ({ kind, language }) => kind === "property" && language === "ser"],
  ["enums", ({ kind }) => kind === "enum"],
  ["uci", ({ kind, language }) => kind !== "type" && language === "uci"],
  ["chatgames", ({ language }) => language === "chatgames"],
  ["diagnostics", ({ kind }) => kind === "diagnostic"],
]);

function printWrapped(text: string, indent: string): void {
  for (const line of safe(text).match(new RegExp(`\\S.{0,${WIDTH - indent.length}}(?=\\s|$)|\\S+`, "g")) ?? [])
    out.line(indent + line);
}

function printRows(rows: readonly (readonly string[])[]): void {
  for (const line of table(rows.map((row) => row.map(safe)))) out.line(`  ${line}`);
}

function printTopic({ kind, name, language, usage, summary, parts, notes }: Topic): void {
  const noun =
    kind === "method" && language !== "ser"
      ? language === "uci"
        ? "command"
        : "action"
      : name[0] === "@"
        ? "variable"
        : kind;
  out.line(`${out.paint("bold", safe(name))}  ${out.paint("dim", `${language ? LANGUAGES[language] : ""}${noun}`)}`);
  printWrapped(summary, "  ");
  out.line();
  if (usage !== name)
    for (const line of [...usage.split("\n"), ""]) out.line(line && `    ${out.paint("cyan", safe(line))}`);
  printRows(parts);
  for (const note of notes) printWrapped(note, "  ");
  if (parts.length + notes.length > 0) out.line();
}

const MOST_RESULTS = 10;
const WORTH_SHOWING = 0.3;

/** The search that gives the hints, on all that the reference has. */
function printSearch(words: string, topics: readonly Topic[]): number {
  const best = (among: readonly Topic[]): string[] =>
    new NameSearch(among).rank(words).flatMap(([name, score]) => (score >= WORTH_SHOWING ? name : []));
  // Most people look for something to do, and a common word has many events.
  const methods = topics.filter(({ kind, language }) => kind === "method" && language === "ser");
  const likely = meant(words, topics).slice(0, 1);
  const names = [
    ...new Set([...meant(words, methods), ...likely, ...best(methods).slice(0, 5), ...best(topics)]),
  ].slice(0, MOST_RESULTS);
  if (names.length === 0) {
    err.line(`serc: Nothing is called ${safe(words)}, or is about that. 'serc docs' lists the methods.`);
    return 2;
  }
  out.line(`Nothing is called ${safe(words)}. These come closest:`);
  printRows(
    names.map((name) => [
      name,
      [...methods, ...topics].find((topic) => topic.name === name)?.summary.split(/(?<=\.) /)[0] ?? "",
    ]),
  );
  return 0;
}

function printList(topics: readonly Topic[]): void {
  for (const group of new Set(topics.map((topic) => topic.group))) {
    out.line(out.paint("bold", group));
    printWrapped(
      topics
        .filter((topic) => topic.group === group)
        .map(({ name }) => name)
        .join(", "),
      "  ",
    );
  }
}

export async function docs(name: string, options: SourceOptions): Promise<number> {
  const topics = allTopics(standardLibrary().with(await declaredMethods(options)));
  const list = LISTS.get(name || "methods");
  if (list) printList(topics.filter(list));
  else if (name === "scenarios") STEP_HELP.split("\n").forEach((line) => out.line(line));
  else if (name === "trace") printRows(Object.entries(TRACE_KINDS).sort());
  else {
    const found = findTopics(topics, name.replace(/\s*(->|::)\s*/, "."));
    found.forEach(printTopic);
    if (found.length > 0) return 0;
    const names = [...LISTS.keys(), "scenarios", "trace", ...topics.map((topic) => topic.name)];
    const isSlip = !new NameSearch(topics).knowsWordsOf(name);
    const respelt = isSlip ? nearest(name, names, 2) : undefined;
    if (respelt === undefined) return printSearch(name, topics);
    err.line(`serc: Nothing is called ${safe(name)}. The closest one is ${respelt}.`);
    return 2;
  }
  if (name === "")
    out.line(
      `\n'serc docs NAME' explains one. Further lists: ${[...LISTS.keys(), "scenarios", "trace"].slice(1).join(", ")}.`,
    );
  return 0;
}
