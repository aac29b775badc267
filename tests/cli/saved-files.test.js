// Each kind of file, saved in the ways that people really save it, gives what the clean one gives.
import { project } from "../support/cli.js";

const FILES = {
  "привет мир.ser": '!-- OnEvent RoundStarted\n$счёт = 2\nif $счёт > 1\n  Print "Готово {$счёт}"\nend\n',
  "aid.yml": "id: 7\nname: Aid\nactions:\n  - Log помощь {Player.Nickname}\n",
  "quiz.yml": "win: |\n  message: 你好 {name};\n",
  "all.scenario.yml":
    "players:\n  ада: { role: ClassD }\nsteps:\n  - round: start\n  - run: { name: Aid, player: ада }\n  - run: { name: 'quiz:win', player: ада }\n",
  "map.json": `${JSON.stringify({ RootObjectId: 0, Blocks: [{ Name: "куб", ObjectId: 1, ParentId: 0, BlockType: 1, Scale: { x: 1, y: 1, z: 1 }, Properties: { PrimitiveType: 3, Color: "#fff" } }] }, undefined, 2)}\n`,
};

const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
const indented = (space) => (text) => text.replace(/^( {2})+/gm, (spaces) => space.repeat(spaces.length / 2));

function outcome(save, rename = (name) => name) {
  const folder = project(Object.fromEntries(Object.entries(FILES).map(([name, text]) => [rename(name), save(text)])));
  const said = folder
    .trace(rename("all.scenario.yml"))
    .flatMap(({ text, source }) => (text ? `${source.toLowerCase()} ${text}` : []));
  return [...said, folder.json("cluster", rename("map.json")).clusters[0].members];
}

const EXPECTED = ["привет мир.ser:4 Готово 2", "aid.yml:4 помощь ада", "quiz.yml:2 你好 ада", [1]];

test.each([
  ["clean", (text) => text],
  ["with a byte-order mark", (text) => `\ufeff${text}`],
  ["as UTF-16", utf16],
  ["as big-endian UTF-16", (text) => utf16(text).swap16()],
  ["with CRLF", (text) => text.replaceAll("\n", "\r\n")],
  ["with CR", (text) => text.replaceAll("\n", "\r")],
  ["with no final newline", (text) => text.trimEnd()],
  ["with tabs", indented("\t")],
  ["with non-breaking spaces", indented("\u00a0\u00a0")],
])("%s", (_, save) => {
  expect(outcome(save)).toEqual(EXPECTED);
});

test("with upper-case extensions", () => {
  expect(
    outcome(
      (text) => text,
      (name) => name.replace(/\..*/, (extension) => extension.toUpperCase()),
    ),
  ).toEqual(EXPECTED);
});

test.each([
  ["a legacy code page", Buffer.from([...Buffer.from('Print "'), 0xcf, 0xf0, 0xe8, 0x22]), /UTF-8/],
  ["curly quotes", "Print “hello there”", /[Cc]urly/],
  ["a decimal comma", "wait 1,5s", /1\.5/],
])("%s is named as the cause", (_, contents, cause) => {
  expect(project({ "a.ser": contents }).json("check", ".")).toMatchObject([
    { severity: "error", message: expect.stringMatching(cause) },
  ]);
});
