import { dirname } from "node:path";
import { interpretClusterConfig } from "../../files/cluster-config.js";
import { statOf } from "../../files/find.js";
import { readSettings } from "../../files/settings.js";
import * as read from "../../files/yaml-fields.js";
import { YamlError, type YamlNode } from "../../files/yaml.js";
import { ENUMS } from "../../games/scpsl/enums.js";
import type { RoleType } from "../../games/scpsl/roles/model.js";
import type { ClusterConfig } from "../../runtime/cluster/config.js";
import { messageOf } from "../../runtime/errors.js";
import type { UcrRoleDefinition } from "../scpsl/ucr/host.js";
import { joinOptions, PLAYER_KEYS, ScenarioDraft, type Step } from "./draft.js";
import { readStep } from "./steps.js";

export interface Scenario {
  readonly script: ScenarioDraft;
  readonly scriptPaths: readonly string[];
  readonly declarationPaths: readonly string[];
  readonly dataPath: string | undefined;
  readonly clustering: ClusterConfig | undefined;
  readonly ucrRoles: readonly UcrRoleDefinition[] | undefined;
  readonly seed: number | undefined;
  readonly budget: number | undefined;
  /** The players' joining is among them. */
  readonly steps: readonly Step[];
}

function readPlayers(node: YamlNode, script: ScenarioDraft): Step[] {
  const entries =
    node.kind === "list"
      ? node.items.map((item) => ({ key: read.scalar(item, "A nickname"), value: undefined }))
      : read.entries(node, "'players'");
  return entries.map(({ key, value }) => {
    const options = value ? joinOptions(new read.Fields(value, `The player ${key.text}`, PLAYER_KEYS)) : { items: [] };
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

/** Throws a `ContentError` that names the line of the first mistake. */
export function readScenario(path: string): Scenario {
  return readSettings(path, (root, source) => {
    const script = new ScenarioDraft(source);
    const fields = new read.Fields(root, "A scenario", [
      "name",
      "description",
      "scripts",
      "declare",
      "data",
      "clustering",
      "ucrRoles",
      "seed",
      "budget",
      "players",
      "steps",
    ]);
    const existing = (node: YamlNode): string => {
      const found = script.pathOf(node);
      try {
        statOf(found);
      } catch (error) {
        throw new YamlError(messageOf(error), node, "A path starts from the scenario's own folder.");
      }
      return found;
    };
    const joins = fields.optional("players", (node) => readPlayers(node, script)) ?? [];
    const steps = read.list(fields.required("steps")).map((node) => readStep(node, script));
    const early = steps.splice(
      0,
      Math.max(
        0,
        steps.findIndex(({ isPreparation }) => !isPreparation),
      ),
    );
    return {
      script,
      scriptPaths: fields.optional("scripts", read.list)?.map(existing) ?? [dirname(path)],
      declarationPaths: fields.optional("declare", read.list)?.map(existing) ?? [],
      dataPath: fields.optional("data", existing),
      clustering: fields.optional("clustering", interpretClusterConfig),
      ucrRoles: fields.optional("ucrRoles", read.list)?.map(readUcrRole),
      seed: fields.optional("seed", read.number),
      budget: fields.optional("budget", (node, what) => read.number(node, what, 1)),
      steps: [...early, ...joins, ...steps],
    };
  });
}
