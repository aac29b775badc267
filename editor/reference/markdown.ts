import { TRACE_KINDS } from "../../sim/trace-kinds.js";
import type { Topic } from "./topics.js";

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
  return `# ${title}\n\nGenerated from the declarations by \`npm run docs\`. \`serc docs NAME\` prints one entry.\n\n${groups.join("\n\n")}\n`;
}

/** The pages of docs/reference/, by file name. */
function tracePage(): string {
  const rows = Object.entries(TRACE_KINDS)
    .sort()
    .map(([kind, fields]) => `| \`${kind}\` | ${fields.replace(/\w+/g, "`$&`")} |`);
  const lead = "Each record also has `time`, `kind` and `source`. A field that does not apply is left out.";
  return ["# Trace records", "", lead, "", "| Kind | Fields |", "| --- | --- |", ...rows, ""].join("\n");
}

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
