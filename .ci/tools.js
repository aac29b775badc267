// A project with serc installed: the size of small programs, each bundler, Jest, and the example game.
import { build } from "esbuild";
import assert from "node:assert/strict";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { rollup } from "rollup";
import * as vite from "vite";
import webpack from "webpack";
import { eventually, startChromium } from "../tests/browser/chromium.js";

const MOST_BYTES = 25_000;
const COUNTING = "repeat 3 with $n\n    wait 1s\n    Print ($n * 1.5)\nend\n";

function write(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

async function checkSize(folder, run, name, files, start, expected) {
  write(join(folder, name), {
    ...files,
    "main.js": `import { createRuntime } from "serc/core";
      import scripts from "./dist/index.js";
      import library from "./dist/library.js";
      const runtime = createRuntime({ library, host: { print: (text) => console.log(text), message: (_, text) => console.log(text) } });
      runtime.load(scripts);
      runtime.start("${start}");
      runtime.advance(5000);`,
  });
  run(folder, "npx", "--no", "serc", "build", name, "-o", `${name}/dist`);
  const outfile = join(folder, name, "bundle.js");
  await build({ entryPoints: [join(folder, name, "main.js")], outfile, bundle: true, minify: true });
  const bytes = gzipSync(readFileSync(outfile)).length;
  console.log(`A program with ${name}: ${bytes} bytes minified and gzipped`);
  assert.ok(bytes <= MOST_BYTES);
  for (const file of ["main.js", "bundle.js"]) assert.equal(run(folder, process.execPath, `${name}/${file}`), expected);
}

async function checkBundlers(folder, run) {
  write(folder, {
    "count.ser": COUNTING,
    "broken.ser": "\nPrnt 1",
    "broken.js": 'import script from "./broken.ser"; console.log(script);',
    "app.js": `import { createSim } from "serc/sim";
      import script from "./count.ser";
      const sim = createSim();
      sim.load(script);
      sim.start("count");
      sim.advance(5000);
      console.log(sim.records("print").map(({ source, text }) => source + " " + text).join());`,
  });
  const plugin = async (name) =>
    (await import(pathToFileURL(join(folder, `node_modules/serc/lib/${name}.js`)))).default();
  const bundlers = {
    esbuild: async (entry, outfile) =>
      build({
        entryPoints: [entry],
        outfile,
        bundle: true,
        sourcemap: true,
        logLevel: "silent",
        plugins: [await plugin("esbuild")],
      }),
    rollup: async (input, file) =>
      (await rollup({ input, external: ["serc/sim"], plugins: [await plugin("rollup")] })).write({
        file,
        sourcemap: true,
      }),
    vite: async (entry, file) =>
      vite.build({
        root: folder,
        logLevel: "silent",
        plugins: [await plugin("vite")],
        build: { sourcemap: true, outDir: dirname(file), lib: { entry, formats: ["es"], fileName: "app" } },
      }),
    async webpack(entry, file) {
      const output = { path: dirname(file), filename: "app.js" };
      const config = {
        mode: "development",
        context: folder,
        entry,
        output,
        devtool: "source-map",
        plugins: [await plugin("webpack")],
      };
      const stats = await new Promise((resolve, reject) =>
        webpack(config, (error, result) => (error ? reject(error) : resolve(result))),
      );
      if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
    },
  };
  for (const [name, bundle] of Object.entries(bundlers)) {
    const file = join(folder, `out-${name}/app.js`);
    await bundle(join(folder, "app.js"), file);
    assert.equal(run(folder, process.execPath, file), "count.ser:3 1.5,count.ser:3 3,count.ser:3 4.5\n");
    assert.ok(
      JSON.parse(readFileSync(`${file}.map`, "utf8")).sourcesContent.includes(COUNTING),
      `${name} maps to the script`,
    );
    await assert.rejects(bundle(join(folder, "broken.js"), file), /broken\.ser:2:1 There is no method called Prnt/);
  }
}

function checkJest(folder, run, tool) {
  write(join(folder, "commonjs"), {
    "package.json": JSON.stringify({ jest: { preset: "serc" } }),
    "count.ser": COUNTING,
    "count.test.js": `const { createSim } = require("serc/sim");
      test("counts", () => {
        const sim = createSim();
        sim.load(require("./count.ser").default);
        sim.start("count");
        sim.advance(1000);
        expect(sim.records("print")).toMatchObject([{ text: "1.5" }]);
      });`,
  });
  run(join(folder, "commonjs"), tool("jest"), "--no-cache");
}

async function checkGame(folder, run, tool) {
  const root = join(folder, "game");
  cpSync("example-game", root, { recursive: true, filter: (path) => !path.includes("node_modules") });
  write(root, {
    "wrong.ts": `import { createRuntime, libraryOf } from "serc/core";
      import { coinRush } from "./game.js";
      const runtime = createRuntime({ library: libraryOf(), game: coinRush });
      // @ts-expect-error There is no such event.
      runtime.emit("CoinTook");
      // @ts-expect-error It needs its variables.
      runtime.emit("CoinTaken", {});`,
    "compiler.html": `<script type="module">import { compile } from "serc"; document.title = compile("Prnt 1").diagnostics[0].fix;</script>`,
  });
  run(root, tool("tsc"), "--strict", "--noEmit", "--module", "nodenext", "main.ts", "wrong.ts");

  const server = await (
    await vite.createServer({ root, logLevel: "silent", server: { host: "127.0.0.1", port: 0 } })
  ).listen();
  const browser = await startChromium();
  try {
    const page = await browser.newPage();
    await page.goto(server.resolvedUrls.local[0]);
    await eventually(page.locator("#scores"), /P[io]ng [1-9]/);
    await page.evaluate("window.isSamePage = true");
    write(root, { "rules/scoring.ser": '!-- OnEvent CoinTaken\nAnnounce "A new rule"\nDropCoin Silver' });
    await eventually(page.locator("#news"), /^A new rule$/);
    assert.equal(await page.evaluate("window.isSamePage"), true);
    await page.goto(`${server.resolvedUrls.local[0]}compiler.html`);
    await page.waitForFunction('document.title === "Print"');
    console.log("The example game plays, its rules are replaced, and the compiler runs in a browser.");
  } finally {
    await browser.close();
    await server.close();
  }
}

export async function checkTools(folder, run, tool) {
  await checkSize(folder, run, "counting", { "count.ser": COUNTING }, "count", "1.5\n3\n4.5\n");
  await checkSize(
    folder,
    run,
    "chatgames",
    { "quiz.yml": "win: 'message: Well done; message: Bye;'" },
    "quiz:win",
    "Well done\nBye\n",
  );
  await checkBundlers(folder, run);
  checkJest(folder, run, tool);
  await checkGame(folder, run, tool);
}
