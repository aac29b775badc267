// Lines whose tokens are of the same kinds are read in the same way, and scripts repeat few such shapes. So nearley
// finds each shape's reading once, and the grammar's actions are then played over each line that has it.
import nearley from "nearley";
import { lookAhead } from "./look-ahead.js";
import { parse, type Parsed } from "./parser.js";
import type { Token } from "./tokens.js";

/** Bounds the memory of a process that runs for long. */
const MOST_STEPS = 100_000;
const LONGEST_SHAPE = 100;

type Action = (first?: unknown, second?: unknown, third?: unknown, fourth?: unknown) => unknown;

/** In postfix order: an action takes its parts off a stack, and `undefined` puts the next token on it. */
type Plan = readonly ({ readonly action: Action; readonly parts: number } | undefined)[];

interface Derivation {
  readonly rule: nearley.ParserRule;
  readonly parts: readonly (Derivation | Token)[];
}

/** The lines that start alike. */
interface Shape {
  readonly next: Map<string, Shape>;
  plan: Plan | undefined;
}

function planOf(root: Derivation): Plan {
  const reversed: Plan[number][] = [];
  const open: Derivation["parts"][number][] = [root];
  for (let node = open.pop(); node; node = open.pop()) {
    if ("rule" in node) {
      if (node.rule.postprocess) reversed.push({ action: node.rule.postprocess as Action, parts: node.parts.length });
      open.push(...node.parts);
    } else reversed.push(undefined);
  }
  return reversed.reverse();
}

const stack: unknown[] = [];

function play(plan: Plan, tokens: readonly Token[]): unknown {
  for (let index = 0, next = 0, top = 0; index < plan.length; index++, top++) {
    const step = plan[index];
    if (step) top -= step.parts;
    stack[top] = step ? step.action(stack[top], stack[top + 1], stack[top + 2], stack[top + 3]) : tokens[next++];
  }
  return stack[0];
}

/**
 * An action gets its rule's parts, four at most, as arguments, and must not look at further ones. A rule of one part
 * needs no action. The grammar's tests must look at nothing but a token's type.
 */
export function parserByShape<T>(rules: nearley.CompiledRules): (tokens: readonly Token[]) => Parsed<T> {
  const ParserRules = rules.ParserRules.map((rule) => ({
    name: rule.name,
    symbols: rule.symbols,
    postprocess: (parts: unknown[]) => ({ rule, parts }),
  }));
  const grammar = nearley.Grammar.fromCompiled({ ...rules, ParserRules });
  const { literals, narrow } = lookAhead(grammar);
  let shapes: Shape = { next: new Map(), plan: undefined };
  let steps = 0;

  function after(shape: Shape, key: string): Shape {
    const next = { next: new Map(), plan: undefined };
    shape.next.set(key, next);
    steps++;
    return next;
  }

  function shapeOf(tokens: readonly Token[]): Shape {
    if (steps > MOST_STEPS) [shapes, steps] = [{ next: new Map(), plan: undefined }, 0];
    let shape = shapes;
    for (let index = 0; index < tokens.length; index++) {
      const { type, text } = tokens[index];
      shape = shape.next.get(type) ?? after(shape, type);
      const literal = literals.get(text);
      if (literal) shape = shape.next.get(literal) ?? after(shape, literal);
    }
    return shape;
  }

  return (tokens) => {
    const shape = tokens.length <= LONGEST_SHAPE ? shapeOf(tokens) : { plan: undefined };
    if (!shape.plan) {
      const parsed = parse<Derivation>(grammar, tokens, narrow);
      if ("stuckAt" in parsed) return parsed;
      shape.plan = planOf(parsed.readings[0]);
    }
    return { readings: [play(shape.plan, tokens) as T] };
  };
}
