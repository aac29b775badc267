import { placer } from "../../../files/yaml-offsets.js";
import { entryNamed, type YamlEntry, type YamlNode, type YamlScalar } from "../../../files/yaml.js";
import { lex, splitStatements } from "../../../grammar/uci/lexer.js";
import { nameFinder } from "../../../runtime/declare/arg.js";
import type { GameEvent } from "../../../runtime/declare/event.js";
import type { ItemFormat } from "../../../runtime/declare/shape.js";
import { nearest, suggest } from "../../../runtime/nearest.js";
import { section } from "../../build-ir.js";
import { closest } from "../../diagnostics/diagnostic.js";
import { unknownEvent } from "../../diagnostics/names.js";
import { badYaml } from "../../diagnostics/syntax.js";
import { uciGuideOnly, uciHandlerList, uciKeyCase, uciTabs } from "../../diagnostics/uci-differences.js";
import { meant } from "../../hints/search.js";
import { lettersOf } from "../../hints/words.js";
import type { Program, Section, Span, Statement } from "../../ir.js";
import type { Lowering } from "../front-end.js";
import { reportCutText, reportForeignSigns } from "../yaml-slips.js";
import { CONTEXT_INPUTS, type Context } from "./context.js";
import { checkActionKeys, readItemKeys, statementKeyLike } from "./item-keys.js";
import { lintUci } from "./lint.js";
import { uciEvents } from "./roots.js";
import { lowerTokens } from "./statements.js";

