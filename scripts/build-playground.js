// Makes the playground: one page with its style, its script, its worker and some examples inside.
import { build } from "esbuild";
import { readFileSync } from "node:fs";
import { FOR_BROWSERS, licencesIn } from "./bundling.js";

const EXAMPLES = [
  "welcome.ser",
  "medic.ser",
  "bounty.ser",
  "welcome.scenario.yml",
  "bounty.scenario.yml",
  "items/bloodPact.yml",
  "items/pactFulfilled.yml",
  "items/lowHealthWarning.ser",
  "chatgames/trivia.yml",
  "chatgames/trivia.scenario.yml",
];

async function bundle(entry, define) {
  const options = { ...FOR_BROWSERS, minify: true, write: false, metafile: true, legalComments: "none" };
  const { outputFiles, metafile } = await build({
    ...options,
    entryPoints: [`editor/playground/${entry}`],
    define: { ...options.define, ...define },
  });
  return { text: outputFiles[0].text, metafile };
}

export async function playgroundPage() {
  const [worker, style] = await Promise.all([bundle("worker/main.ts"), bundle("page/page.css")]);
  const script = await bundle("page/main.ts", { WORKER_SOURCE: JSON.stringify(worker.text) });
  const files = Object.fromEntries(EXAMPLES.map((path) => [path, readFileSync(`examples/${path}`, "utf8")]));
  const licences = licencesIn(worker.metafile, script.metafile).replaceAll("--", "- -");
  // Inside a script element, "<!--" changes how its end is found.
  const code = script.text.replaceAll("<!--", "\\x3C!--");
  return readFileSync("editor/playground/page/page.html", "utf8")
    .replace("</html>", () => `</html>\n<!-- The licences of the libraries in this page.\n\n${licences} -->`)
    .replace('type="application/json">', (opener) => opener + JSON.stringify(files).replaceAll("<", "\\u003c"))
    .replace("<style>", (opener) => opener + style.text)
    .replace("<script>", (opener) => opener + code);
}
