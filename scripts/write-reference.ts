import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { withFindings } from "../editor/reference/differences.js";
import { eventTypes } from "../editor/reference/event-types.js";
import { referencePages } from "../editor/reference/markdown.js";
import { allTopics } from "../editor/reference/topics.js";
import { schemaFiles } from "../editor/schemas.js";
import { standardLibrary } from "../games/library.js";

mkdirSync("docs/reference", { recursive: true });
for (const [name, page] of Object.entries(referencePages(allTopics(standardLibrary())))) {
  writeFileSync(`docs/reference/${name}`, page);
}
writeFileSync("docs/differences.md", withFindings(readFileSync("docs/differences.md", "utf8")));

mkdirSync("schemas", { recursive: true });
for (const [name, text] of Object.entries(schemaFiles())) writeFileSync(`schemas/${name}`, text);
writeFileSync("games/event-types.ts", eventTypes(standardLibrary()));