/** Only where code stands. In a message, such signs are somebody's language. */
const WIDE_SIGN =
  /(?<=\} ?)[＜＞＝！＋－＊／]*[＜＞＝]|｛(?=[A-Z]\w*[.｝}])|(?<=\{[\w.]+)｝|(?<=\w)：：|(?<=::\w+)（|；(?= *[A-Z]\w+ +\{)/;
const DECIMAL_COMMA = /(?<=[<>=] ?)-?\d+,\d+(?![\d,])|(?<=\bafter )\d+,\d+/;

export function isUci(root: YamlNode): boolean {
  const has = (key: string): boolean => entryNamed(root, key) !== undefined;
  const isNamed = has("id") || has("name");
  const isItem = has("customitemtype") || (has("id") && (has("item") || (has("name") && has("type"))));
  return (
    isItem ||
    (isNamed && (entryNamed(root, "actions")?.value.kind === "list" || has("arguments"))) ||
    (has("id") && has("actions")) ||
    hasOnly(root) ||
    isNearlyUci(root)
  );
}

/** With a slip in its one telling key, a file would be passed over in silence. */
function isNearlyUci(root: YamlNode): boolean {
  const id = entryNamed(root, "id")?.value;
  if (root.kind !== "map") return false;
  const isTelling = ({ key }: YamlEntry): boolean =>
    statementKeyLike(key.text) !== undefined ||
    nearest(lettersOf(key.text), ["customitemtype", "custommodules", "item"], 1) !== undefined;
  const hasItemKey =
    ["customdata", "custommodules"].some((key) => entryNamed(root, key)) && entryNamed(root, "item") !== undefined;
  return (
    hasItemKey ||
    (id?.kind === "scalar" &&
      typeof id.value === "number" &&
      entryNamed(root, "name") !== undefined &&
      root.entries.filter(({ key }) => key.text !== "items").some(isTelling))
  );
}

/** A file with nothing but its actions still counts, since the other keys have defaults. */
function hasOnly(root: YamlNode): boolean {
  if (root.kind !== "map" || root.entries.length !== 1) return false;
  const handlers = entryNamed(root, "arguments")?.value;
  const statements = entryNamed(root, "actions")?.value;
  if (handlers?.kind === "map") return handlers.entries.some(({ key }) => /^On[A-Z]/.test(key.text));
  return (
    statements?.kind === "list" &&
    statements.items.every((item) => item.kind === "scalar" && !/^[a-z ]+: /i.test(item.text))
  );
}

export function lowerUci(root: YamlNode, format: ItemFormat, lowering: Lowering): Program {
  const program = new UciFile(root, format, lowering).lower();
  return { ...program, lint: (folder) => lintUci(program.sections, folder, lowering) };
}

class UciFile {
  private readonly sections: Section[] = [];

  constructor(
    private readonly root: YamlNode,
    private readonly format: ItemFormat,
    private readonly lowering: Lowering,
  ) {}

  private get events(): ReadonlyMap<string, GameEvent> {
    return uciEvents(this.lowering.library).byKey;
  }

  lower(): Program {
    const { root, sections } = this;
    const [idEntry, actions, handlers] = ["id", "actions", "arguments"].map((key) => entryNamed(root, key));
    const name = this.scalar(entryNamed(root, "name"))?.text || this.lowering.name;
    const id = this.id(idEntry);
    const span = idEntry?.value ?? { start: root.start, end: root.start };
    const capitalised = root.kind === "map" ? root.entries.find(({ key }) => /^[A-Z]/.test(key.text))?.key : undefined;
    if (capitalised) {
      this.lowering.reporter.report(uciKeyCase, capitalised);
    }
    const tab = this.lowering.source.text.search(/^\t/m);
    if (tab >= 0) this.lowering.reporter.report(uciTabs, { start: tab, end: tab + 1 });
    if (actions) this.action(name, id, span, actions);
    const isAction =
      actions ?? (root.kind === "map" && root.entries.some(({ key }) => statementKeyLike(key.text) === "actions"));
    if (isAction && !handlers && !entryNamed(root, "item")) {
      checkActionKeys(root, this.format, this.lowering);
      return { language: "uci", sections };
    }
    const type = this.itemType();
    const settings = readItemKeys(root, type, this.format, this.lowering);
    if (actions && !handlers) return { language: "uci", sections };
    if (handlers?.value.kind === "map") for (const entry of handlers.value.entries) this.handler(name, id, entry);
    else if (handlers && (handlers.value.kind !== "scalar" || handlers.value.text !== "")) {
      this.refuse(
        handlers.value,
        "'arguments' must be a map from events to actions.",
        "Write each as: OnUsedItem: Log used",
      );
    }
    return { language: "uci", sections, item: { id, name, type, settings, span } };
  }

  private refuse(span: Span, problem: string, hint?: string): undefined {
    this.lowering.reporter.report(badYaml, span, problem, hint);
    return undefined;
  }

  private scalar(entry: YamlEntry | undefined): YamlScalar | undefined {
    if (!entry || entry.value.kind === "scalar") return entry?.value as YamlScalar | undefined;
    return this.refuse(entry.value, `'${entry.key.text}' must be one value, not a list or a map.`);
  }

  private id(entry: YamlEntry | undefined): number {
    const written = this.scalar(entry);
    if (!written) return 1;
    if (!/^\d{1,10}$/.test(written.text) || Number(written.text) >= 2 ** 32)
      this.refuse(written, "The id must be a whole number from 0 to 4294967295.");
    return Number(written.text);
  }

  private itemType(): string {
    const written = this.scalar(entryNamed(this.root, "item") ?? entryNamed(this.root, "type"));
    const types = this.lowering.library.enums.get("ItemType") ?? [];
    const type = written && nameFinder(types, true)(written.text);
    if (written && !type)
      this.refuse(
        written,
        `There is no item type called '${written.text}'.`,
        closest(meant(written.text, types), suggest(written.text, types)).hint,
      );
    return type ?? "Coin";
  }

  private action(name: string, id: number, span: Span, { value }: YamlEntry): void {
    const lowered = section({
      name,
      span,
      trigger: { kind: "action", id },
      inputs: CONTEXT_INPUTS,
      takesAnyInput: false,
    });
    if (value.kind === "map" || (value.kind === "scalar" && value.text !== "")) {
      this.refuse(value, "'actions' must be a list.", "Start each statement on a line of its own with '- '.");
    }
    this.fill(lowered, value.kind === "list" ? value.items : [], undefined);
  }

  private handler(item: string, id: number, { key, value }: YamlEntry): void {
    const { reporter } = this.lowering;
    const event = this.events.get(key.text === "Used" ? "OnUsedItem" : key.text);
    if (!event) {
      const names = [...this.events.keys()];
      const lacksOn = this.events.has(`On${key.text}`);
      return reporter.report(unknownEvent, key, key.text, lacksOn ? [`On${key.text}`] : names);
    }
    if (key.text === "Used")
      reporter.report(uciGuideOnly, key, { does: "there is no event called Used", instead: "Write OnUsedItem." });
    if (value.kind === "list") reporter.report(uciHandlerList, key);
    const trigger = { kind: "item", id, event: event.name } as const;
    const lowered = section({
      name: `${item}:${key.text}`,
      span: key,
      trigger,
      inputs: CONTEXT_INPUTS,
      takesAnyInput: false,
    });
    this.fill(lowered, value.kind === "list" ? value.items : [value], event);
  }

  private fill(target: Section, entries: readonly YamlNode[], event: GameEvent | undefined): void {
    const { lowering, sections } = this;
    const shared = { ...lowering, sections, owner: target.name, event, variables: new Map(), depth: 0 };
    sections.push(target);
    target.body = entries.flatMap((entry): Statement[] => {
      if (entry.kind !== "scalar") {
        this.refuse(
          entry,
          "YAML reads this as a map or a list, not as a statement.",
          "Put the whole statement in single quotes.",
        );
        return [];
      }
      reportCutText(entry, lowering);
      if (reportForeignSigns(entry, WIDE_SIGN, DECIMAL_COMMA, lowering)) return [];
      const context: Context = { ...shared, text: entry.text, place: placer(entry.offsets()) };
      return splitStatements(lex(entry.text), event !== undefined).flatMap((tokens) => lowerTokens(tokens, context));
    });
  }
}
