// Scenario results as the XML that CI services show.

import type { Failure } from "../../sim/scenario/run.js";
import { safe } from "./terminal.js";

interface Result {
  readonly file: string;
  readonly failures: readonly Failure[];
  readonly warnings: readonly string[];
}

const escaped = (text: string): string =>
  safe(text).replace(/[<>&"'\ufffe\uffff]|\p{Cs}/gu, (character) =>
    character < "\x7f" ? `&#${character.charCodeAt(0)};` : "\ufffd",
  );

function testCase({ file, failures, warnings }: Result): string[] {
  const lines = failures.flatMap((failure) => [
    `${failure.file}:${failure.line} ${failure.message}`,
    ...failure.details,
  ]);
  return [
    `    <testcase classname="serc" name="${escaped(file)}" file="${escaped(file)}">`,
    ...(failures.length > 0
      ? [`      <failure message="${escaped(lines[0])}">${lines.map(escaped).join("\n")}</failure>`]
      : []),
    ...(warnings.length > 0 ? [`      <system-out>${warnings.map(escaped).join("\n")}</system-out>`] : []),
    "    </testcase>",
  ];
}

export function junit(results: readonly Result[]): string {
  const counts = `tests="${results.length}" failures="${results.filter(({ failures }) => failures.length > 0).length}"`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${counts}>`,
    `  <testsuite name="scenarios" ${counts}>`,
    ...results.flatMap(testCase),
    "  </testsuite>",
    "</testsuites>",
  ].join("\n");
}
