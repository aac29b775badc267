import { project } from "../support/cli.js";

const REFUSED = "!-- CustomCommand medic\n-- cooldown 90s\nPrint ok\n";
const SCENARIO = "steps:\n  - command: medic\n  - saw: { kind: print, text: ok }\n";
const verdictOf = (folder, ...args) => folder.json("check", ...args).map(({ severity, code }) => `${severity} ${code}`);

test("a refusal is a warning until the server is named, and a flag wins over serc.yml", () => {
  const folder = project({ "scripts/medic.ser": REFUSED });
  expect(verdictOf(folder, "scripts")).toEqual(["warning server-flag-value"]);
  expect(verdictOf(folder, "scripts", "--server", "released")).toEqual(["error server-flag-value"]);
  folder.write({ "serc.yml": "server: released" });
  expect(verdictOf(folder, "scripts/medic.ser")).toEqual(["error server-flag-value"]);
  expect(folder.serc("check").status).toBe(1);
  expect(verdictOf(folder, "scripts", "--server", "none")).toEqual([]);
});

test("test warns of a refusal, and fails once the server is named; run still runs it", () => {
  const folder = project({ "medic.ser": REFUSED, "medic.scenario.yml": SCENARIO });
  expect(folder.serc("test")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("warning[server-flag-value]"),
  });
  folder.write({ "serc.yml": "server: released" });
  expect(folder.serc("test")).toMatchObject({ status: 1, stdout: expect.stringContaining("will not load") });
  expect(folder.serc("run", ".").status).toBe(0);
});

test("build only speaks of a server that is named", () => {
  const folder = project({ "medic.ser": REFUSED });
  expect(folder.serc("build", ".")).toMatchObject({ status: 0, stderr: "" });
  expect(folder.serc("build", ".", "--server", "released").status).toBe(1);
});

test("serc.yml names the scripts, the declarations and the codes to ignore", () => {
  const folder = project({
    "serc.yml": "server: released\nscripts: [live]\ndeclare: [bank.yml]\nignore: [server-flag-value, unknown-variable]",
    "bank.yml": "- name: Bank.Pay",
    "live/medic.ser": `${REFUSED}Bank.Pay\nPrint $nothing`,
    "drafts/broken.ser": "Prnt",
  });
  expect(folder.serc("check")).toMatchObject({ status: 0, stdout: "Checked 1 file: no problems.\n" });
});

test.each([
  ["server: relased", /serc\.yml:1.*closest one is released/],
  ["safescripts: true", /closest one is safeScripts/],
  ["ignore: [server-coment]", /closest one is server-comment/],
])("the mistake in %j is named", (text, message) => {
  const { status, stderr } = project({ "serc.yml": text, "a.ser": "" }).serc("check");
  expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringMatching(message) });
});

test("SafeScripts gives one note while it is unknown, a finding for each place when on, and nothing when off", () => {
  const folder = project({
    "a.ser": "!-- OnEvent Hurting\nIsAllowed false",
    "b.ser": "!-- OnEvent Dying\nIsAllowed false",
  });
  const unknown = folder.serc("check", "--format", "json", "--strict");
  expect([unknown.status, JSON.parse(unknown.stdout), unknown.stderr.match(/SafeScripts/g).length]).toEqual([0, [], 1]);
  expect(verdictOf(folder.write({ "serc.yml": "safeScripts: true" }))).toEqual(
    Array(2).fill("warning server-late-cancel"),
  );
  expect(folder.write({ "serc.yml": "safeScripts: false" }).serc("check").stderr).toBe("");
});

test("the GitHub format keeps a file's name and a message from becoming syntax", () => {
  const { stdout } = project({ "a,b.ser": "Heal @all 5%x" }).serc("check", "--format", "github");
  expect(stdout).toMatch(/^::error file=a%2Cb\.ser,line=1,col=11,endLine=1,endColumn=14,title=[a-z-]+::.*5%25x.*\n$/);
});

test("init writes a start that checks and passes, and never replaces a file", () => {
  const folder = project();
  folder.serc("init");
  expect(folder.list(".")).toEqual(["serc.yml", "welcome.scenario.yml", "welcome.ser"]);
  expect([folder.serc("check", "--strict").status, folder.serc("test").status]).toEqual([0, 0]);
  const owned = project({ "serc.yml": "server: next", "mine.ser": "" });
  owned.serc("init");
  expect([owned.list("."), owned.read("serc.yml")]).toEqual([["mine.ser", "serc.yml"], "server: next"]);
});
