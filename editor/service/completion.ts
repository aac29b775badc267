import { CompletionItemKind as Kind, type CompletionItem } from "vscode-languageserver-types";
import { resolveMember } from "../../compiler/analyse/members.js";
import { paramAt } from "../../compiler/check/signature.js";
import { FLAGS } from "../../compiler/front/ser/flag-table.js";
import { KEYWORD_HELP } from "../../compiler/front/ser/keywords.js";
import { classNames, findClass } from "../../compiler/front/uci/classes.js";
import { findRoot, rootNames, uciEvents } from "../../compiler/front/uci/roots.js";
import { Folder } from "../../compiler/lint/folder.js";
import type { Unit } from "../../compiler/project.js";
import { soundNames } from "../../games/minecraft/sounds.js";
import type { Library } from "../../runtime/declare/library.js";
import type { MemberSpace } from "../../runtime/declare/member.js";
import { describeType, heldBy, join, present, type Type } from "../../runtime/declare/types.js";
import { definitionsIn, sectionAt } from "./at-cursor.js";
import { lastAction, lastStatement, openCall, openLevels } from "./open-call.js";

export interface Cursor {
  readonly unit: Unit;
  readonly neighbours: readonly Unit[];
  readonly offset: number;
  /** The text of the line up to the cursor. */
  readonly line: string;
}

export interface Completions {
  readonly items: CompletionItem[];
  /** The characters before the cursor that an item replaces. */
  readonly typed: number;
}

const item =
  (kind: Kind) =>
  (label: string, detail?: unknown): CompletionItem => ({ label, kind, ...(typeof detail === "string" && { detail }) });
const [methodItem, wordItem, variableItem, memberItem, choiceItem] = [
  Kind.Function,
  Kind.Keyword,
  Kind.Variable,
  Kind.Property,
  Kind.EnumMember,
].map(item);

function methodsIn(space: string, library: Library): CompletionItem[] {
  const current = library.methodNames(space).filter((name) => space !== "" || !library.method(name)?.portable);
  return current.map((name) => methodItem(name, library.method(space + name)?.summary));
}

function membersOf(types: readonly Type[], space: MemberSpace, library: Library): CompletionItem[] {
  const members = types
    .flatMap((type) => library.tablesFor(space, type))
    .flatMap((table) => Object.entries(table.members));
  return [...new Map(members.filter(([name, { portable }]) => /^\w/.test(name) && !portable))].map(
    ([name, { summary }]) => memberItem(name, summary),
  );
}

function follow(start: readonly Type[], steps: readonly string[], space: MemberSpace, library: Library): Type[] {
  return steps.reduce<Type[]>(
    (types, step) =>
      types.flatMap((type) =>
        resolveMember(library, space, type, step).candidates.map(({ member }) =>
          present(member.typeFor?.(type) ?? member.type),
        ),
      ),
    [...start],
  );
}

function choicesFor({ line, unit, neighbours }: Cursor): CompletionItem[] {
  const call = openCall(line, unit);
  const param = call && paramAt(call.params, call.index);
  const { refersTo } = param ?? {};
  const names =
    refersTo === "sound"
      ? soundNames()
      : refersTo === "item"
        ? new Folder([unit, ...neighbours]).items.map(({ name }) => name)
        : refersTo
          ? new Folder([unit, ...neighbours]).names(refersTo)
          : (param?.choices ?? []);
  return [...new Set(names)].map((name) => choiceItem(name));
}

function serVariables({ unit, offset, neighbours }: Cursor): Map<string, Type> {
  const section = sectionAt(unit, offset);
  const types = new Map<string, Type>(
    [...new Folder([unit, ...neighbours]).globals.keys()].map((name) => [name, heldBy(name)]),
  );
  for (const { name, slot } of section ? definitionsIn(section) : [])
    types.set(name, slot.type === "never" ? heldBy(name) : join(types.get(name) ?? "never", slot.type));
  for (const { name, type } of section?.inputs ?? []) types.set(name, type);
  for (const name of unit.library.methods.keys()) if (name.startsWith("@")) types.set(name, "players");
  return types;
}

