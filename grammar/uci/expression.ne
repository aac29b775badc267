# A UCI path, call or sum. Arguments and keys stay runs of tokens, since each may also be unquoted text.
@preprocessor typescript
@{%
import { feed } from "../parser.js";
import { append, concat } from "../tokens.js";

const isBracket = ({ text }) => text.length === 1 && "()[]".includes(text);
const anyAtom = { test: ({ type }) => ["name", "number", "quoted", "placeholder", "word"].includes(type) };
const anySign = { test: ({ text }) => text === "+" || text === "-" };
const anyFactor = { test: ({ text }) => ["*", "/", "%"].includes(text) };
const anyInBrackets = { test: (token) => !isBracket(token) };
const anyInArgument = { test: (token) => !isBracket(token) && token.text !== "," };

const one = ([item]) => append([null, item]);
const node = (kind, first, last, fields) => ({ kind, start: first.start, end: last.end, ...fields });
const binary = ([left, operator, right]) => node("binary", left, right, { operator, left, right });
const bracketed = ([open, tokens, close]) => append([concat([one([open]), tokens]), close]);
%}
@lexer feed

sum     -> product {% id %} | sum %anySign product {% binary %}
product -> signed {% id %}  | product %anyFactor signed {% binary %}
signed  -> path {% id %}
         | "-" path                                 {% ([sign, value]) => node("negate", sign, value, { value }) %}

path -> %anyAtom                                    {% ([token]) => node(token.type, token, token, { token }) %}
      | %name arguments                             {% ([token, { args, close }]) => node("call", token, close, { target: node("name", token, token, { token }), args }) %}
      | "(" sum ")"                                 {% ([, inner]) => inner %}
      | path "." %name                              {% ([target, , name]) => node("member", target, name, { target, name }) %}
      | path "[" inside "]"                         {% ([target, , key, close]) => node("index", target, close, { target, key }) %}
      | path "." %name arguments                    {% ([target, , name, { args, close }]) => node("call", target, close, { target, name, args }) %}
      | path "::" %name arguments                   {% ([target, , name, { args, close }]) => node("call", target, close, { target, name, args }) %}
      | path "::" %name "[" inside "]" arguments    {% ([target, , name, , generic, , { args, close }]) => node("call", target, close, { target, name, generic, args }) %}
      | path "::" %name "<" generic ">" arguments   {% ([target, , name, , generic, , { args, close }]) => node("call", target, close, { target, name, generic, args }) %}

generic -> %name {% one %} | generic "." %name {% ([before, , name]) => append([before, name]) %}

arguments -> "(" ")"                                {% ([, close]) => ({ args: null, close }) %}
           | "(" list ")"                           {% ([, args, close]) => ({ args, close }) %}
list      -> argument {% one %} | list "," argument {% ([before, , argument]) => append([before, argument]) %}
argument  -> %anyInArgument {% one %} | brackets {% id %} | argument %anyInArgument {% append %} | argument brackets {% concat %}

brackets -> "(" inside ")" {% bracketed %} | "[" inside "]" {% bracketed %}
inside   -> null {% () => null %} | inside %anyInBrackets {% append %} | inside brackets {% concat %}
