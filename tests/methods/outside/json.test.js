import fc from "fast-check";
import { tryJsonObject } from "../../../runtime/library/json/parse.js";
import { compactJson, readableJson } from "../../../runtime/library/json/write.js";
import { covers } from "../../support/covers.js";
import { stage } from "../../support/play.js";
import { setGlobal } from "./support.js";

covers("JSON");

const parsed = (text) => setGlobal(stage(), "$text", text).run("global *j = JSON.Parse $text");

const game = parsed(`{
  "score": 12.5, "ok": true, "nothing": null, "steam": 76561198000000001, "short": 999999999999999,
  "user": { "nick": "Ada", "tags": ["a", "b", "c"], "a.b": 1 },
  "shadow": { "type": "admin", "value": 3, "count": 7 }
}`);

test.each([
  ["*j -> score -> asNumber", "12.5"],
  ["*j -> score -> value -> floor", "12"],
  ["*j -> score -> type", "Float"],
  ["*j -> score -> asBool", "false"],
  ["*j -> score -> name", "score"],
  ["*j -> ok -> asBool", "true"],
  ["*j -> ok -> asText", "True"],
  ["*j -> ok -> asNumber", "0"],
  ["*j -> nothing -> type", "Null"],
  ["*j -> nothing -> asText", ""],
  ["*j -> nothing -> value -> isValid", "false"],
  ["*j -> steam -> asNumber", "76561198000000001"],
  ["*j -> steam -> asText", "76561198000000001"],
  ["*j -> steam -> value -> valType", "Text"],
  ["*j -> short -> asNumber -> valType", "Number"],
  ["*j -> user -> nick -> asText", "Ada"],
  ["*j -> user -> nick -> asString", "Ada"],
  ["*j -> user -> nick -> hasValues", "false"],
  ["*j -> user -> tags -> count", "3"],
  ["*j -> user -> tags -> children -> last -> asText", "c"],
  ["*j -> user -> tags -> first -> next -> path", "user.tags[1]"],
  ["*j -> user -> tags -> last -> previous -> asText", "b"],
  ["*j -> user -> tags -> last -> next -> isValid", "false"],
  ["*j -> user -> tags -> first -> parent -> type", "Array"],
  ["*j -> user -> tags -> root -> score -> asNumber", "12.5"],
  ["*j -> user -> last -> path", "user['a.b']"],
  ["*j -> user -> first -> name", "nick"],
  ["*j -> user -> first -> value -> asText", "Ada"],
  ["*j -> parent -> isValid", "false"],
  ["*j -> type", "Object"],
  ["*j -> shadow -> type -> asText", "admin"],
  ["*j -> shadow -> value -> asNumber", "3"],
  ["*j -> shadow -> count -> asNumber", "7"],
  ["JSONInfo *j user nick", "Ada"],
  ["JSONInfo *j steam", "76561198000000001"],
])("%s gives %j", (expression, expected) => {
  expect(game.show(expression)).toBe(expected);
});

test.each(["absent", "constructor", "__proto__", "name"])("the missing key %s is a soft error", (key) => {
  const game = parsed("{}").run(`Print "{*j -> ${key} -> asText}!"`);
  expect(game.prints).toEqual(["[ERROR]!"]);
  expect(game.texts("warning")).toHaveLength(1);
});

test("JSONInfo explains a wrong key", () => {
  expect(game.attempt("$x = JSONInfo *j scor")).toEqual([expect.stringContaining("closest one is score")]);
  expect(game.attempt("$x = JSONInfo *j score more")).toEqual([expect.stringContaining("not a JSON object")]);
});

test("JSON.Add changes the object in place, keeps the order of keys, and writes as the real plugin does", () => {
  const { prints } = stage().run(`*j = CreateJSON
*same = AppendJSON *j "b" 1
JSON.Add *same "2" 5s
JSON.Add *j "on" true
JSON.Add *j "tint" #ff0000
JSON.Add *j "b" 5
Print {FormatToReadableJSON *j}`);
  expect(prints).toEqual(['{\n  "b": 5.0,\n  "2": "00:00:05",\n  "on": true,\n  "tint": "#FF0000FF"\n}']);
});

test("a script can spell JSON with single quotes, bare keys, comments and a last comma", () => {
  const { prints } = stage().run(`*j = ParseJSON "~{'a': [1, /* two */ 2,], b: 'x'}"
Print "{*j -> a -> count}{*j -> b -> asText}"`);
  expect(prints).toEqual(["2x"]);
});

test.each([
  ["", /ends where a value/],
  ["[1]", /holds a list/],
  ['{"a": 1', /ends where a comma or }/],
  ['{\n"a" 1}', /a colon should be at line 2, column 5/],
  ['{"a": "\\x"}', /an escape/],
  ["{} {}", /the end of the text/],
  [`{"a":${"[".repeat(100_000)}`, /limit of 200/],
])("JSON.Parse refuses case %#", (text, message) => {
  expect(() => parsed(text)).toThrow(message);
});

test("reading and writing agree with JavaScript's own JSON", () => {
  fc.assert(
    fc.property(fc.jsonValue({ stringUnit: "binary" }), (value) => {
      const token = tryJsonObject(JSON.stringify({ value }));
      expect(compactJson(token)).toBe(JSON.stringify({ value }));
      expect(readableJson(token)).toBe(JSON.stringify({ value }, null, 2));
    }),
  );
});