function serItems(cursor: Cursor, typed: string): CompletionItem[] {
  const { line, unit, offset } = cursor;
  const { opener, words } = openLevels(line).at(-1) ?? { opener: "", words: [] };
  const before = words.slice(0, -1);
  if (opener === '"' || /(^|\s)#\s/.test(line)) return [];
  if (before[0] === "!--" && before.length === 1)
    return Object.entries(FLAGS).map(([name, { summary }]) => wordItem(name, summary));
  if (before[0] === "!--")
    return [...unit.library.events.values()]
      .filter(({ flag = "OnEvent" }) => before[1] === flag)
      .map(({ name, summary }) => choiceItem(name, summary));
  if (before[0] === "--" && before.length === 1) {
    const flag = [...unit.source.text.slice(0, offset).matchAll(/^\s*!--\s+(\w+)/gm)].at(-1)?.[1] ?? "";
    return Object.entries(Object.hasOwn(FLAGS, flag) ? FLAGS[flag].options : {}).map(([name, summary]) =>
      wordItem(name, summary),
    );
  }
  const variables = serVariables(cursor);
  if (before.at(-1) === "->") {
    const start = before.findLastIndex((word, index) => word !== "->" && before[index - 1] !== "->");
    const steps = before.slice(start + 1).filter((word) => word !== "->");
    return membersOf(
      follow([variables.get(before[start]) ?? heldBy(before[start])], steps, "ser", unit.library),
      "ser",
      unit.library,
    );
  }
  if (before.at(-1) === "run") return sectionAt(unit, offset)?.functions.map(({ name }) => methodItem(name)) ?? [];
  const variableItems = [...variables].map(([name, type]) => variableItem(name, describeType(type)));
  if (/^[$@*&]/.test(typed)) return variableItems;
  if (before.length === 0 && opener === "")
    return [...methodsIn("", unit.library), ...[...KEYWORD_HELP].map(([name, [, summary]]) => wordItem(name, summary))];
  const startsValue = (before.length === 0 && opener === "{") || before.at(-1) === "=" || before.at(-1) === "return";
  return [...(startsValue ? methodsIn("", unit.library) : choicesFor(cursor)), ...variableItems];
}

function uciItems(cursor: Cursor): CompletionItem[] {
  const { line, unit, offset, neighbours } = cursor;
  const { library, source } = unit;
  const handler = [...source.text.slice(0, offset).matchAll(/^\s+(On\w+):/gm)].at(-1)?.[1];
  const event = uciEvents(library).byKey.get(handler ?? "");
  if (/^\s+On\w*$/.test(line))
    return [...uciEvents(library).byKey].map(([name, { summary }]) => choiceItem(name, summary));
  const [root, ...steps] = /([\w.]+)\}?(?:\.|::)\w*$/.exec(line)?.[1].split(".") ?? [];
  if (root !== undefined) {
    const types = [
      findRoot(root, { event, library })?.type ?? (root === "Item" ? "ref:Item" : undefined),
      findClass(root, library)?.owner,
    ].flatMap((type) => (type ? present(type) : []));
    return membersOf(follow(types, steps, "uci", library), "uci", library);
  }
  const objects = [...rootNames({ event, library }), ...classNames(library)].map((name) => variableItem(name));
  if (/\{\w*$/.test(line)) return objects;
  const statement = lastStatement(line);
  if (/^(action|execute|run)\s/.test(statement))
    return new Folder([unit, ...neighbours]).names("action").map((name) => choiceItem(name));
  return /^\w*$/.test(statement)
    ? [
        ...methodsIn("uci:", library),
        ...["if", "unless", "let", "after", "action"].map((word) => wordItem(word)),
        ...objects,
      ]
    : choicesFor(cursor);
}

export function completionsAt(cursor: Cursor): Completions {
  const { unit, line } = cursor;
  const language = unit.program?.language ?? "ser";
  if (language === "chatgames" && !lastAction(line).includes(":"))
    return { items: methodsIn("chat:", unit.library), typed: lastAction(line).length };
  const [typed] = (language === "ser" ? /[$@*&]?[\p{L}\p{N}_.]*$/u : /\w*$/).exec(line.slice(-200)) ?? [""];
  return {
    items: language === "ser" ? serItems(cursor, typed) : language === "uci" ? uciItems(cursor) : choicesFor(cursor),
    typed: typed.length,
  };
}
