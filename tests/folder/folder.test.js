import Ajv from "ajv";
import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { parse } from "yaml";
import { schemaFiles } from "../../editor/schemas.js";
import { project } from "../support/cli.js";

const sample = (name) => resolve("tests/fixtures/folder", name);
const BOX = readFileSync(sample("old-room/data/Schematics/Box.json"), "utf8");
const said = (folder, ...paths) => folder.json("check", ...paths).map(({ line, message }) => `${line} ${message}`);

test.each([
  ["dup-id", /UCI loads both/],
  ["config-indent", /Cave.*indent it below custom_schematic_spawn_distance/],
  ["old-room", /no room called "Lcz941". The closest one is Lcz914/],
  ["nested", /"Shed" \(ObjectId 1, a nested schematic\)/],
])("check on the sample %s", (name, message) => expect(said(project(), sample(name)).join("\n")).toMatch(message));

test("a map's mistakes each have their line", () => {
  const map = [
    "schematics:",
    "  gate:",
    "    schematic_name: Bxo",
    "    room: LightContainment_Endroom_Lcz941",
    "    postion: (0, 1, 0)",
    "  rotation: (0, 90, 0)",
    "scale: (1, 1, 1)",
  ];
  expect(said(project({ "Maps/Yard.yml": map.join("\n"), "Schematics/Box/Box.json": BOX }))).toEqual([
    expect.stringMatching(/^3 .*no schematic called 'Bxo'.*Box/),
    expect.stringMatching(/^4 .*'room' of "gate".*Lcz914/),
    expect.stringMatching(/^5 .*position/),
    expect.stringMatching(/^6 .*Indent it/),
    expect.stringMatching(/^7 .*Indent it/),
  ]);
});

test("scenarios are checked, in a folder or by name", () => {
  const folder = project({ "a.ser": "Print 1", "a.scenario.yml": "steps:\n  - wiat: 5s" });
  expect(said(folder)).toEqual([expect.stringMatching(/^2 .*wait/)]);
  expect(said(folder, "a.scenario.yml")).toEqual(said(folder));
});

describe("cluster", () => {
  test("gives the real plugin's load time", () => {
    expect(project().serc("cluster", sample("pacing/Pile.json")).stdout).toContain(
      "On a real server they take 0.20 seconds",
    );
  });

  test("takes a map or a folder", () => {
    const folder = project({
      "Maps/A.yml": "schematics: {a: {schematic_name: Box}}",
      "Schematics/Box.json": BOX,
      "Schematics/Bin.json": BOX,
    });
    expect(folder.json("cluster", "Maps/A.yml").map(({ name }) => name)).toEqual(["Box"]);
    expect(folder.json("cluster", ".").map(({ name }) => name)).toEqual(["Bin", "Box"]);
  });

  test("says why objects stay on the server", () => {
    const [cube] = JSON.parse(BOX).Blocks;
    const Blocks = [
      { ...cube, Name: "fan", ObjectId: 1, AnimatorName: "spin" },
      { ...cube, Name: "secret", ObjectId: 2 },
      { ...cube, Name: "lamp", ObjectId: 3, BlockType: 2 },
    ];
    const folder = project({ "A.json": JSON.stringify({ Blocks }), "c.yml": "exclude_objects: [secret]" });
    const { stdout } = folder.serc("cluster", "A.json", "--config", "c.yml");
    expect(stdout).toMatch(/animated +1 +fan\n +in exclude_objects +1 +secret\n +no primitive +1 +lamp/);
  });

  test("--tune keeps only trades, and its YAML gives the load that it promised", () => {
    const arena = resolve("examples/arena/data/Schematics/Arena.json");
    const folder = project();
    const { trades } = folder.json("cluster", arena, "--tune");
    expect(trades.length).toBeGreaterThan(1);
    for (const [index, { loaded, changes }] of trades.slice(1).entries()) {
      expect(loaded).toBeGreaterThan(trades[index].loaded);
      expect(changes).toBeLessThan(trades[index].changes);
    }
    const { stdout } = folder.serc("cluster", arena, "--tune");
    folder.write({ "c.yml": stdout.slice(stdout.indexOf("spawn_distance:")) });
    const [, loaded] = /Balanced(?: +[\d.]+){3} +(\d+)/.exec(stdout);
    expect(folder.serc("cluster", arena, "--config", "c.yml").stdout).toContain(`has ${loaded} primitives loaded`);
  });
});

describe("schemas", () => {
  const fits = (schema, yaml) => new Ajv({ strict: false }).validate(JSON.parse(schemaFiles()[schema]), parse(yaml));

  test.each(Object.entries(schemaFiles()))("%s is up to date", (name, text) => {
    expect(JSON.parse(readFileSync(`schemas/${name}`, "utf8"))).toEqual(JSON.parse(text));
  });

  test("the examples' scenarios fit", () => {
    const scenarios = readdirSync("examples", { recursive: true }).filter((name) => name.endsWith(".scenario.yml"));
    expect(scenarios.length).toBeGreaterThan(5);
    expect(scenarios.filter((name) => !fits("scenario.json", readFileSync(`examples/${name}`, "utf8")))).toEqual([]);
  });

  test.each([
    ["uci-item.json", "item: GunAK\ncustom_item_type: Weapon\ncustom_data: {damage: 9}", true],
    ["uci-item.json", "item: GunAK\ncustom_item_type: Weapon\ncustom_data: {damge: 9}", false],
    ["uci-item.json", "item: Coin\ncustom_item_type: Weapon", false],
    ["scenario.json", "steps: [wiat: 5s]", false],
    ["settings.json", "server: next\nignore: [maybe-unset]", true],
    ["settings.json", "server: newest", false],
  ])("%s on %j is %s", (schema, yaml, result) => expect(fits(schema, yaml)).toBe(result));
});
