import type { CoreHost, OutputHost } from "../../runtime/host.js";
import { Collection, Color, Duration } from "../../runtime/values/value.js";
import { Quaternion, Vector3 } from "../../runtime/values/vector.js";
import type { World } from "./world.js";

const DEFAULT_DATE = Date.UTC(2026, 0, 1, 12);

/** A value as a trace record holds it. A thing appears by its `label`, its `name` or else its kind. */
export function plain(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(plain);
  if (value instanceof Collection) return value.items.map(plain);
  if (value instanceof Duration) return value.ms / 1000;
  if (value instanceof Color) return value.hex;
  if (value instanceof Vector3) return { x: value.x, y: value.y, z: value.z };
  if (value instanceof Quaternion) return { x: value.x, y: value.y, z: value.z, w: value.w };
  const { label, name, kind } = value as Record<string, unknown>;
  return kind === undefined
    ? Object.fromEntries(Object.entries(value).map(([key, field]) => [key, plain(field)]))
    : (label ?? name ?? kind);
}

export function coreHost(world: World): CoreHost & OutputHost {
  const start = world.options.date?.getTime() ?? DEFAULT_DATE;
  return {
    report: ({ kind, text, column }) => world.record(kind, { text, ...(column !== undefined && { column }) }),
    print: (text, color) => world.record("print", color === "Green" ? { text } : { text, color }),
    reply: (to, text, isError) => world.record("reply", { to: to ? [to.name] : [], text, ...(isError && { isError }) }),
    random: world.random,
    now: () => start + Math.round(world.time),
    players: () => world.players,
    pluginCall: (name, args) => world.record("plugin", { name, args: plain(args) }),

    set(target, field, value) {
      const assign = (): void => {
        target[field] = value;
        world.record("set", { target: plain(target), property: field, value: plain(value) });
      };
      const setter = world.setterFor(target, field);
      if (setter) setter(target as never, value as never, assign);
      else assign();
    },
  };
}
