import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { referencePages } from "../../cli/reference/markdown.js";
import { allTopics } from "../../cli/reference/topics.js";
import { standardLibrary } from "../../games/library.js";
import { formatCount, LIMITS } from "../../runtime/limits.js";
import { project, SERC } from "../support/cli.js";

const read = (path) => readFileSync(path, "utf8");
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
  return existsSync(path) && (!anchor || anchors().includes(anchor));
}

test("every link leads somewhere", () => {
  const links = PAGES.flatMap((page) => [...read(page).matchAll(/\]\(([^): ]+)\)/g)].map(([, link]) => [page, link]));
  expect(links.filter(([page, link]) => !leadsSomewhere(page, link))).toEqual([]);
});

const blocksOf = (page) =>
  [...read(page).matchAll(/^```(\w+) ?(.*)\n([^]*?)^```/gm)].map(([, language, name, text]) => ({
    language,
    name,
    text,
  }));
const isSnippet = ({ language }) => ["ser", "yaml", "js"].includes(language);

test.each(PAGES.filter((page) => blocksOf(page).some(isSnippet)))("the snippets of %s do what it shows", (page) => {
  const snippets = blocksOf(page).filter(isSnippet);
  const folder = project(Object.fromEntries(snippets.map(({ name, text }) => [name, text]))).linkSerc();
  if (read(page).includes(" examples/arena"))
    cpSync("examples/arena", folder.path("examples/arena"), { recursive: true });
  const steps = blocksOf(page).flatMap(({ language, text }) =>
    language === "console" ? text.split(/^\$ /m).slice(1) : [],
  );
  for (const step of steps) {
    const [command, ...output] = step.trimEnd().split("\n");
    const { stdout } = folder.run("sh", ["-c", `serc() { "$0" "$SERC" "$@"; }; ${command}`, process.execPath], {
      SERC,
    });
    const pattern = output.map((line) => (line === "…" ? "(.*\n)*" : `${line.replace(/[^\w ]/g, "\\$&")}\n`)).join("");
    expect(stdout).toMatch(new RegExp(`^${pattern}$`));
  }
  for (const { name } of snippets.filter(({ name }) => name.endsWith(".mjs") && !steps.join().includes(name))) {
    expect(folder.node(name)).toMatchObject({ status: 0, stderr: "" });
  }
});
