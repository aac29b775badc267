# One line of SER. Lines are parsed one by one, which lets every faulty line be reported; parse.ts nests them.
# An action gets its rule's parts as arguments: see by-shape.ts.
@preprocessor typescript
@{%
import { feed } from "../parser.js";
import { append, assign, bare, call, flag, flagWord, group, header, leaf, operand, operation, simple, text } from "./build.js";

const oneOf = (...types) => ({ test: (token) => types.includes(token.type) });
const anyWord = oneOf("name", "keyword", "operator", "arrow");
const anyFunctionName = oneOf("name", "variable");
const anyPropertyName = oneOf("name", "keyword", "literal");
const anyCharacters = oneOf("chunk", "escaped", "verbatimStart", "verbatimEnd");
const nothing = () => [];
const only = (first) => [first];
%}
@lexer feed

line ->
    call                                {% (call) => ({ kind: "do", start: call.start, end: call.end, call }) %}
  | %variable "=" value                 {% (variable, _, value) => assign(undefined, variable, value) %}
  | "global" %variable "=" value        {% (scope, variable, _, value) => assign(scope, variable, value) %}
  | "ephm" %variable "=" value          {% (scope, variable, _, value) => assign(scope, variable, value) %}
  | %variable steps "=" value           {% (variable, steps, _, value) => ({ kind: "set", start: variable.start, end: value.end, variable, steps, value }) %}
  | "delete" %variable                  {% (word, variable) => ({ kind: "delete", start: word.start, end: variable.end, variable }) %}
  | "return" value                      {% (word, value) => simple("return", word, value) %}
  | "wait" argument                     {% (word, value) => simple("wait", word, value) %}
  | "wait_until" operation              {% (word, value) => simple("wait_until", word, value) %}
  | "Wait" argument                     {% (word, value) => simple("wait", word, value, word) %}
  | "WaitUntil" operation               {% (word, value) => simple("wait_until", word, value, word) %}
  | "break"                             {% bare %}
  | "continue"                          {% bare %}
  | "stop"                              {% bare %}
  | "if" operation                      {% (word, value) => header(word, value) %}
  | "elif" operation                    {% (word, value) => header(word, value) %}
  | "else"                              {% (word) => header(word) %}
  | "chance" argument                   {% (word, value) => header(word, value) %}
  | "repeat" argument bound             {% header %}
  | "over" argument bound               {% header %}
  | "while" operation bound             {% header %}
  | "forever" bound                     {% (word, bound) => header(word, undefined, bound) %}
  | "func" %anyFunctionName bound       {% header %}
  | "attempt"                           {% (word) => header(word) %}
  | "on_error" bound                    {% (word, bound) => header(word, undefined, bound) %}
  | "with" variables                    {% (word, bound) => header(word, undefined, bound) %}
  | "end"                               {% (word) => header(word) %}
  | %flagMarker flagWords               {% (marker, words) => flag("flag", marker, words) %}
  | %optionMarker flagWords             {% (marker, words) => flag("option", marker, words) %}

bound     -> null                       {% () => undefined %}
           | "with" variables           {% (_, variables) => variables %}
variables -> %variable                  {% only %}
           | variables %variable        {% append %}

flagWords -> null                       {% nothing %}
           | flagWords %flagWord        {% append %}
           | flagWords text             {% (words, quoted) => append(words, flagWord(quoted)) %}

value -> call | operation

call -> %name arguments                     {% (name, args) => call("call", name, name, args) %}
      | "run" %anyFunctionName arguments    {% (word, name, args) => call("run", word, name, args) %}

arguments -> null                       {% nothing %}
           | arguments argument         {% append %}
argument  -> atom
           | %anyWord                   {% (word) => leaf("word", word) %}

operation -> operands                       {% operation %}
operands  -> operand                        {% only %}
           | operands %operator operand     {% (parts, operator, next) => append(append(parts, operator), next) %}

operand -> atom                         {% (atom) => operand(undefined, atom, []) %}
         | atom steps                   {% (atom, steps) => operand(undefined, atom, steps) %}
         | prefix atom                  {% (prefix, atom) => operand(prefix, atom, []) %}
prefix  -> "-" | "not"

steps -> step                           {% only %}
       | steps step                     {% append %}
step  -> %arrow %anyPropertyName        {% (arrow, name) => ({ arrow, name }) %}
       | %name                          {% (name) => ({ arrow: undefined, name }) %}

atom -> %literal                        {% (token) => leaf("literal", token) %}
      | %variable                       {% (token) => leaf("variable", token) %}
      | text
      | braces
      | %lparen operation %rparen       {% (open, inner, close) => group("parens", open, inner, close) %}

braces -> %lbrace value %rbrace         {% (open, inner, close) => group("braces", open, inner, close) %}

text   -> %quote pieces %unquote        {% text %}
pieces -> null                          {% nothing %}
        | pieces %anyCharacters         {% append %}
        | pieces braces                 {% append %}
