import { covers } from "../../support/covers.js";
import { lines, stage } from "../../support/play.js";

covers("Numbers", "Time", "Values");

// A Wednesday, and the 63rd day of its year.
const date = new Date("2026-03-04T05:06:07.089Z");
const game = stage({}, { date });
game.run(
  lines(
    "global *now = Date.Current",
    "global $long = 1.02:03:04.005",
    "global *none = @ada -> heldItemRef",
    "TPPosition @ada 0 300 400",
  ),
);

test.each([
  ["Round 2.5", "3"],
  ["Round -2.5", "-3"],
  ["Round 1.005 2", "1.01"],
  ["Round 1234.5678 1", "1234.6"],
  ["2.5 -> round", "2"],
  ["3.5 -> round", "4"],
  ["-2.5 -> round", "-2"],
  ["-1.5 -> abs", "1.5"],
  ["-1.5 -> floor", "-2"],
  ["-1.5 -> ceil", "-1"],
  ["-3 -> sign", "-1"],
  ["4 -> isEven", "true"],
  ["0.5 -> isOdd", "true"],
  ["IntToHex 255", "FF"],
  ["IntToHex -1", "FFFFFFFF"],
  ['HexToInt "0x1f"', "31"],
  ['HexToInt "#FFFFFFFF"', "-1"],
  ["Chance 0", "false"],
  ["Chance 100%", "true"],
  ["Random 2.2 3.7", "3"],
  ["RandomNum 4 4 int", "4"],
  ['ResultInfo {TryParseNumber "1.5"} value', "1.5"],
  ['ResultInfo {TryParseNumber "x"} failed', "true"],
  ["ToDuration 1.5 minutes", "1m 30s"],
  ['FormatDuration 75m "MM:SS"', "15:00"],
  ['FormatDuration $long "DDd HH:MM:SS.FFF"', "1d 02:03:04.005"],
  ["DurationInfo 90s totalMinutes", "1.5"],
  ...Object.entries({ h: 2, m: 3, s: 4, ms: 5, hours: 2, minutes: 3, seconds: 4, milliseconds: 5 }).map(
    ([part, value]) => [`$long -> ${part}`, `${value}`],
  ),
  ...Object.entries({
    totalH: 1.5,
    totalM: 90,
    totalS: 5400,
    totalMs: 5400000,
    totalHours: 1.5,
    totalMinutes: 90,
    totalSeconds: 5400,
    totalMilliseconds: 5400000,
  }).map(([part, value]) => [`90m -> ${part}`, `${value}`]),
  ...Object.entries({
    second: 7,
    minute: 6,
    hour: 5,
    month: 3,
    year: 2026,
    dayOfWeek: "Wednesday",
    dayOfWeekNumber: 3,
    dayOfMonth: 4,
    dayOfYear: 63,
    unixTimeUtc: Math.floor(date / 1000),
    unixTimeLocal: Math.floor(date / 1000),
  }).map(([info, value]) => [`TimeInfo ${info}`, `${value}`]),
  ...Object.entries({
    year: 2026,
    month: 3,
    day: 4,
    hour: 5,
    minute: 6,
    second: 7,
    millisecond: 89,
    dayOfWeek: "Wednesday",
    dayOfYear: 63,
    timeOfDay: "5h 6m 7s 089ms",
    "date -> hour": 0,
  }).map(([part, value]) => [`*now -> ${part}`, `${value}`]),
  ["{{Date.Offset *now add 1s} -> ticks} - {*now -> ticks} > 9000000", "true"],
  ["{Date.Offset *now remove 4d} -> month", "2"],
  ["{Date.Offset *now add 1ms} > *now", "true"],
  ["{Date.Current utc} == *now", "true"],
  ["true -> not", "false"],
  ["true -> asNumber", "1"],
  ["false -> asText -> length", "5"],
  ["true -> asString", "true"],
  ["#ff003380 -> r", "1"],
  ["#ff003380 -> g", "0"],
  ["#ff003380 -> b", "0.2"],
  ["#ff0033 -> a", "1"],
  ["#ff0033 -> hex", "#FF0033FF"],
  ["@all -> valType", "Player"],
  ["{Coll.Create} -> valType", "Collection"],
  ["*none -> valType", "Reference"],
  ["*none -> isValid", "false"],
  ["*none -> isInvalid", "true"],
  ["ValidRef *now", "true"],
  ["*now -> refName", "DateTime"],
  ["IsLiteral 5s", "true"],
  ["IsLiteral @all", "false"],
  ['IsNumber "12"', "true"],
  ["IsNumber 5s", "false"],
])("%s gives %s", (expression, expected) => {
  expect(game.show(expression)).toBe(expected);
});

test("Random reaches both ends equally often, and real draws stay between them", () => {
  const { prints } = stage().run("repeat 900\nPrint {Random 1 3}\nend\nrepeat 50\nPrint {Random 0.1 0.2 real}\nend");
  for (const face of ["1", "2", "3"])
    expect(Math.abs(prints.filter((each) => each === face).length - 300)).toBeLessThan(60);
  expect(new Set(prints.slice(900)).size).toBeGreaterThan(40);
  expect(prints.slice(900).every((each) => each >= 0.1 && each <= 0.2)).toBe(true);
});

test("the date follows virtual time", () => {
  expect(stage({}, { date }).wait(60).show("TimeInfo minute")).toBe("7");
});

test("a death's position and rotation can be read", () => {
  const parts = ["x", "y", "z", "magnitude", "sqrMagnitude", "normalized -> y"].map(
    (part) => `{*evOldPosition -> ${part}}`,
  );
  const turn = ["x", "y", "z", "w"].map((part) => `{*evOldCameraRotation -> ${part}}`);
  const { prints } = stage(`!-- OnEvent Death\nPrint "${[...parts, ...turn].join(" ")}"`).run(
    "TPPosition @ada 0 300 400\nKill @ada",
  );
  expect(prints).toEqual(["0 300 400 500 250000 0.6 0 0 0 1"]);
});

test.each([
  ["Random 5 1", /smaller one first/],
  ["Random 0.2 0.8", /no whole number/],
  ["Round 1 16", /at most 15/],
  ["HexToInt zz", /not a hexadecimal/],
  ["IntToHex 3000000000", /takes numbers from/],
  ['ResultInfo {TryParseNumber "x"} value', /not a number/],
])("%s fails", (call, message) => {
  expect(stage().attempt(`$x = ${call}`)).toEqual([expect.stringMatching(message)]);
});

test("a duration has whole days, and an empty format gives .NET's", () => {
  game.run('global $long = 49h\nglobal $plain = FormatDuration $long ""');
  expect(["$long -> d", "$long -> h", "$plain"].map(game.show)).toEqual(["2", "1", "2.01:00:00"]);
});

test("refAssembly names the library of a class", () => {
  game.run("global *gun = AdvGiveItem @ada GunAK\nglobal *json = JSON.Create");
  expect(["*gun -> refAssembly", "*json -> refAssembly"].map(game.show)).toEqual(["LabApi", "Newtonsoft.Json"]);
});
