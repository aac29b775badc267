import { readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { openDataFolder } from "../../../sim/node/index.js";
import { covers } from "../../support/covers.js";
import { stage } from "../../support/play.js";
import { folderWith, setGlobal } from "./support.js";

covers("Databases");

const FILE = "Databases/db.json";
const onDisk = (folder) => stage({}, { data: openDataFolder(folder) });
const contents = (folder) => readFileSync(join(folder, FILE), "utf8");

test("without a data folder, a database lives in memory and outlasts the round", () => {
  const game = stage();
  expect(game.show("DBExists db")).toBe("false");
  game.run(
    "CreateDB db\nAppendDB db wins 1\nDB.Add db wins 2\nDB.Add db gone 1\nRemoveDBKey db gone\nDB.Remove db gone",
  );
  game.sim.restartRound();
  game.run("DB.Create db");
  const reads = ["DB.Exists db", "GetFromDB db wins", "DBHasKey db wins", "DB.Contains db gone"];
  expect(reads.map(game.show)).toEqual(["true", "2", "true", "false"]);
  expect(game.sim.trace.filter(({ kind }) => kind.startsWith("database"))).toMatchObject([
    { kind: "databaseCreate", database: "db" },
    { kind: "databaseSet", key: "wins", value: 1 },
    { kind: "databaseSet", key: "wins", value: 2 },
    { kind: "databaseSet", key: "gone" },
    { kind: "databaseRemove", key: "gone" },
  ]);
});

test.each([
  ["0.1", "0.1 Number"],
  ["false", "false Bool"],
  ['""', " Text"],
  ['"2026-01-01T10:00:00"', "2026-01-01T10:00:00 Text"],
  ["{@ada -> role}", "ClassD Text"],
  ["90500ms", "1m 30s 500ms Duration"],
  ["25h", "1d 1h Duration"],
  ["#ff8000", "#FF8000FF Color"],
])("%s comes back from the file as %j", (value, expected) => {
  const folder = folderWith();
  onDisk(folder).run(`DB.Create db\nDB.Add db "__proto__" ${value}`);
  expect(onDisk(folder).run('$v = DB.Get db "__proto__"\nPrint "{$v} {$v -> valType}"').prints).toEqual([expected]);
});

test("stored players come back as those who are online", () => {
  const game = stage().run("DB.Create db\nDB.Add db team @all");
  game.sim.leave(game.ada);
  expect(game.run("@team = DB.Get db team\nPrint {@team -> name}").prints).toEqual(["bo"]);
});

test("files are written in the real plugin's layout", () => {
  const folder = folderWith();
  const game = onDisk(folder).run("DB.Create db");
  expect(contents(folder)).toBe("{}");
  game.run('DB.Add db n 5\nDB.Add db t "x"\nDB.Add db b true\nDB.Add db d 5s\nDB.Add db c #ff0000\nDB.Add db p @ada');
  expect(contents(folder)).toContain('"Value": 5.0\n');
  expect(JSON.parse(contents(folder))).toEqual({
    n: { Type: "NumberValue", Value: 5 },
    t: { Type: "StaticTextValue", Value: "x" },
    b: { Type: "BoolValue", Value: true },
    d: { Type: "DurationValue", Value: "00:00:05" },
    c: { Type: "ColorValue", Value: "#FF0000FF" },
    p: { Type: "PlayerValue", Value: { $type: "System.String[], mscorlib", $values: [game.ada.userId] } },
  });
  expect(readdirSync(join(folder, "Databases"))).toEqual(["db.json"]);
});

describe.each([
  ["without class names", ""],
  ["with class names", '"$type": "Some.Class, SER", '],
])("a file of the real plugin %s", (_, note) => {
  const original = `\uFEFF{ ${note}\r
    "steam": { ${note}"Type": "NumberValue", "Value": 76561198000000001.0 },
    "role": { ${note}"Type": "EnumValue<RoleTypeId>", "Value": "Scp173" },
    "ago": { ${note}"Type": "DurationValue", "Value": "-1.02:00:00.5000000" },
    "odd": { ${note}"Type": "FutureValue", "Value": [1.50, { "2": 0, "1": 0 }] }
  }`;

  test("is read", () => {
    const game = onDisk(folderWith({ [FILE]: original }));
    const reads = [
      "DB.Get db steam",
      "DB.Get db role",
      "DB.Get db ago",
      "DB.Contains db odd",
      'DB.Contains db "$type"',
    ];
    expect(reads.map(game.show)).toEqual(["76561198000000001", "Scp173", "-1d 2h 500ms", "true", "false"]);
    expect(game.attempt("$x = DB.Get db odd")).toEqual([expect.stringContaining("cannot read")]);
  });

  test("keeps its other entries when it is rewritten", () => {
    const folder = folderWith({ [FILE]: original });
    onDisk(folder).run('DB.Add db extra 1\nDB.Remove db extra\nDB.Remove db "$type"');
    expect(contents(folder).replace(/\s/g, "")).toBe(original.replace(/\s/g, ""));
  });
});

describe.each([['{"a": {"Type": "Num'], [""], ["[]"], [Buffer.from([0x7b, 0xe9, 0x7d])]])(
  "damaged file %#",
  (damaged) => {
    test.each(["DB.Create db", "DB.Add db a 1", "DB.Remove db a", "$x = DB.Get db a"])(
      "is reported by %s, and kept",
      (line) => {
        const folder = folderWith({ [FILE]: damaged });
        expect(onDisk(folder).attempt(line)).toEqual([expect.stringContaining(FILE)]);
        expect(readFileSync(join(folder, FILE)).equals(Buffer.from(damaged))).toBe(true);
      },
    );

    test("does not exist, with a warning", () => {
      const game = onDisk(folderWith({ [FILE]: damaged })).run("Print {DB.Exists db}");
      expect(game.prints).toEqual(["false"]);
      expect(game.texts("warning")).toEqual([expect.stringContaining(FILE)]);
    });
  },
);

test("a file that changes while it is open is not overwritten with stale contents", () => {
  const folder = folderWith();
  const game = onDisk(folder).run("DB.Create db\nDB.Add db a 1");
  writeFileSync(join(folder, FILE), "{oops");
  expect(game.attempt("DB.Add db a 2")).toEqual([expect.stringContaining("damaged")]);
  expect(contents(folder)).toBe("{oops");
  writeFileSync(join(folder, FILE), '{"byHand": {"Type": "BoolValue", "Value": true}}');
  game.run("DB.Add db b 2");
  expect(Object.keys(JSON.parse(contents(folder)))).toEqual(["byHand", "b"]);
});

test("a write that fails changes nothing", () => {
  const data = openDataFolder(folderWith());
  const game = stage({}, { data }).run("DB.Create db\nDB.Add db a 1");
  data.write = () => {
    throw new Error("The disk is full.");
  };
  expect(game.attempt("DB.Add db a 2")).toEqual([`Cannot save ${FILE}. The disk is full.`]);
  expect(game.show("DB.Get db a")).toBe("1");
});

test.each(["../db", "a/../../db", "..\\db", "/db", "C:db", ".. /db", "", "a\0b"])("the name %j is refused", (name) => {
  const parent = folderWith();
  for (const game of [stage(), onDisk(join(parent, "data"))]) {
    expect(setGlobal(game, "$name", name).attempt("DB.Create $name")).toEqual([
      expect.stringContaining("inside the folder"),
    ]);
  }
  expect(readdirSync(parent)).toEqual([]);
});

test("a name may lead into a folder", () => {
  const folder = folderWith();
  onDisk(folder).run('DB.Create "stats/2026"');
  expect(readdirSync(join(folder, "Databases/stats"))).toEqual(["2026.json"]);
});

test.each([
  ["db.json", "real.json", "DB.Add db a 1"],
  ["db.json", "missing.json", "DB.Create db"],
  ["sub", ".", 'DB.Create "sub/new"'],
])("the symbolic link %s to %s outside is refused", (link, target, line) => {
  const [folder, outside] = [folderWith({ "Databases/other.json": "{}" }), folderWith({ "real.json": "{}" })];
  symlinkSync(join(outside, target), join(folder, "Databases", link));
  expect(onDisk(folder).attempt(line)).toEqual([expect.stringContaining("symbolic link")]);
  expect(readdirSync(outside)).toEqual(["real.json"]);
  expect(readFileSync(join(outside, "real.json"), "utf8")).toBe("{}");
});

test.each([
  ["DB.Add other a 1", /Make it first with DB.Create/],
  ["$x = DB.Get db a", /Test DB.Contains first/],
  ['DB.Add db "$type" 1', /unreadable for a real server/],
  ["DB.Add db a {Coll.Fetch &lists 1}", /must be a number, text/],
])("%s fails", (line, message) => {
  const game = stage().run("DB.Create db");
  expect(game.attempt(`&lists = Coll.Create\nColl.Insert &lists {Coll.Create}\n${line}`)).toEqual([
    expect.stringMatching(message),
  ]);
});
