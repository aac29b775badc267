// At each token nearley tries every rule that could start there. Most cannot start with the token that follows,
// so leaving those out gives the same readings in a fraction of the time.
import type nearley from "nearley";

interface Ahead {
  readonly type: string;
  readonly text: string;
}

type RulesByName = nearley.Grammar["byName"];
type Terminal = { readonly type?: string; readonly literal?: string; test?(token: Ahead): boolean };

/** The names of the rules for which something holds, where that may depend on the names found so far. */
function namesWhere(
  rules: readonly nearley.Rule[],
  holds: (rule: nearley.Rule, found: Set<string>) => boolean,
): Set<string> {
  const found = new Set<string>();
  for (let before = -1; before < found.size;) {
    before = found.size;
    for (const rule of rules) if (!found.has(rule.name) && holds(rule, found)) found.add(rule.name);
  }
  return found;
}

/** Returns a function that names a token by all that the grammar can tell of it. */
export function kindsFor({ rules }: nearley.Grammar): (token: Ahead) => string {
  const literals = new Set(rules.flatMap(({ symbols }) => symbols.map((symbol: Terminal) => symbol.literal)));
  return ({ type, text }) => (literals.has(text) ? `${type} ${text}` : type);
}

/** Returns a function that narrows the grammar to the rules that fit before a token, or before the end. */
export function lookAhead(
  grammar: nearley.Grammar,
  kindOf: (token: Ahead) => string,
): (token: Ahead | undefined) => void {
  const { rules } = grammar;
  const mayBeEmpty = ({ symbols }: nearley.Rule, empty: Set<string>): boolean =>
    symbols.every((each) => empty.has(each));
  const empty = namesWhere(rules, mayBeEmpty);
  const tables = new Map<string, RulesByName>();

  function tableFor(token: Ahead | undefined): RulesByName {
    const fits = ({ type, literal, test }: Terminal): boolean =>
      token !== undefined && (test ? test(token) : type ? type === token.type : literal === token.text);
    const starts = ({ symbols }: nearley.Rule, starting: Set<string>): boolean => {
      for (const symbol of symbols) {
        if (typeof symbol === "string" ? starting.has(symbol) : fits(symbol)) return true;
        if (!empty.has(symbol)) return false;
      }
      return false;
    };
    const starting = namesWhere(rules, starts);
    const table: RulesByName = {};
    for (const rule of rules) {
      table[rule.name] ??= [];
      if (mayBeEmpty(rule, empty) || starts(rule, starting)) table[rule.name].push(rule);
    }
    return table;
  }

  return (token) => {
    const key = token === undefined ? "" : kindOf(token);
    let table = tables.get(key);
    if (!table) tables.set(key, (table = tableFor(token)));
    grammar.byName = table;
  };
}
