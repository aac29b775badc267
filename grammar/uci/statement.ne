# One UCI statement. What unquoted text may hold depends on where it stands: `&` and `else` are only syntax in a branch.
@preprocessor typescript
@{%
import { feed } from "../parser.js";
import { append, concat } from "../tokens.js";
import { KEYWORDS } from "./lexer.js";

const isHead = (token) => !KEYWORDS.has(token.text);
const isComparison = ({ type, text, startsWord }) => type === "comparison" || (startsWord && ["contains", "is", "equals"].includes(text));
const isBracket = ({ text }) => text.length === 1 && "()[]".includes(text);
const isElse = ({ text, startsWord }) => text === "else" && startsWord;
const isThen = ({ text, startsWord }) => text === "then" && startsWord;

const anyToken = { test: () => true };
const anyInThen = { test: (token) => token.text !== "&" && !isElse(token) };
const anyInElse = { test: ({ text }) => text !== "&" };
const anyInDelay = { test: ({ leadsOn }) => !leadsOn };
const anyLeadingOn = { test: ({ leadsOn }) => leadsOn };
const anyElse = { test: isElse };
const anyThen = { test: isThen };
const anyCommand = { test: (token) => isHead(token) && token.namesCommand };
const anyCodeHead = { test: (token) => isHead(token) && !token.namesCommand && ["name", "placeholder"].includes(token.type) };
const anyCode = { test: (token) => token.type !== "assignment" && token.text !== "&" && !isElse(token) && !isBracket(token) };
const anyInBrackets = { test: (token) => !isBracket(token) };
const anyComparison = { test: isComparison };
const anyLeft = { test: (token) => !isComparison(token) && !isThen(token) && !isBracket(token) };
const anyRight = { test: (token) => !isThen(token) };
const anyDetached = { test: (token) => token.startsWord && !isThen(token) };
const anyIf = { test: ({ text }) => text === "if" || text === "unless" };
const anyLet = { test: ({ text }) => text === "let" || text === "var" };
const anyAction = { test: ({ text }) => ["action", "execute", "run"].includes(text) };

const one = ([item]) => append([null, item]);
const joinedBy = ([before, , item]) => append([before, item]);
const bracketed = ([open, tokens, close]) => append([concat([one([open]), tokens]), close]);
const conditional = ([first, condition, , then, , otherwise = null]) => ({ kind: "if", first, condition, then, otherwise });
const delayed = (delay, body) => ({ kind: "after", ...delay, body });
%}
@lexer feed

simple[Text] ->
    %anyCommand                     {% ([first]) => ({ kind: "command", first, rest: null }) %}
  | %anyCommand $Text               {% ([first, [rest]]) => ({ kind: "command", first, rest }) %}
  | %anyAction $Text                {% ([first, [rest]]) => ({ kind: "action", first, rest }) %}
  | %anyLet %name "=" $Text         {% ([first, name, , [value]]) => ({ kind: "let", first, name, value }) %}
  | code %assignment $Text          {% ([{ first, tokens }, operator, [value]]) => ({ kind: "assign", first, target: tokens, operator, value }) %}
  | code                            {% ([{ first, tokens }]) => ({ kind: "call", first, call: tokens }) %}

statement -> simple[text] {% id %} | open {% id %}

# The statements that reach to the end of the line.
open -> conditional                 {% id %}
      | delay delayChain            {% ([delay, body]) => delayed(delay, body) %}
      | delay open                  {% ([delay, body]) => delayed(delay, one([body])) %}

conditional -> %anyIf condition %anyThen thenChain                        {% conditional %}
             | %anyIf condition %anyThen thenChain %anyElse elseChain     {% conditional %}

# The first `else` goes to the outermost `if`, and a nested `if` or `after` takes one piece.
thenChain -> thenPiece {% one %} | thenChain "&" thenPiece {% joinedBy %}
thenPiece -> simple[thenText]                       {% id %}
           | delay thenPiece                        {% ([delay, body]) => delayed(delay, one([body])) %}
           | %anyIf condition %anyThen thenPiece    {% ([first, condition, , then]) => conditional([first, condition, null, one([then])]) %}

elseChain  -> elsePieces {% id %} | elseLast {% one %} | elsePieces "&" elseLast {% joinedBy %}
elsePieces -> elsePiece {% one %} | elsePieces "&" elsePiece {% joinedBy %}
elsePiece  -> simple[elseText] {% id %} | delay elsePiece {% ([delay, body]) => delayed(delay, one([body])) %}
elseLast   -> conditional {% id %} | delay elseLast {% ([delay, body]) => delayed(delay, one([body])) %}

delayChain -> simple[delayText] {% one %} | delayChain %anyLeadingOn delayPiece {% joinedBy %}
delayPiece -> simple[delayText] {% id %}
            | delay delayPiece  {% ([delay, body]) => delayed(delay, one([body])) %}

delay -> "after" %anyDetached              {% ([first, duration]) => ({ first, duration, hasThen: false }) %}
       | "after" %anyDetached %anyThen      {% ([first, duration]) => ({ first, duration, hasThen: true }) %}

condition -> left                           {% ([left]) => ({ left }) %}
           | left %anyComparison right      {% ([left, operator, right]) => ({ left, operator, right }) %}
left  -> %anyLeft {% one %} | left %anyLeft {% append %} | left brackets {% concat %}
right -> %anyRight {% one %} | right %anyRight {% append %}

code -> %anyCodeHead            {% ([first]) => ({ first, tokens: one([first]) }) %}
      | code %anyCode           {% ([{ first, tokens }, token]) => ({ first, tokens: append([tokens, token]) }) %}
      | code brackets           {% ([{ first, tokens }, more]) => ({ first, tokens: concat([tokens, more]) }) %}

brackets -> "(" inside ")"      {% bracketed %}
          | "[" inside "]"      {% bracketed %}
inside -> null {% () => null %} | inside %anyInBrackets {% append %} | inside brackets {% concat %}

text      -> %anyToken {% one %}   | text %anyToken {% append %}
thenText  -> %anyInThen {% one %}  | thenText %anyInThen {% append %}
elseText  -> %anyInElse {% one %}  | elseText %anyInElse {% append %}
delayText -> %anyInDelay {% one %} | delayText %anyInDelay {% append %}
