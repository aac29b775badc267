import { project } from "../support/cli.js";

const FILES = {
  "s/vampire.ser": "!-- OnEvent Death\nHeal @evAttacker 10",
  "s/coin.ser":
    '!-- OnEvent FlippedCoin\nif $evIsTails\nPrint "{@scpPlayers -> name}"\nend\nif {AmountOf @all} > 5000\nPrint "crowded"\nend',
  "s/split.ser": "!-- CustomCommand split\n-- arguments among\n$share = 100 / $among",
};

test("it finds each fault, and each scenario that it writes fails with that fault", () => {
  const folder = project(FILES);
  const { status, stdout } = folder.serc("explore", "s", "--rounds", "30", "--format", "json");
  const { findings, neverRan } = JSON.parse(stdout);
  expect(status).toBe(1);
  expect(new Set(findings.map(({ source }) => source))).toEqual(
    new Set(["coin.ser:3", "split.ser:3", "vampire.ser:2"]),
  );
  expect(neverRan).toEqual([{ file: expect.stringContaining("coin.ser"), lines: [6] }]);
  const { scenarios } = folder.json("test", "serc-findings");
  for (const { scenario, text } of findings) {
    const { passed, failures } = scenarios.find(({ file }) => file === scenario);
    const said = failures
      .flatMap(({ message, details }) => [message, ...details])
      .join()
      .replaceAll("\\", "");
    expect({ passed, said }).toEqual({ passed: false, said: expect.stringContaining(text) });
    expect(folder.read(scenario).match(/^ {2}- /gm).length).toBeLessThan(8);
  }
});

test("a sound script passes, and shards share the rounds out", () => {
  const folder = project({ "a.ser": "!-- OnEvent Death\n-- require @evAttacker\nHeal @evAttacker 10" });
  expect(folder.serc("explore", "a.ser", "--rounds", "5").status).toBe(0);
  expect(
    ["1/2", "2/2"].map((shard) => folder.json("explore", "a.ser", "--rounds", "5", "--shard", shard).rounds),
  ).toEqual([3, 2]);
});

test("a finding that has been edited is never overwritten", () => {
  const folder = project({ "a.ser": "!-- OnEvent Death\nHeal @evAttacker 10" });
  const explore = () => folder.json("explore", "a.ser", "--rounds", "20").findings[0].scenario;
  const first = explore();
  expect(explore()).toBe(first);
  const edited = `${folder.read(first)}  - wait: 1s\n`;
  folder.write({ [first]: edited });
  expect([explore(), folder.read(first)]).toEqual([expect.stringContaining("-2.scenario"), edited]);
});
