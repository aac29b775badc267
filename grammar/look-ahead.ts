// At each token nearley tries every rule that could start there. Most cannot start with the token that follows,
// so leaving those out gives the same readings in a fraction of the time.
import type nearley from "nearley";

interface Ahead {
  readonly type: string;
  readonly text: string;
}

type RulesByName = nearley.Grammar["byName"];
type Terminal = { readonly type?: string; readonly literal?: string; test?(token: Ahead): boolean };

export interface LookAhead {
  /** Each word that the grammar spells out, with a name for it that is no token's type. */
  readonly literals: ReadonlyMap<string, string>;
  /** Narrows the grammar to the rules that fit before a token, or before the end. */
  narrow(token: Ahead | undefined): void;
}

/** The rules that may be empty, and the terminals that each rule can start with. */
function beginnings({ rules, byName }: nearley.Grammar): { isEmpty: boolean; first: Terminal[] }[] {
  const empty = new Set<unknown>();
  const isEmpty = ({ symbols }: nearley.Rule): boolean => symbols.every((symbol) => empty.has(symbol));
  for (let before = -1; before < empty.size;) {
    before = empty.size;
    rules.forEach((rule) => isEmpty(rule) && empty.add(rule.name));
  }
  return rules.map((rule) => {
    const first: Terminal[] = [];
    const seen = new Set<string>();
    const visit = ({ symbols }: nearley.Rule): boolean =>
      symbols.every((symbol) => {
        if (typeof symbol !== "string") first.push(symbol);
        else if (!seen.has(symbol)) {
          seen.add(symbol);
          byName[symbol].forEach(visit);
        }
        return empty.has(symbol);
      });
    return { isEmpty: visit(rule), first };
  });
}

export function lookAhead(grammar: nearley.Grammar): LookAhead {
  const { rules } = grammar;
  const starts = beginnings(grammar);
  const tables = new Map<string, RulesByName>();
  const literals = new Map<string, string>();
  rules.forEach(({ symbols }) =>
    symbols.forEach(({ literal }: Terminal) => literal && literals.set(literal, ` ${literal}`)),
  );

  function tableFor(token: Ahead | undefined): RulesByName {
    const fits = ({ type, literal, test }: Terminal): boolean =>
      token !== undefined && (test ? test(token) : type ? type === token.type : literal === token.text);
    const table: RulesByName = {};
    rules.forEach((rule, index) => {
      const fitting = (table[rule.name] ??= []);
      if (starts[index].isEmpty || starts[index].first.some(fits)) fitting.push(rule);
    });
    return table;
  }

  function narrow(token: Ahead | undefined): void {
    const key = token === undefined ? "" : token.type + (literals.get(token.text) ?? "");
    let table = tables.get(key);
    if (!table) tables.set(key, (table = tableFor(token)));
    grammar.byName = table;
  }

  return { literals, narrow };
}
