// Compiles each grammar/*/*.ne to a TypeScript module beside it.
import { execFileSync } from "node:child_process";
import { readdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

const nearleyc = createRequire(import.meta.url).resolve("nearley/bin/nearleyc.js");
const folder = fileURLToPath(new URL("../grammar/", import.meta.url));

for (const file of readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".ne"))) {
  const parser = execFileSync(process.execPath, [nearleyc, folder + file], { encoding: "utf8" });
  // nearley writes its actions without types; the builders that they call are typed.
  writeFileSync(folder + file.replace(/\.ne$/, ".generated.ts"), `// @ts-nocheck\n${parser}`);
}
