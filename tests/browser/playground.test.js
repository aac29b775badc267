import { deflateSync, strFromU8, strToU8, unzipSync } from "fflate";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { project } from "../support/cli.js";
import { eventually, startChromium } from "./chromium.js";

let browser;
let complaints;

beforeAll(async () => (browser = await startChromium()));
afterAll(() => browser.close());
beforeEach(() => (complaints = []));
afterEach(async () => {
  await Promise.all(browser.contexts().map((context) => context.close()));
  expect(complaints).toEqual([]);
});

/** Any error, dialog or request that leaves the file fails the test. */
async function open(files, hash = "", width = 1280) {
  const folder = project(files);
  expect(folder.serc("playground", ...(files ? ["."] : [])).status).toBe(0);
  const page = await (await browser.newContext({ viewport: { width, height: 800 } })).newPage();
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("dialog", (dialog) => complaints.push(dialog.message()));
  page.on("request", (request) => /^(file|blob|data):/.test(request.url()) || complaints.push(request.url()));
  await page.goto(pathToFileURL(folder.path("playground.html")) + hash);
  const click = (name) => page.getByRole("button", { name, exact: true }).first().click();
  const sees = (selector, pattern) => eventually(page.locator(selector), pattern);
  async function downloaded() {
    const [download] = await Promise.all([page.waitForEvent("download"), click("Download")]);
    return Object.fromEntries(
      Object.entries(unzipSync(readFileSync(await download.path()))).map(([name, bytes]) => [name, strFromU8(bytes)]),
    );
  }
  return { page, click, sees, downloaded };
}

test("the page is at most 700 kB gzipped", () => {
  expect(gzipSync(readFileSync("lib/playground.html")).length).toBeLessThanOrEqual(700_000);
});

test("it opens on an example that is playing, and every view works", async () => {
  const { page, click, sees } = await open();
  await sees("#screen", /Welcome to Site-02/);
  expect(await page.locator("#screen span", { hasText: "Site-02" }).getAttribute("style")).toMatch(/255, 179, 71/);
  expect(await page.locator("#plan circle").count()).toBe(10);
  await page.locator("#timeline button", { hasText: "welcome.ser:4" }).click();
  await sees(".cm-activeLine", /^Broadcast/);
  await click("Test");
  await sees("#test h2", /^3 passed, 0 failed$/);
  await click("JavaScript");
  await page.locator("#javascript button", { hasText: "GiveItem(" }).click();
  await sees(".cm-activeLine", /GiveItem @player Coin/);
});

test("mistake, fix, play, act, save: serc test passes the scenario", async () => {
  const { page, click, sees, downloaded } = await open({
    "cheer.ser": "!-- CustomCommand cheer\n-- availableFor Player\n",
  });
  await page.locator(".cm-content").press("Control+End");
  await page.keyboard.insertText('Brodcast @sender 30s "<b>Hooray</b> from {@sender -> name}"');
  await sees("#problems", /no method called Brodcast/);
  await click("Change to Broadcast");
  await sees("#problems", /No problems/);
  await page.locator("#deed-choices option[value=cheer]").waitFor({ state: "attached" });
  await page.locator("#deed-value").fill(".cheer");
  await page.locator("#deed-value").press("Enter");
  await sees("#screen .broadcast", /^Hooray from Player1$/);
  await click("Save as scenario");
  await sees(".cm-content", /saw:.*Hooray/);

  await page.reload();
  const files = await downloaded();
  expect(project(files).serc("test").stdout).toContain("1 passed, 0 failed");
  expect(project({ ...files, "cheer.ser": files["cheer.ser"].replace("Hooray", "Boo") }).serc("test").status).toBe(1);
});

test("a shared link that holds markup runs none of it", async () => {
  const markup = "</script><img src=x onerror=alert(1)><color=url(//example.test/a)>";
  const files = {
    [`${markup.replaceAll("/", "")}.ser`]: `!-- OnEvent RoundStarted\nBroadcast @all 60s "${markup}"\n`,
    "a.scenario.yml": `players: ["${markup}"]\nsteps: [round: start]`,
  };
  const link = `#files=${Buffer.from(deflateSync(strToU8(JSON.stringify(files)))).toString("base64url")}`;
  const { page, click, sees } = await open(undefined, link);
  await sees("#screen", /<img src=x onerror=alert\(1\)>/);
  await page.locator("#source").selectOption("a.scenario.yml");
  await sees("#player", /<img src=x/);
  await click("JavaScript");
  await sees("#javascript", /onerror/);
  expect(await page.locator("img[src]").count()).toBe(0);

  await click("Share");
  expect(await page.locator("#link").inputValue()).toContain(link);
});

test("Find bugs finds a planted one, and a runaway leaves the page alive", async () => {
  const { click, sees } = await open({
    "rate.ser": "!-- CustomCommand rate\n-- arguments n\nif $n is 7\n    Print (1 / ($n - 7))\nend",
    "spin.ser": "!-- OnEvent RoundStarted\nwhile true\nend",
  });
  await sees("#timeline .kind-error", /spin\.ser:2/);
  await click("Find bugs");
  await sees("#bugs .card", /rate\.ser:4.*zero/s);
});

test("it takes UTF-16 files and schematics, and fits 400 pixels", async () => {
  const { page, click, sees } = await open(undefined, "", 400);
  await page.locator("#pick-files").setInputFiles([
    { name: "gruß.ser", mimeType: "text/plain", buffer: Buffer.from('\ufeffPrint "Grüße"', "utf16le") },
    { name: "Arena.json", mimeType: "text/plain", buffer: readFileSync("examples/arena/data/Schematics/Arena.json") },
  ]);
  await sees(".cm-content", /Grüße/);
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(400);
  await click("Map cost");
  await eventually(page.frameLocator("#map iframe").locator("#total"), /^165$/);
});

test("Delete and Reset ask first", async () => {
  const { page, click } = await open({ "a.ser": "Print 1", "b.ser": "Print 2" });
  const tabs = [];
  for (const presses of [
    ["Delete", "Cancel"],
    ["Delete", "Yes"],
    ["Reset", "Yes"],
  ]) {
    for (const name of presses) await click(name);
    tabs.push(await page.locator("#tabs button").allInnerTexts());
  }
  expect(tabs).toEqual([["a.ser", "b.ser"], ["b.ser"], ["a.ser", "b.ser"]]);
});
