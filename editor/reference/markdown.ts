import { TRACE_KINDS, type TraceKind } from "../../sim/trace-kinds.js";
import type { Topic } from "./topics.js";
import { TRACE_MEANINGS } from "./trace-meanings.js";

export const escaped = (text: string): string => text.replace(/[|*<_]/g, "\\$&");
const code = (text: string): string => `\`${text.replaceAll("|", "\\|")}\``;

/** For an editor's hover. */
export function topicAsMarkdown({ usage, summary, parts, notes }: Topic): string {
  const list = parts.map(([name, text]) => `- ${code(name)}: ${escaped(text)}`).join("\n");
  return [`\`\`\`\n${usage}\n\`\`\``, escaped(summary), list, escaped(notes.join(" "))].filter(Boolean).join("\n\n");
}

function row({ kind, name, usage, summary, parts, notes }: Topic): string {
  const details = parts.map(([part, text]) => `${code(part)}: ${escaped(text)}`).join("<br>");
  const words = kind === "diagnostic" ? summary : [summary, ...notes].join(" ");
  return `| ${code(kind === "diagnostic" || kind === "event" ? name : usage)} | ${[escaped(words), details].filter(Boolean).join("<br>")} |`;
}

function page(title: string, topics: readonly Topic[]): string {
  const groups = [...new Set(topics.map(({ group }) => group))].map((group) =>
    [
      `## ${group}`,
      "",
      "| Name | Meaning |",
      "| --- | --- |",
      ...topics.filter((topic) => topic.group === group).map(row),
    ].join("\n"),
  );
  return `# ${title}\n\n<!-- Written by npm run docs. -->\n\n\`serc docs NAME\` prints one entry.\n\n${groups.join("\n\n")}\n`;
}

const TRACE_LEAD = `# Trace records

<!-- Written by npm run docs. -->

The trace is the list of everything that happened in the simulator. \`serc run\` prints it, and a [scenario](../scenarios.md)
checks it with \`saw\` and \`never\`. Each record has a \`kind\`, a \`time\` in seconds, and a \`source\`: the script's line, or
\`server\`. Of the other fields, one that does not apply is left out.

- \`player\` is a nickname, and \`to\` a list of them.
- \`duration\` is in seconds.
- For rooms and doors, \`target\` is \`all\`, a zone, or names separated by commas.
- \`customId\` is the id of a UCI item.

| Kind | Fields | Meaning |
| --- | --- | --- |
`;

function tracePage(): string {
  const rows = Object.entries(TRACE_KINDS)
    .sort()
    .map(
      ([kind, fields]) =>
        `| \`${kind}\` | ${fields.replace(/\w+/g, "`$&`")} | ${TRACE_MEANINGS[kind as TraceKind]} |\n`,
    );
  return TRACE_LEAD + rows.join("");
}

/** The pages of docs/reference/, by file name. */
export function referencePages(topics: readonly Topic[]): Record<string, string> {
  const only = (kinds: string, language?: string): Topic[] =>
    topics.filter((topic) => kinds.includes(topic.kind) && (!language || topic.language === language));
  return {
    "ser-methods.md": page("SER keywords, flags and methods", [...only("keyword flag"), ...only("method", "ser")]),
    "ser-properties.md": page("SER properties", only("property", "ser")),
    "events.md": page("Events", only("event")),
    "enums.md": page("Enums", only("enum")),
    "uci.md": page("UCI commands and members", only("method property", "uci")),
    "chatgames.md": page("ChatGames actions", only("method", "chatgames")),
    "trace.md": tracePage(),
    "diagnostics.md": page("Diagnostics", only("diagnostic")),
  };
}
