import { findRoot } from "../../compiler/front/uci/roots.js";
import * as read from "../../files/yaml-fields.js";
import type { YamlEntry, YamlNode } from "../../files/yaml.js";
import { standardLibrary } from "../../games/library.js";
import { present } from "../../runtime/declare/types.js";
import type { Language } from "../../runtime/engine/module.js";
import { Collection, type Value } from "../../runtime/values/value.js";
import { readLiteral } from "../../runtime/values/words.js";
import type { ScenarioDraft, Step } from "./draft.js";
import { readField } from "./event-step.js";
import type { Stage } from "./stage.js";

function valueOf(node: YamlNode, language: Language): Value {
  if (node.kind === "list") return Collection.of(node.items.map((item) => valueOf(item, language)));
  const { value, text } = read.scalar(node, "A value");
  if (language === "chatgames" || (typeof value === "number" && Math.abs(value) >= 1e15)) return text;
  // Durations and colours are text to YAML.
  const literal =
    language === "ser" && /^[\d.#]/.test(text) && typeof value === "string" ? readLiteral(text) : undefined;
  return typeof literal === "object" ? literal : value;
}

function variablesFor(
  { key, value }: YamlEntry,
  language: Language,
  stage: Stage,
  script: ScenarioDraft,
): [string, Value][] {
  const name = key.text;
  const root = language === "uci" ? findRoot(name, { library: standardLibrary(), event: undefined }) : undefined;
  const type = language === "ser" && name[0] === "@" ? "players" : root && present(root.type);
  if (type && type !== "any" && type !== "literal")
    return [[name, readField(value, name, type, script)(stage, undefined) as Value]];
  const player = value.kind === "scalar" && language !== "chatgames" ? stage.find(value.text) : undefined;
  if (player && root) return [[name, player]];
  // A nickname without a prefix may be meant as text or as the player, so the script gets both.
  const asPlayer: [string, Value][] =
    player && language === "ser" && !/^[$*&]/.test(name) ? [[`@${name}`, player]] : [];
  return [[name, valueOf(value, language)], ...asPlayer];
}

export function runStep(node: YamlNode, script: ScenarioDraft): Step["perform"] {
  const fields = node.kind === "scalar" ? undefined : new read.Fields(node, "'run'", ["name", "player", "with"]);
  const name = read.text(fields?.required("name") ?? node, "'name'");
  const player = fields?.optional("player", (value) => script.player(value));
  const given = fields?.optional("with", read.entries) ?? [];
  return (stage) => {
    const section = stage.sim.runtime.find(name);
    const variables = given.flatMap((entry) => variablesFor(entry, section.module.language, stage, script));
    stage.sim.start(name, {
      player: player === undefined ? undefined : stage.player(player),
      with: Object.fromEntries(variables),
    });
  };
}
