import type { Span } from "../../files/yaml.js";
import { interpretClusterConfig } from "../../files/interpret-cluster-config.js";
import { Source } from "../../files/source.js";
import * as read from "../../files/yaml-fields.js";
import { readYaml, YamlError, type YamlNode } from "../../files/yaml.js";
import { ENUMS } from "../../games/scpsl/enums.js";
import type { RoleType } from "../../games/scpsl/roles/model.js";
import type { ClusterConfig } from "../../runtime/cluster/config.js";
import { formatCount } from "../../runtime/limits.js";
import type { UcrRoleDefinition } from "../scpsl/ucr/host.js";
import { joinOptions, PLAYER_KEYS, ScenarioDraft, type Step } from "./draft.js";
import type { ScenarioFiles } from "./files.js";
import { readSteps } from "./steps.js";

export interface Scenario {
  readonly script: ScenarioDraft;
  readonly scriptPaths: readonly string[];
  readonly declarationPaths: readonly string[];
  readonly dataPath: string | undefined;
  readonly clustering: ClusterConfig | undefined;
  readonly ucrRoles: readonly UcrRoleDefinition[] | undefined;
  readonly hasBots: boolean;
  readonly seed: number | undefined;
  readonly budget: number | undefined;
  /** The players' joining is among them. */
  readonly steps: readonly Step[];
}

const MOST_PLAYERS = 10_000;

function playerEntries(
  node: YamlNode,
): readonly { readonly key: Span & { readonly text: string }; readonly value?: YamlNode }[] {
  if (node.kind === "list") return node.items.map((item) => ({ key: read.scalar(item, "A nickname") }));
  if (node.kind === "map" || typeof node.value !== "number") return read.entries(node, "'players'");
  if (!Number.isInteger(node.value) || node.value < 0 || node.value > MOST_PLAYERS)
    throw new YamlError(`The number of players must be a whole one from 0 to ${formatCount(MOST_PLAYERS)}.`, node);
  return Array.from({ length: node.value }, (_, index) => ({ key: { ...node, text: `Player${index + 1}` } }));
}

function readPlayers(node: YamlNode, script: ScenarioDraft): Step[] {
  return playerEntries(node).map(({ key, value }) => {
    const options = joinOptions(value && new read.Fields(value, `The player ${key.text}`, PLAYER_KEYS), script);
    script.players.add(key.text);
    return { line: script.lineOf(key), perform: (stage) => stage.join(key.text, options) };
  });
}

function readUcrRole(node: YamlNode): UcrRoleDefinition {
  const fields = new read.Fields(node, "A UCR role", ["id", "role", "name", "team", "roleAppearance"]);
  const role = (value: YamlNode): RoleType => read.choice(value, "role", ENUMS.RoleTypeId);
  return {
    id: read.number(fields.required("id"), "'id'"),
    role: role(fields.required("role")),
    name: fields.optional("name", read.text),
    team: fields.optional("team", (value) => read.choice(value, "team", ENUMS.Team)),
    roleAppearance: fields.optional("roleAppearance", role),
  };
}

export const SCENARIO_KEYS = [
  "name",
  "description",
  "scripts",
  "declare",
  "data",
  "clustering",
  "ucrRoles",
  "seed",
  "budget",
  "bots",
  "players",
  "steps",
] as const;

/** Throws a `YamlError` at the first mistake. */
export function readScenario(
  source: Source,
  files: Pick<ScenarioFiles, "resolve" | "whyUnreadable">,
  withBots = false,
): Scenario {
  const script = new ScenarioDraft(source, (written) => files.resolve(source.path, written));
  const fields = new read.Fields(readYaml(source.text), "A scenario", SCENARIO_KEYS);
  const existing = (node: YamlNode): string => {
    const found = script.pathOf(node);
    const problem = files.whyUnreadable(found);
    if (problem !== undefined) throw new YamlError(problem, node, "A path starts from the scenario's own folder.");
    return found;
  };
  script.hasBots = fields.optional("bots", read.bool) === true || withBots;
  const joins = fields.optional("players", (node) => readPlayers(node, script)) ?? [];
  const steps = read.list(fields.required("steps")).flatMap((node) => readSteps(node, script));
  const early = steps.splice(
    0,
    Math.max(
      0,
      steps.findIndex(({ isPreparation }) => !isPreparation),
    ),
  );
  return {
    script,
    hasBots: script.hasBots,
    scriptPaths: fields.optional("scripts", read.list)?.map(existing) ?? [files.resolve(source.path, ".")],
    declarationPaths: fields.optional("declare", read.list)?.map(existing) ?? [],
    dataPath: fields.optional("data", existing),
    clustering: fields.optional("clustering", interpretClusterConfig),
    ucrRoles: fields.optional("ucrRoles", read.list)?.map(readUcrRole),
    seed: fields.optional("seed", read.number),
    budget: fields.optional("budget", (node, what) => read.number(node, what, 1)),
    steps: [...early, ...joins, ...steps],
  };
}
