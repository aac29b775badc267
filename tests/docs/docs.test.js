import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { withFindings } from "../../editor/reference/differences.js";
import { CATALOGUE } from "../../compiler/diagnostics/catalogue.js";
import { referencePages } from "../../editor/reference/markdown.js";
import { allTopics } from "../../editor/reference/topics.js";
import { yamlFrontEnd } from "../../compiler/front/yaml.js";
import { analyse } from "../../compiler/project.js";
import { readScripts } from "../../files/find.js";
import { isScenario } from "../../files/names.js";
import { standardLibrary } from "../../games/library.js";
import { formatCount, LIMITS } from "../../runtime/limits.js";
import { project, SERC, testWithShell } from "../support/cli.js";

// A copy that went through Windows may have other line ends.
const read = (path) => readFileSync(path, "utf8").replaceAll("\r\n", "\n");
const PAGES = [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

test("the reference is up to date: 'npm run docs' rewrites it", () => {
  const stored = readdirSync("docs/reference").map((name) => [name, read(`docs/reference/${name}`)]);
  expect(Object.fromEntries(stored)).toEqual(referencePages(allTopics(standardLibrary())));
});

test("the differences are up to date, and list every finding", () => {
  const page = read("docs/differences.md");
  expect(withFindings(page)).toBe(page);
  expect([...CATALOGUE.values()].filter(({ code, finding }) => finding && !page.includes(`\`${code}\``))).toEqual([]);
});

test("every limit is on its page", () => {
  const shown = (name, value) =>
    name.endsWith("Bytes")
      ? `${value / 2 ** 20} MiB`
      : name.endsWith("Milliseconds")
        ? `${value / 1000} s`
        : formatCount(value);
  expect(
    Object.entries(LIMITS).filter(([name, value]) => !read("docs/limits.md").includes(` ${shown(name, value)}`)),
  ).toEqual([]);
});

const SHIPPED = [...JSON.parse(read("package.json")).files, "README.md", "LICENSE"];

function leadsSomewhere(page, link) {
  const [file, anchor] = link.split("#");
  const path = join(dirname(page), file);
  const anchors = () =>
    read(path)
      .match(/^#+ .*/gm)
      .map((heading) =>
        heading
          .toLowerCase()
          .replace(/^#+ |[^\w -]/g, "")
          .replaceAll(" ", "-"),
      );
  const isShipped = SHIPPED.includes(path.split(sep)[0]);
  return isShipped && existsSync(path) && (!anchor || anchors().includes(anchor));
}

test("every link leads somewhere, also in the installed package", () => {
  const links = PAGES.flatMap((page) => [...read(page).matchAll(/\]\(([^): ]+)\)/g)].map(([, link]) => [page, link]));
  expect(links.filter(([page, link]) => !leadsSomewhere(page, link.replace(/^#/, `${basename(page)}#`)))).toEqual([]);
});

test("no page has an empty table cell, or a word that a server owner would not know", () => {
  const faults = PAGES.filter((page) => !page.endsWith("performance.md")).flatMap((page) =>
    (read(page).match(/^\|.* \| \|.*|soft failure|flagless|\bparted\b/gim) ?? []).map((fault) => `${page}: ${fault}`),
  );
  expect(faults).toEqual([]);
});

const blocksOf = (page) =>
  [...read(page).matchAll(/^```(\w+) ?(.*)\n([^]*?)^```/gm)].map(([, language, name, text]) => ({
    language,
    name,
    text,
  }));
const isSnippet = ({ language }) => ["ser", "yaml", "js"].includes(language);

/** A script that is there to show a difference is named in a finding or in a migration on its page. */
function expectNoFindings(snippets, page) {
  const files = snippets
    .filter(({ name }) => /\.(ser|yml)$/.test(name) && !isScenario(name))
    .map(({ name, text }) => ({ path: name, text, isOptional: true }));
  const findings = analyse(files, { assumesServer: "released" }, yamlFrontEnd).flatMap(
    ({ reporter }) => reporter.findings,
  );
  expect(findings.filter(({ file, code }) => !page.includes(`[${code}]`) && !page.includes(`--- ${file}`))).toEqual([]);
}

test("the examples get no finding", () => {
  const units = analyse(readScripts(["examples"]), { server: "released", safeScripts: false }, yamlFrontEnd);
  expect(units.length).toBeGreaterThan(10);
  expect(units.flatMap(({ reporter }) => reporter.findings)).toEqual([]);
});

testWithShell.each(PAGES.filter((page) => blocksOf(page).some(isSnippet)))(
  "the snippets of %s do what it shows",
  (page) => {
    const snippets = blocksOf(page).filter(isSnippet);
    const folder = project(Object.fromEntries(snippets.map(({ name, text }) => [name, text]))).linkSerc();
    if (/[ "]examples\/arena/.test(read(page)))
      cpSync("examples/arena", folder.path("examples/arena"), { recursive: true });
    expectNoFindings(snippets, read(page));
    const steps = blocksOf(page).flatMap(({ language, text }) =>
      language === "console" ? text.split(/^\$ /m).slice(1) : [],
    );
    for (const step of steps) {
      const [command, ...output] = step.trimEnd().split("\n");
      const { stdout } = folder.run("sh", ["-c", `serc() { "$0" "$SERC" "$@"; }; ${command}`, process.execPath], {
        SERC,
      });
      const pattern = output
        .map((line) => (line === "…" ? "(.*\n)*" : `${line.replace(/[^\w ]/g, "\\$&")}\n`))
        .join("");
      expect(stdout).toMatch(new RegExp(`^${pattern}$`));
    }
    for (const { name } of snippets.filter(({ name }) => name.endsWith(".mjs") && !steps.join().includes(name))) {
      expect(folder.node(name)).toMatchObject({ status: 0, stderr: "" });
    }
  },
);
