import * as read from "../../files/yaml-fields.js";
import { YamlError, type YamlNode } from "../../files/yaml.js";
import { standardLibrary } from "../../games/library.js";
import { ENUMS } from "../../games/scpsl/enums.js";
import { serLibrary } from "../../games/scpsl/ser.js";
import type { EventField, GameEvent } from "../../runtime/declare/event.js";
import { isA, itemOf, type Type } from "../../runtime/declare/types.js";
import { suggest } from "../../runtime/nearest.js";
import type { Player } from "../../runtime/values/value.js";
import { Color } from "../../runtime/values/value.js";
import { Vector3 } from "../../runtime/values/vector.js";
import { completePayload, sampleThing } from "../sample-event.js";
import type { ScenarioDraft, Step } from "./draft.js";
import type { Stage } from "./stage.js";

/** A value that can only be made once the scenario is running. `about` is the event's player. */
export type Later<T = unknown> = (stage: Stage, about: Player | undefined) => T;

export function readPoint(node: YamlNode): Vector3 {
  const fields = node.kind === "map" ? new read.Fields(node, "A position", ["x", "y", "z"]) : undefined;
  const axes = fields ? (["x", "y", "z"] as const).map((axis) => fields.required(axis)) : read.list(node);
  if (axes.length !== 3)
    throw new YamlError("A position has three numbers.", node, "Write it like this: [10, 301, -5]");
  const [x, y, z] = axes.map((axis) => read.number(axis, "A coordinate"));
  return new Vector3(x, y, z);
}

export function readField(node: YamlNode, name: string, type: Type, script: ScenarioDraft): Later {
  const what = `'${name}'`;
  const now =
    (value: unknown): Later =>
    () =>
      value;
  if (type === "players" || isA(type, "collection")) {
    const items = read.list(node).map((item) => readField(item, name, itemOf(type), script));
    return (stage, about) => items.map((item) => item(stage, about));
  }
  if (type === "player") {
    const player = script.player(node);
    return (stage) => stage.find(player);
  }
  if (type === "ref:Vector3") return now(readPoint(node));
  if (type === "number" || type === "bool") return now(read[type](node, what));
  const written = read.text(node, what);
  if (type === "color" && !/^#?[0-9a-f]{6}([0-9a-f]{2})?$/i.test(written))
    throw new YamlError(`${what} must be a colour such as "#ff0000".`, node);
  if (type === "color") return now(Color.fromHex(written));
  const [, family, kind] = /^(ref|enum):(.+)/.exec(type) ?? [];
  const members = family === "enum" ? serLibrary.enums.get(kind) : undefined;
  if (family !== "ref") return now(members ? read.choice(node, kind, members) : written);
  return ({ sim }, about) => {
    const thing = sampleThing(sim.world, kind, about, written);
    if (thing === undefined)
      throw new YamlError(
        `'${written}' names no ${kind}.`,
        node,
        kind === "Door" || kind === "Room"
          ? suggest(written, ENUMS[`${kind}Name`])
          : "Give an item type, a role, or an amount of damage.",
      );
    return thing;
  };
}

function eventNamed(node: YamlNode): GameEvent {
  const written = read.text(node, "'name'");
  const library = standardLibrary();
  const event = library.eventOrHook(written) ?? library.event(written.replace(/^On/, ""));
  return event ?? (library.events.get(read.choice(node, "event", [...library.events.keys()])) as GameEvent);
}

/** `damage` and `item` also find the fields that scripts know by those names. */
function fieldsByKey({ fields }: GameEvent): Map<string, EventField> {
  const alias = (key: string, type: Type): [string, EventField][] =>
    fields
      .filter((field) => isA(field.type, type))
      .slice(0, 1)
      .map((field) => [key, field]);
  return new Map([
    ...alias("damage", "ref:DamageHandler"),
    ...alias("item", "ref:Item"),
    ...fields.map((field): [string, EventField] => [field.name === "name" ? "schematicName" : field.name, field]),
  ]);
}

export function eventStep(node: YamlNode, script: ScenarioDraft): Step["perform"] {
  const entries = node.kind === "scalar" ? [] : read.entries(node, "'event'");
  const nameNode = node.kind === "scalar" ? node : entries.find(({ key }) => key.text === "name")?.value;
  if (!nameNode) throw new YamlError("'event' needs the key 'name'.", node);
  const event = eventNamed(nameNode);
  const fields = fieldsByKey(event);
  const given = new Map<string, Later>();
  for (const { key, value } of entries.filter((entry) => entry.value !== nameNode)) {
    const field = fields.get(read.choice(key, `variable of ${event.name}`, [...fields.keys()])) as EventField;
    given.set(field.name, readField(value, key.text, field.type, script));
  }
  return (stage) => {
    const { sim } = stage;
    const about = (given.get("player")?.(stage, undefined) as Player | undefined) ?? sim.players[0];
    const payload = Object.fromEntries([...given].map(([name, later]) => [name, later(stage, about)]));
    const allowed = sim.emit(event.name, completePayload(sim.world, event, payload));
    sim.world.record("event", { name: event.name, ...(event.cancellable && { allowed }) });
  };
}
