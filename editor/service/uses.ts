// Every place of a SER variable or function, and what renaming it would change.
import type { Edit } from "../../compiler/diagnostics/diagnostic.js";
import { Folder, type Located } from "../../compiler/lint/folder.js";
import type { Unit } from "../../compiler/project.js";
import { isVariable, KEYWORDS } from "../../grammar/ser/lexer.js";
import type { Span } from "../../grammar/tokens.js";
import { holds, sectionAt } from "./at-cursor.js";
import { linesOf, type ScriptLine } from "./lines.js";

interface Mention extends Span {
  readonly name: string;
  /** Counts the flags above it. */
  readonly section: number;
  readonly isFunction: boolean;
  /** In `-- arguments`, a variable is written without its prefix. */
  readonly isBare: boolean;
}

export class RenameError extends Error {}

function mentionsIn({ source, program, library }: Unit): Mention[] {
  if (program?.language !== "ser") return [];
  let section = 0;
  const takesCallback = ({ tokens }: ScriptLine): boolean =>
    tokens.some(({ text }) => library.method(text)?.params.some(({ form }) => form === "callback"));
  const lines = linesOf(source.text);
  const functions = new Set(lines.flatMap(({ tokens }) => (tokens[0]?.text === "func" ? (tokens[1]?.text ?? []) : [])));

  return lines.flatMap((line) => {
    const { tokens } = line;
    if (line.role === "flag") section++;
    const isArguments = tokens[0]?.type === "optionMarker" && tokens[1]?.text === "arguments";
    return tokens.flatMap(({ type, text, start, end }, index): Mention[] => {
      const mention = { name: text, start, end, section, isFunction: false, isBare: false };
      const isCallback = type === "name" && index > 0 && functions.has(text) && takesCallback(line);
      if (isCallback || ["func", "run"].includes(tokens[index - 1]?.text)) return [{ ...mention, isFunction: true }];
      if (isArguments && index > 1) {
        const word = text.replace(/\?$/, "");
        return [
          {
            ...mention,
            name: `$${word.charAt(0).toLowerCase()}${word.slice(1)}`,
            end: start + word.length,
            isBare: true,
          },
        ];
      }
      return type === "variable" || (type === "flagWord" && isVariable(text)) ? [mention] : [];
    });
  });
}

type Use = Located & { readonly span: Mention };

/** A global is looked for in every file, and any other name in its own section. */
function usesLike(wanted: Mention, unit: Unit, neighbours: readonly Unit[]): Use[] {
  const all = [unit, ...neighbours];
  const isGlobal =
    !wanted.isFunction && (new Folder(all).globals.has(wanted.name) || unit.library.methods.has(wanted.name));
  return (isGlobal ? all : [unit]).flatMap((each) =>
    mentionsIn(each)
      .filter(({ name, isFunction }) => name === wanted.name && isFunction === wanted.isFunction)
      .filter(({ section }) => isGlobal || section === wanted.section)
      .map((span) => ({ unit: each, span })),
  );
}

export function usesAt(unit: Unit, offset: number, neighbours: readonly Unit[]): Use[] {
  const mention = mentionsIn(unit).find((each) => holds(each, offset));
  return mention ? usesLike(mention, unit, neighbours) : [];
}

/** Throws a `RenameError` that says why it cannot be done. A prefix that is left out is kept. */
export function renameAt(unit: Unit, offset: number, written: string, neighbours: readonly Unit[]): [Unit, Edit][] {
  const uses = usesAt(unit, offset, neighbours);
  if (uses.length === 0) throw new RenameError("Only variables and functions can be renamed.");
  const mention = (uses.find((use) => use.unit === unit) ?? uses[0]).span;
  const prefix = /^[$@&*]?/.exec(mention.name)?.[0] ?? "";
  const name = /^[$@&*]/.test(written) ? written : prefix + written;
  const isArgument = uses.some(({ span }) => span.isBare);

  const section = sectionAt(unit, offset);
  const isSupplied =
    section?.trigger.kind !== "function" && section?.inputs.some((input) => input.name === mention.name);
  if (!mention.isFunction && !isArgument && (isSupplied || unit.library.methods.has(mention.name)))
    throw new RenameError(`SER supplies ${mention.name}, so it cannot have another name.`);
  const isWellFormed = isArgument ? /^\$\p{Ll}\p{L}*$/u.test(name) : isVariable(prefix === "" ? `$${name}` : name);
  if (!isWellFormed || !name.startsWith(prefix) || KEYWORDS.includes(name))
    throw new RenameError(
      `The name must be one word${prefix && ` that starts with ${prefix}`}${isArgument ? ", of letters alone" : ""}.`,
    );
  const isTaken =
    uses.some((use) => usesLike({ ...use.span, name }, use.unit, []).length > 0) ||
    new Folder([unit, ...neighbours]).globals.has(name);
  if (name !== mention.name && (isTaken || unit.library.methods.has(name))) throw new RenameError(`${name} is taken.`);

  return uses.map(({ unit: owner, span: { start, end, isBare } }) => [
    owner,
    { start, end, text: isBare ? name.slice(1) : name },
  ]);
}
