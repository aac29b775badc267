// docs/differences.md. Its main tables are the findings themselves, so the page cannot disagree with `serc check`.
import { CATALOGUE } from "../../compiler/diagnostics/catalogue.js";
import type { Finding, Presence } from "../../compiler/diagnostics/finding.js";
import { escaped } from "./markdown.js";

const PRESENCE: Record<Presence, string> = { yes: "Yes", likely: "Probably", doubtful: "Doubtful", no: "No" };

export function describeFinding({ released, next, evidence, needsSafeScripts }: Finding): string {
  const how = evidence === "observed" ? "It was seen in the real plugin" : "It was read in the plugin's source";
  const when = needsSafeScripts ? ", and only happens with SafeScripts on" : "";
  return `${how}${when}. On a released server: ${PRESENCE[released].toLowerCase()}. On the next: ${PRESENCE[next].toLowerCase()}.`;
}

function findingsTable(wanted: (finding: Finding) => boolean): string {
  const rows = [...CATALOGUE.values()].flatMap(({ code, finding }) => {
    if (!finding || !wanted(finding)) return [];
    const { does, instead, released, next, evidence } = finding;
    const cells = [
      `\`${code}\``,
      escaped(`${does[0].toUpperCase()}${does.slice(1)}.`),
      escaped(instead),
      PRESENCE[released],
      PRESENCE[next],
      evidence === "observed" ? "Observed" : "Read",
    ];
    return `| ${cells.join(" | ")} |`;
  });
  const head = "| Code | What the plugin does | What works there | Released | Next | Evidence |";
  return [head, "| --- | --- | --- | --- | --- | --- |", ...rows].join("\n");
}

const TABLES: Record<string, (finding: Finding) => boolean> = {
  refusals: ({ plugin, refuses }) => plugin === "SER" && refuses,
  differences: ({ plugin, refuses, needsSafeScripts }) => plugin === "SER" && !refuses && !needsSafeScripts,
  "safe-scripts": ({ needsSafeScripts }) => needsSafeScripts === true,
  uci: ({ plugin }) => plugin === "UCI",
};

/** Rewrites the table under each `<!-- findings: NAME -->` line of the page. */
export function withFindings(page: string): string {
  return page.replace(
    /^(<!-- findings: (\S+) -->)\n\n(?:\|.*\n)*/gm,
    (_, mark: string, name: string) => `${mark}\n\n${findingsTable(TABLES[name])}\n`,
  );
}
