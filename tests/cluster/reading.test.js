import { optimiseSchematic, readSchematic } from "../../games/index.js";
import { clusterConfig, DEFAULT_CLUSTER_CONFIG, spawnRateOf } from "../../runtime/cluster/config.js";
import { reasonsToStay } from "../../runtime/cluster/optimise.js";
import { readSchematicColor } from "../../runtime/cluster/schematic-color.js";
import { cube, schematicText, xyz } from "./support.js";

const read = (...blocks) => readSchematic(schematicText(blocks), "Tower");
const withProperties = (Properties, fields) =>
  cube(1, [0, 0, 0], { Properties: { PrimitiveType: 3, Color: "red", ...Properties }, ...fields });
const channelsOf = ({ r, g, b, a }) => [r, g, b, a];

test.each([
  ["255:51:0:0,5", [1, 0.2, 0, 0.5]],
  ["255: :x:", [1, -1, -1, 1]],
  ["#F30", [1, 0.2, 0, 1]],
  ["#f303", [1, 0.2, 0, 0.2]],
  ["#ff3300", [1, 0.2, 0, 1]],
  ["FF330033", [1, 0.2, 0, 0.2]],
  ["#FF330033", [1, 0.2, 0, 0.2]],
  ...["FF3300", "1:2:3", "x#F30", "#F30x", "#FF330", "xFF330033", "#FF3300333", "pink"].map((text) => [
    text,
    [3, 0, 3, 3],
  ]),
])("the colour %s", (text, channels) => {
  expect(channelsOf(readSchematicColor(text))).toEqual(channels.map((each) => expect.closeTo(each, 5)));
});

test("Unity's names of colours, in any case", () => {
  const expected = `Red FF0000, cyan 00FFFF, blue 0000FF, darkblue 0000A0, lightblue ADD8E6, purple 800080, yellow FFFF00,
    lime 00FF00, fuchsia FF00FF, WHITE FFFFFF, silver C0C0C0, grey 808080, black 000000, orange FFA500, brown A52A2A,
    maroon 800000, green 008000, olive 808000, navy 000080, teal 008080, aqua 00FFFF, magenta FF00FF`;
  for (const [, name, hex] of expected.matchAll(/(\w+) (\w+)/g))
    expect([name, readSchematicColor(name)]).toEqual([name, readSchematicColor(`#${hex}`)]);
});

test.each([
  [{ PrimitiveType: 0 }, { type: "Sphere", flags: 3 }],
  [{ PrimitiveType: "5" }, { type: "Quad" }],
  [{ PrimitiveType: "Cylinder" }, { type: "Cylinder" }],
  [{ PrimitiveFlags: "Visible" }, { flags: 2 }],
  [{ PrimitiveFlags: "Collidable" }, { flags: 1 }],
  [{ PrimitiveFlags: "Collidable, Visible" }, { flags: 3 }],
  [{ PrimitiveFlags: "None" }, { flags: 0 }],
  [{ PrimitiveFlags: "254" }, { flags: 2 }],
])("a primitive with %j is %j", (properties, expected) => {
  expect(read(withProperties(properties)).blocks[0].primitive).toMatchObject(expected);
});

test("without flags, a negative width takes the collider away", () => {
  const flags = (width) => read(withProperties({}, { Scale: xyz(width, 1, 1) })).blocks[0].primitive.flags;
  expect([-1, 0].map(flags)).toEqual([2, 3]);
});

test("an optimised primitive keeps its type, colour and flags", () => {
  const second = { ...withProperties({ PrimitiveType: 1, Color: "255:0:127.5:0.25", PrimitiveFlags: 1 }), ObjectId: 2 };
  const { primitives, serverSide } = optimiseSchematic(read(cube(1, [0, 0, 0]), second, { ObjectId: 3 }));
  const { type, color, flags } = primitives.get(1);
  expect([type, channelsOf(color), flags, serverSide]).toEqual(["Capsule", [1, 0, 0.5, 0.25], 1, 2]);
});

