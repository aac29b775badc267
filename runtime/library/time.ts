import {
  arg,
  defineInfo,
  defineMembers,
  defineMethod,
  property,
  type Declarations,
  type Member,
} from "../declare/index.js";
import type { Env } from "../engine/env.js";
import { ScriptError } from "../errors.js";
import { DateTime } from "../values/date.js";
import { divide, multiply, tidy } from "../values/decimal.js";
import { durationParts, pad, showTimeSpan } from "../values/show.js";
import { Duration } from "../values/value.js";

export const DURATION_UNIT = {
  name: "DurationUnit",
  members: ["Milliseconds", "Seconds", "Minutes", "Hours"],
} as const;

const UNIT_MS = { Milliseconds: 1, Seconds: 1000, Minutes: 60_000, Hours: 3_600_000 };
const DAY_MS = 86_400_000;
const FIRST_DATE = -62_135_596_800_000;
const LAST_DATE = 253_402_300_799_999;

const DURATION_PARTS = {
  h: ["hours", "The hours beyond whole days.", (ms: number) => durationParts(ms).hours],
  m: ["minutes", "The minutes beyond whole hours.", (ms: number) => durationParts(ms).minutes],
  s: ["seconds", "The seconds beyond whole minutes.", (ms: number) => durationParts(ms).seconds],
  ms: ["milliseconds", "The milliseconds beyond whole seconds.", (ms: number) => durationParts(ms).milliseconds],
  totalH: ["totalHours", "All of it, in hours.", (ms: number) => divide(ms, UNIT_MS.Hours)],
  totalM: ["totalMinutes", "All of it, in minutes.", (ms: number) => divide(ms, UNIT_MS.Minutes)],
  totalS: ["totalSeconds", "All of it, in seconds.", (ms: number) => divide(ms, UNIT_MS.Seconds)],
  totalMs: ["totalMilliseconds", "All of it, in milliseconds.", (ms: number) => tidy(ms)],
} as const;

const durationMembers: Record<string, Member<Duration>> = Object.fromEntries(
  Object.entries(DURATION_PARTS).flatMap(([name, [earlier, summary, read]]) => {
    const member = property("number", summary, ({ ms }: Duration) => read(ms));
    return [
      [name, member],
      [earlier, { ...member, portable: name }],
    ];
  }),
);

const today = ({ host }: Env<"now">): DateTime => new DateTime(host.now());

