// The editor's colours. Each is a class of the page's style sheet, so they follow light and dark.
import { yaml } from "@codemirror/lang-yaml";
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { Decoration, EditorView, type DecorationSet } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { coloursOf } from "../../service/colours.js";

const LONGEST_COLOURED = 300_000;

/** The parts of a UCI or ChatGames action inside a YAML value. */
const ACTION_PART =
  /(?<variable>\{[\w.]+\}|%\w+%)|(?<keyword>\b(?:if|unless|then|else|after|let|action)(?= ))|(?<function>(?<=(?:^ +|- '?|then |else |& ))[A-Z]\w+(?= \{| \w))|(?<number>&[0-9a-fk-or])/gm;

function marks(find: (text: string) => { start: number; end: number; colour: string }[]): Extension {
  return EditorView.decorations.compute(["doc"], ({ doc }): DecorationSet => {
    const spans = doc.length > LONGEST_COLOURED ? [] : find(doc.toString()).filter(({ start, end }) => end > start);
    return Decoration.set(
      spans.map(({ start, end, colour }) => Decoration.mark({ class: `is-${colour}` }).range(start, end)),
      true,
    );
  });
}

const serColours = marks(coloursOf);

const yamlColours = [
  yaml(),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.definition(tags.propertyName), class: "is-property" },
      { tag: tags.string, class: "is-string" },
      { tag: tags.lineComment, class: "is-comment" },
    ]),
  ),
  marks((text) =>
    Array.from(text.matchAll(ACTION_PART), ({ 0: part, index, groups = {} }) => ({
      start: index,
      end: index + part.length,
      colour: Object.keys(groups).find((name) => groups[name] !== undefined) ?? "",
    })),
  ),
];

export function coloursFor(path: string): Extension {
  return /\.ya?ml$/i.test(path) ? yamlColours : /\.json$/i.test(path) ? [] : serColours;
}