test("blocks come depth first, with the types, scales and animators that the game gives them", () => {
  const { blocks } = read(
    { ObjectId: 1, AnimatorName: "spin" },
    { ObjectId: 2, BlockType: 10, Scale: xyz(256, 512, 128), AnimatorName: "", Properties: [] },
    { ObjectId: 3, BlockType: 2, ParentId: 1, AnimatorName: "spin", Name: 5, Properties: { Range: 3 } },
    { ObjectId: 4, ParentId: 1, Scale: { z: 2 }, Position: { y: 0.1 }, Rotation: { x: 9 }, AnimatorName: 1 },
  );
  expect(blocks).toMatchObject([
    { objectId: 1, parent: -1, type: "Empty", scale: xyz(1, 1, 1), animatorName: "spin", primitive: undefined },
    {
      objectId: 3,
      parent: 0,
      type: "Light",
      scale: xyz(0, 0, 0),
      animatorName: undefined,
      name: "",
      properties: { Range: 3 },
    },
    {
      objectId: 4,
      parent: 0,
      scale: xyz(0, 0, 2),
      position: xyz(0, Math.fround(0.1), 0),
      rotation: xyz(9, 0, 0),
      animatorName: undefined,
    },
    { objectId: 2, parent: -1, type: "Waypoint", scale: xyz(1, 2, 0.5), animatorName: undefined },
  ]);
  expect(blocks[3].properties).toEqual({});
  const typeOf = (BlockType) => read({ ObjectId: 1, BlockType }).blocks[0].type;
  expect([3, 4, 8, 9].map(typeOf)).toEqual(["Pickup", "Workstation", "Text", "Interactable"]);
});

test("what the game leaves out or empty is named, up to three of each", () => {
  const unbuilt = [99, 5, 6, 7].map((BlockType, index) => ({ ObjectId: index + 1, BlockType, Name: "B" }));
  const orphans = [2, 77, 6].map((ParentId, index) => ({ ObjectId: index + 5, ParentId, Name: "O" }));
  expect(read(...unbuilt, ...orphans).warnings).toEqual([
    expect.stringMatching(/leaves out 3 blocks .*: "O" \(ObjectId 5\), "O" \(ObjectId 6\), "O" \(ObjectId 7\)\.$/),
    expect.stringMatching(
      /4 blocks .*1, of an unknown type\), .*2, a nested schematic\), .*3, a teleport\), and 1 more\.$/,
    ),
  ]);
  expect(read(unbuilt[3]).warnings).toEqual([expect.stringContaining("a locker")]);
  expect(read(cube(1, [0, 0, 0])).warnings).toEqual([]);
});

test("a byte-order mark and no-break spaces between values are passed over, and a name keeps its own", () => {
  const text = '\ufeff{\u00a0"Blocks": [{"ObjectId": 1,\u00a0"Name": "a\\"\u00a0b"}]}';
  expect(readSchematic(text)).toMatchObject({ name: "schematic", blocks: [{ name: 'a"\u00a0b' }] });
});

const one = (fields) => schematicText([cube(1, [0, 0, 0], fields)]);

test.each([
  ["primitives: {}", /it is not JSON/],
  [' \n{\r\n"a": 1,5}', /at line 3\. A number has a decimal comma/],
  ["{\r“a”: 1}", /at line 2\. It has curly quotes/],
  ['{"a“": "1,5"\n\n', /at line 3\. It may be cut short/],
  ["[", /valid JSON\. It may be cut short/],
  ['{"a": 1,\n  }', /at line 2\. A comma follows the last entry/],
  ['{"a": NaN}', /NaN or Infinity in place of a number/],
  ["```json\n{}\n```", /Remove the lines that start with/],
  ["null", /no list of 'Blocks'/],
  ['{"Primitives": [{"Color": {}}]}', /the format of another loader\./],
  ['{"Primitives": [{"Color": "red"}]}', /the format of MapEditorReborn before 2022/],
  ['{"Primitives": []}', /the format of MapEditorReborn before 2022/],
  ['{"RootObjectId": "1", "Blocks": []}', /RootObjectId is not a number/],
  ['{"RootObjectId": 4, "Blocks": [{"ObjectId": 4}]}', /has the id of the root/],
  ['{"Blocks": [{"ObjectId": 1}, []]}', /Entry 2 of 'Blocks' is not a block/],
  [one({ ObjectId: "1" }), /^The block "Block" has a ObjectId that is not a whole number/],
  [one({ ParentId: 2 ** 31 }), /^The block "Block" \(ObjectId 1\) has a ParentId that is not a whole/],
  [one({ Position: xyz(true, 0, 0) }), /Position that is not three numbers/],
  [one({ Rotation: [1, 2, 3] }), /Rotation that is not an object/],
  [one({ Scale: xyz(1, 1, 1e39) }), /Scale that is not three numbers/],
  [one({ Scale: xyz(1, "1", 1) }), /Scale that is not three numbers/],
  [schematicText([withProperties({ PrimitiveType: 6 })]), /without a PrimitiveType from 0 to 5/],
  ...["", 5].map((Color) => [schematicText([withProperties({ Color })]), /without a Color/]),
  ...[null, [1], "1x", "x1"].map((PrimitiveFlags) => [
    schematicText([withProperties({ PrimitiveFlags })]),
    /has PrimitiveFlags/,
  ]),
])("a damaged schematic is refused with its cause: %#", (text, cause) => {
  expect(() => readSchematic(text)).toThrow(
    expect.objectContaining({ name: "SchematicError", message: expect.stringMatching(cause) }),
  );
});