export const time: Declarations = {
  group: "Time",
  enums: { DurationUnit: DURATION_UNIT.members },
  methods: [
    defineMethod({
      name: "ToDuration",
      summary: "A duration from a number and a unit.",
      params: [arg.number("length", { min: 0 }), arg.enumMember("unit", DURATION_UNIT)],
      returns: "duration",
      pure: true,
      run: (_, length, unit) => new Duration(Math.round(multiply(length, UNIT_MS[unit]))),
    }),
    defineMethod({
      name: "FormatDuration",
      summary:
        "A duration as text, with its days, hours, minutes, seconds and milliseconds in place of DD, HH, MM, SS and FFF.",
      params: [arg.duration("duration"), arg.text("format")],
      returns: "text",
      onServer: { refills: true, durationFormat: 1 },
      pure: true,
      run(_, ms, format) {
        if (format === "") return showTimeSpan(Math.abs(ms));
        const { days, hours, minutes, seconds, milliseconds } = durationParts(ms);
        const parts: Record<string, string> = {
          DD: `${days}`,
          HH: pad(hours, 2),
          MM: pad(minutes, 2),
          SS: pad(seconds, 2),
          FFF: pad(milliseconds, 3),
        };
        return format.replace(/DD|HH|MM|SS|FFF/g, (code) => parts[code]);
      },
    }),
    defineMethod({
      name: "DurationInfo",
      summary: "Reads a part or a total of a duration.",
      portable: "{$duration -> totalS} and the like",
      params: [
        arg.duration("duration"),
        arg.options(
          "info",
          Object.values(DURATION_PARTS).map(([earlier]) => earlier),
        ),
      ],
      returns: "number",
      run: (env, ms, info) => durationMembers[info].get(new Duration(ms), env as Env) as number,
    }),
    defineInfo({
      name: "TimeInfo",
      summary: "Reads the server's clock and calendar.",
      needs: ["now"],
      options: {
        second: ["whole", (env) => today(env).date.getUTCSeconds()],
        minute: ["whole", (env) => today(env).date.getUTCMinutes()],
        hour: ["whole", (env) => today(env).date.getUTCHours()],
        month: ["whole", (env) => today(env).date.getUTCMonth() + 1],
        year: ["whole", (env) => today(env).date.getUTCFullYear()],
        dayOfWeek: ["text", (env) => today(env).dayOfWeek],
        dayOfWeekNumber: ["whole", (env) => today(env).date.getUTCDay() || 7],
        dayOfMonth: ["whole", (env) => today(env).date.getUTCDate()],
        dayOfYear: ["whole", (env) => today(env).dayOfYear],
        unixTimeUtc: ["whole", ({ host }) => Math.floor(host.now() / 1000)],
        unixTimeLocal: ["whole", ({ host }) => Math.floor(host.now() / 1000)],
      },
    }),
    defineMethod({
      name: "Date.Current",
      summary: "This moment, as a date that can be compared with another.",
      params: [arg.options("timeZone", ["utc", "local"], { default: "local" })],
      returns: "ref:DateTime",
      needs: ["now"],
      run: today,
    }),
    defineMethod({
      name: "Date.Offset",
      summary: "A date that is some time later or earlier than another.",
      params: [arg.reference("date", "DateTime"), arg.options("mode", ["add", "remove"]), arg.duration("offset")],
      returns: "ref:DateTime",
      run(_, date, mode, offset) {
        const ms = date.ms + (mode === "add" ? offset : -offset);
        if (ms < FIRST_DATE || ms > LAST_DATE) throw new ScriptError("A date must lie between the years 1 and 9999.");
        return new DateTime(ms);
      },
    }),
  ],
  members: [
    defineMembers<Duration>({
      space: "ser",
      owner: "duration",
      members: {
        d: property("whole", "The whole days.", ({ ms }) => durationParts(ms).days, { since: "next" }),
        ...durationMembers,
      },
    }),
    defineMembers<DateTime>({
      space: "ser",
      owner: "ref:DateTime",
      members: {
        year: property("whole", "The year.", ({ date }) => date.getUTCFullYear()),
        month: property("whole", "The month, from 1.", ({ date }) => date.getUTCMonth() + 1),
        day: property("whole", "The day of the month.", ({ date }) => date.getUTCDate()),
        hour: property("whole", "The hour, from 0 to 23.", ({ date }) => date.getUTCHours()),
        minute: property("whole", "The minute.", ({ date }) => date.getUTCMinutes()),
        second: property("whole", "The second.", ({ date }) => date.getUTCSeconds()),
        millisecond: property("whole", "The millisecond.", ({ date }) => date.getUTCMilliseconds()),
        dayOfWeek: property("text", "The day's English name.", (moment) => moment.dayOfWeek),
        dayOfYear: property("whole", "The day of the year, from 1.", (moment) => moment.dayOfYear),
        date: property(
          "ref:DateTime",
          "The midnight before it.",
          ({ ms }) => new DateTime(Math.floor(ms / DAY_MS) * DAY_MS),
        ),
        timeOfDay: property(
          "duration",
          "The time since midnight.",
          ({ ms }) => new Duration(ms - Math.floor(ms / DAY_MS) * DAY_MS),
        ),
        ticks: property("whole", "Ten-millionths of a second since the year 1, to 15 digits.", ({ ms }) =>
          tidy((ms - FIRST_DATE) * 10_000),
        ),
      },
      unsimulated: ["kind"],
    }),
  ],
};
