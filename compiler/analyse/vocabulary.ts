// The words and numbers that scripts test for, which bots and `explore` then try.

import { show } from "../../runtime/values/show.js";
import { Duration, isLiteral } from "../../runtime/values/value.js";
import { isArithmetic } from "../build-ir.js";
import type { Expression, Section } from "../ir.js";
import { outlineOf } from "../outline.js";
import type { Unit } from "../project.js";

const LONGEST_WORD = 40;

function wordIn(node: Expression | undefined): string[] {
  if (node?.kind !== "constant" || !isLiteral(node.value) || typeof node.value === "boolean") return [];
  const word = node.value instanceof Duration ? `${node.value.ms / 1000}s` : show(node.value);
  return word.length > 0 && word.length <= LONGEST_WORD ? [word] : [];
}

function wordsOf(section: Section, isWanted: (node: Expression) => boolean): string[] {
  const operands = outlineOf(section)
    .nodes.filter(isWanted)
    .flatMap((node) => (node.kind === "binary" ? [node.left, node.right] : node.kind === "call" ? node.args : []));
  return [...new Set(operands.flatMap(wordIn))];
}

const isTest = (node: Expression): boolean =>
  node.kind === "binary" ? !isArithmetic(node.operator) : node.kind === "call" && node.type === "bool";

/** By section: what it compares values with. Ask before the units are emitted. */
export function testedWords(units: readonly Unit[]): Record<string, string[]> {
  const sections = units.flatMap(({ program }) => program?.sections ?? []);
  return Object.fromEntries(sections.map((section) => [section.name, wordsOf(section, isTest)]));
}

/** By file: those, and every short constant that it hands to a method. */
export function mentionedWords(units: readonly Unit[]): Map<string, string[]> {
  const words = ({ program }: Unit): string[] =>
    program?.sections.flatMap((section) => wordsOf(section, () => true)) ?? [];
  return new Map(units.map((unit) => [unit.file, [...new Set(words(unit))]]));
}
