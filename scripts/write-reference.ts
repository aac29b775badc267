import { mkdirSync, writeFileSync } from "node:fs";
import { referencePages } from "../cli/reference/markdown.js";
import { allTopics } from "../cli/reference/topics.js";
import { standardLibrary } from "../games/library.js";

mkdirSync("docs/reference", { recursive: true });
for (const [name, page] of Object.entries(referencePages(allTopics(standardLibrary())))) {
  writeFileSync(`docs/reference/${name}`, page);
}