describe("what stays on the server", () => {
  const schematic = read(
    cube(1, [0, 0, 0], { Name: "Lamp" }, 2),
    cube(2, [0, 0, 0], { Name: "Bulb", ParentId: 1 }, 2),
    cube(3, [0, 0, 0], { Name: "Fan", AnimatorName: "spin" }, 2),
    cube(4, [0, 0, 0], { Name: "Wall" }),
    cube(5, [0, 0, 0], { Name: "Ghost" }, 0),
    { ObjectId: 6, Name: "Group" },
  );
  const usual = { animated: ["Fan"], invisible: ["Ghost"], noPrimitive: ["Group"] };
  const all = ["Lamp", "Bulb", "Fan", "Wall", "Ghost"];

  test.each([
    [{}, usual],
    [{ exclude_objects: ["nothing", "LAMP"] }, { ...usual, excluded: ["Lamp", "Bulb"] }],
    [{ optimize_only_non_collidable: true }, { ...usual, collidable: ["Wall"] }],
    [{ exclude_objects: ["tow"] }, { excluded: all, noPrimitive: ["Group"] }],
    [{ is_enabled: false }, { disabled: all, noPrimitive: ["Group"] }],
  ])("with %j", (config, reasons) => {
    expect(Object.fromEntries(reasonsToStay(schematic, config))).toEqual(reasons);
    expect(optimiseSchematic(schematic, config).serverSide).toBe(Object.values(reasons).flat().length + 1);
  });
});

test("a primitive is big only when its scales add up to more than the threshold", () => {
  const scales = [xyz(5, 3, 2), xyz(-5.5, 3, 2), xyz(5, -3.5, 2), xyz(5, 3, 2.5)];
  const { nonClustered } = optimiseSchematic(
    read(...scales.map((Scale, index) => cube(index + 1, [0, 0, 0], { Scale }))),
  );
  expect([...nonClustered]).toEqual([1, 2, 3]);
});

test.each([
  [{ pacing: "fast" }, 'pacing must be rate or plugin, but it is "fast".'],
  [{ max_primitives_per_cluster: 1.5 }, "a whole number of 0 or more"],
  [{ max_primitives_per_cluster: -1 }, "a whole number of 0 or more"],
  [{ debug: "yes" }, "true or false"],
  [{ spawn_distance: "2,5" }, "a point as its decimal mark"],
  [{ spawn_distance: NaN }, "a number"],
  [{ spawn_distance: "x".repeat(99) }, /is "x{59}\.$/],
  [{ exclude_objects: "Lamp" }, "a list of names"],
  [{ exclude_objects: ["a", {}] }, "a list of names"],
  ...[5, [1], { a: 1, b: "far" }].map((map) => [
    { custom_schematic_spawn_distance: map },
    "a map from schematic names",
  ]),
  [{ Tower: 80, custom_schematic_spawn_distance: null }, "indent it below"],
  [{ spawn_distanse: 5, custom_schematic_spawn_distance: null }, "The closest one is spawn_distance."],
])("the settings %j are refused", (given, message) => {
  expect(() => clusterConfig(given)).toThrow(message);
  expect(() => clusterConfig(given)).toThrow(
    expect.objectContaining({ name: "ClusterConfigError", key: Object.keys(given)[0] }),
  );
});

test("empty and unknown settings leave the defaults, and names may be numbers", () => {
  expect(clusterConfig({ debug: null, pacing: undefined, Tower: 80 })).toEqual({
    ...DEFAULT_CLUSTER_CONFIG,
    debug: false,
  });
  expect(clusterConfig({ Tower: "x", custom_schematic_spawn_distance: null })).toEqual(DEFAULT_CLUSTER_CONFIG);
  expect(clusterConfig({ exclude_objects: [914] }).exclude_objects).toEqual(["914"]);
});

test.each([
  [0, Infinity],
  [0.25, 1 / 3],
  [1, 1],
  [2.1, 3],
])("the plugin sends %d as %d a tick", (number_of_primitive_per_spawn, rate) => {
  expect(spawnRateOf({ number_of_primitive_per_spawn, pacing: "plugin" })).toBe(rate);
});
