// Finds the sums and products whose results have few decimal places, whatever the script is given. Such a result only
// needs rounding to those places, where any other needs its operands examined as it runs.
import { roundedPlaces } from "../analyse/types.js";
import type { Expression, Section, Slot } from "../ir.js";
import { outlineOf } from "../outline.js";

const MOST_PLACES = 6;
/** Only a long chain of variables takes more, and is not worth them. */
const MOST_ROUNDS = 12;

function placesOfNumber(number: number): number {
  for (let places = 1; places <= MOST_PLACES; places++) if (Number(number.toFixed(places)) === number) return places;
  return Infinity;
}

/** Gives the most decimal places of each expression for which that is known. It must run before the section is specialised. */
export function inferPlaces(section: Section): ReadonlyMap<Expression, number> {
  const { nodes, statements, invokes } = outlineOf(section);
  const found = new Map<Expression, number>();
  if (!nodes.some(({ kind, type }) => kind === "binary" && type === "number")) return found;
  const held = new Map<Slot, number>();
  let changed = true;

  function placesOf(node: Expression): number {
    if (node.type === "whole") return 0;
    if (node.type !== "number") return Infinity;
    if (node.kind === "constant") return placesOfNumber(node.value as number);
    if (node.kind === "read") return node.variable.slot.input ? Infinity : (held.get(node.variable.slot) ?? 0);
    if (node.kind === "call" && node.method?.rounds) return roundedPlaces(node.args) ?? Infinity;
    if (node.kind !== "binary" || node.operator === "/") return Infinity;
    const left = known(node.left);
    const right = known(node.right);
    return node.operator === "*" ? left + right : Math.max(left, right);
  }

  const known = (node: Expression): number => found.get(node) ?? Infinity;

  function store(slot: Slot, places: number): void {
    if (places <= (held.get(slot) ?? 0)) return;
    held.set(slot, places);
    changed = true;
  }

  const called = new Set(invokes.map(({ func }) => func));
  const uncalled = section.functions.filter((func) => !called.has(func));
  for (const { slot } of uncalled.flatMap(({ params }) => params)) store(slot, Infinity);
  for (const line of statements) if (line.kind === "loop" && line.item) store(line.item.slot, Infinity);
  for (let round = 0; changed; round++) {
    if (round === MOST_ROUNDS) return new Map();
    changed = false;
    nodes.forEach((node) => {
      const places = placesOf(node);
      if (places <= MOST_PLACES) found.set(node, places);
      else found.delete(node);
    });
    for (const line of statements) if (line.kind === "assign") store(line.variable.slot, known(line.value));
    invokes.forEach(({ func, args }) => func.params.forEach(({ slot }, index) => store(slot, known(args[index]))));
  }
  return found;
}
