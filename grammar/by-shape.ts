// Lines whose tokens are of the same kinds are read in the same way, and scripts repeat few such shapes. So nearley
// finds each shape's reading once, and the grammar's actions are then played over each line that has it.
import nearley from "nearley";
import { kindsFor, lookAhead } from "./look-ahead.js";
import { parse, type Parsed } from "./parser.js";
import type { Token } from "./tokens.js";

const MOST_SHAPES = 10_000;
const LONGEST_SHAPE = 100;

/** In postfix order: a rule takes its parts off a stack, and `undefined` puts the next token on it. */
type Plan = readonly (nearley.ParserRule | undefined)[];

interface Derivation {
  readonly rule: nearley.ParserRule;
  readonly parts: readonly (Derivation | Token)[];
}

function planOf(root: Derivation): Plan {
  const reversed: Plan[number][] = [];
  const open: Derivation["parts"][number][] = [root];
  for (let node = open.pop(); node; node = open.pop()) {
    reversed.push("rule" in node ? node.rule : undefined);
    if ("rule" in node) open.push(...node.parts);
  }
  return reversed.reverse();
}

function play(plan: Plan, tokens: readonly Token[]): unknown {
  const stack: unknown[] = [];
  for (let step = 0, next = 0; step < plan.length; step++) {
    const rule = plan[step];
    stack.push(rule ? rule.postprocess?.(stack.splice(stack.length - rule.symbols.length)) : tokens[next++]);
  }
  return stack[0];
}

/** Every rule must have an action, and the grammar's tests must look at nothing but a token's type. */
export function parserByShape<T>(rules: nearley.CompiledRules): (tokens: readonly Token[]) => Parsed<T> {
  const ParserRules = rules.ParserRules.map((rule) => ({
    ...rule,
    postprocess: (parts: unknown[]) => ({ rule, parts }),
  }));
  const grammar = nearley.Grammar.fromCompiled({ ...rules, ParserRules });
  const kindOf = kindsFor(grammar);
  const narrow = lookAhead(grammar, kindOf);
  const plans = new Map<string, Plan>();

  return (tokens) => {
    const shape = tokens.map(kindOf).join();
    let plan = plans.get(shape);
    if (!plan) {
      const parsed = parse<Derivation>(grammar, tokens, narrow);
      if ("stuckAt" in parsed) return parsed;
      plan = planOf(parsed.readings[0]);
      if (plans.size < MOST_SHAPES && tokens.length <= LONGEST_SHAPE) plans.set(shape, plan);
    }
    return { readings: [play(plan, tokens) as T] };
  };
}
