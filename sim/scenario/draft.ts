import type { Span } from "../../files/yaml.js";
import type { ScriptFile } from "../../compiler/project.js";
import type { Source } from "../../files/source.js";
import * as read from "../../files/yaml-fields.js";
import { YamlError, type YamlNode, type YamlScalar } from "../../files/yaml.js";
import { ENUMS } from "../../games/scpsl/enums.js";
import type { JoinOptions } from "../scpsl/players/join-options.js";
import type { Pattern } from "./patterns.js";
import type { Stage } from "./stage.js";

export interface Step {
  readonly line: number;
  /** It only sets up later answers, so at the top of a scenario it comes before `WaitingForPlayers`. */
  readonly isPreparation?: boolean;
  perform(stage: Stage): void | Promise<void>;
}

/** Lines of SER in a scenario. Blank lines before them make their line numbers those of the scenario's file. */
export interface Snippet extends ScriptFile {
  readonly line: number;
}

/** What a scenario's steps need beside them, gathered while they are read. */
export class ScenarioDraft {
  readonly snippets: Snippet[] = [];
  readonly patterns: Pattern[] = [];
  /** Everyone who has joined so far. */
  readonly players = new Set<string>();

  /** The names of the `mark` steps so far. */
  readonly marks = new Set<string>();
  /** How often the step that is being read will be played. */
  repeats = 1;
  /** With bots, a player who is given no items gets those of their role. */
  hasBots = false;

  constructor(
    readonly source: Source,
    /** A path in a scenario starts from the scenario's folder. */
    private readonly resolvePath: (written: string) => string = (written) => written,
  ) {}

  lineOf(node: Span): number {
    return this.source.position(node.start).line;
  }

  pathOf(node: YamlNode): string {
    return this.resolvePath(read.text(node, "A path"));
  }

  player(node: YamlNode): string {
    if (this.players.size > 0) return read.choice(node, "player", [...this.players]);
    throw new YamlError(
      `There is no player called '${read.text(node, "The player")}'.`,
      node,
      "List them under 'players', or add a 'join' step.",
    );
  }

  snippet(node: YamlScalar, code: string): Snippet {
    const { line } = this.source.position(node.offsets()[0]);
    const { path } = this.source;
    const name = `step ${this.snippets.length + 1}`;
    const snippet: Snippet = {
      path,
      file: path.replace(/^.*[/\\]/s, ""),
      name,
      language: "ser",
      staysInSerc: true,
      line,
      text: "\n".repeat(line - 1) + code,
    };
    this.snippets.push(snippet);
    return snippet;
  }
}

export const PLAYER_KEYS = ["role", "health", "items", "rank", "permissions"] as const;

export function joinOptions(
  fields: Pick<read.Fields<(typeof PLAYER_KEYS)[number]>, "optional"> | undefined,
  { hasBots }: ScenarioDraft,
): JoinOptions {
  const noItems = hasBots ? undefined : [];
  if (!fields) return { items: noItems };
  return {
    role: fields.optional("role", (node) => read.choice(node, "role", ENUMS.RoleTypeId)),
    health: fields.optional("health", read.number),
    items:
      fields.optional("items", read.list)?.map((item) => read.choice(item, "item type", ENUMS.ItemType)) ?? noItems,
    rank: fields.optional("rank", read.text),
    permissions: fields.optional("permissions", read.list)?.map((each) => read.text(each, "A permission")),
  };
}
