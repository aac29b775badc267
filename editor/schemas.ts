// JSON Schemas for editors, from the declarations that the checker reads.
import { IGNORABLE_CODES } from "../compiler/diagnostics/catalogue.js";
import type { SETTINGS_KEYS } from "../files/serc-yml.js";
import { SERVERS } from "../files/servers.js";
import { ENUMS } from "../games/scpsl/enums.js";
import { itemFormat } from "../games/scpsl/uci/item-format.js";
import {
  about,
  any,
  bool,
  choice,
  either,
  list,
  map,
  number,
  text,
  whole,
  type Shape,
} from "../runtime/declare/shape.js";
import type { SCENARIO_KEYS } from "../sim/scenario/scenario.js";
import { STEP_NAMES } from "../sim/scenario/steps.js";
import { exampleOf } from "./service/scenario-help.js";

type Schema = Record<string, unknown>;

function formOf(shape: Shape): Schema {
  switch (shape.kind) {
    case "any":
      return {};
    case "text":
      return { type: ["string", "number", "boolean", "null"] };
    case "bool":
      return { type: "boolean" };
    case "number":
      return { type: shape.isWhole ? "integer" : "number", minimum: shape.min, maximum: shape.max };
    case "choice":
      return shape.isFlags ? { type: "string", examples: shape.choices } : { enum: shape.choices };
    case "list":
      return { type: ["array", "null"], items: schemaOf(shape.of) };
    case "either":
      return { anyOf: shape.shapes.map(schemaOf) };
    case "map": {
      const properties = Object.entries(shape.keys).map(([key, inner]) => [key, schemaOf(inner)]);
      // A module's keys are in PascalCase, and the plugin takes them in any case.
      const isLoose = "Trigger" in shape.keys;
      return { type: ["object", "null"], properties: Object.fromEntries(properties), additionalProperties: isLoose };
    }
  }
}

const schemaOf = (shape: Shape): Schema => ({ description: shape.summary, ...formOf(shape) });

const paths = (summary: string): Shape => about(summary, either(text, list(text)));

const SETTINGS: Record<(typeof SETTINGS_KEYS)[number], Shape> = {
  server: about("The server that the scripts are for. What it would not load is an error.", choice("server", SERVERS)),
  safeScripts: about("The SER plugin's setting of that name.", bool),
  scripts: paths("The files and folders that commands work on when they get no path."),
  data: about("The folder of databases, configs, schematics and maps.", text),
  declare: paths("Files that declare the methods of other plugins."),
  ignore: about("Diagnostic codes to silence.", either(text, list(choice("code", IGNORABLE_CODES)))),
};

function step(name: string): [string, Shape] {
  const example = exampleOf(name);
  return [name, example ? about(example, any) : any];
}

const SCENARIO: Record<(typeof SCENARIO_KEYS)[number], Shape> = {
  name: text,
  description: text,
  scripts: paths("The files and folders to load. Without it, the scenario's own folder."),
  declare: SETTINGS.declare,
  data: SETTINGS.data,
  clustering: about("MEROptimizer's settings.", any),
  ucrRoles: about("The roles of UncomplicatedCustomRoles.", any),
  seed: about("The same seed gives the same round.", number),
  budget: about("Loop passes and calls between two waits.", whole(1)),
  bots: about("The players play by themselves during each wait.", bool),
  players: about("A number, or each nickname with { role, health, items, rank }.", any),
  steps: about("What happens, and what must be so.", list(map(Object.fromEntries(STEP_NAMES.map(step))))),
};

/** `custom_data` has the keys of the item's type, and for an SCP item those of the item. */
function dataRules(): Schema[] {
  const rule = (known: Schema, data: Shape): Schema => ({
    if: { properties: known, required: Object.keys(known) },
    then: { properties: { custom_data: schemaOf(data) } },
  });
  return Object.entries(itemFormat.types).flatMap(([name, type]) => {
    const known = { custom_item_type: { const: name } };
    const items = type.items ?? ENUMS.ItemType;
    const ofItem = {
      if: { properties: known, required: ["custom_item_type"] },
      then: { properties: { item: { enum: items } } },
    };
    const data =
      name === "SCPItem"
        ? items.map((item) => rule({ ...known, item: { const: item } }, type.dataFor(item)))
        : [rule(known, type.dataFor(items[0]))];
    return type.items ? [ofItem, ...data] : data;
  });
}

/** The text of each, by file name. */
export function schemaFiles(): Record<string, string> {
  const file = (title: string, schema: Schema): string =>
    `${JSON.stringify({ $schema: "http://json-schema.org/draft-07/schema#", title, ...schema })}\n`;
  return {
    "uci-item.json": file("A UCI custom item", { ...schemaOf(itemFormat.item), allOf: dataRules() }),
    "uci-action.json": file("A UCI custom action", schemaOf(itemFormat.action)),
    "scenario.json": file("A serc scenario", { ...schemaOf(map(SCENARIO)), required: ["steps"] }),
    "settings.json": file("serc.yml", schemaOf(map(SETTINGS))),
  };
}
