# One line of SER. Lines are parsed one by one, which lets every faulty line be reported; parse.ts nests them.
@preprocessor typescript
@{%
import { feed } from "../parser.js";
import { append, call, flag, flagWord, group, header, leaf, line, operand, operation, text } from "./build.js";

const oneOf = (...types) => ({ test: (token) => types.includes(token.type) });
const anyWord = oneOf("name", "keyword", "operator", "arrow");
const anyFunctionName = oneOf("name", "variable");
const anyPropertyName = oneOf("name", "keyword", "literal");
const anyCharacters = oneOf("chunk", "escaped", "verbatimStart", "verbatimEnd");
const nothing = () => [];
%}
@lexer feed

line ->
    call                                {% ([call]) => line("do", call, call, { call }) %}
  | %variable "=" value                 {% ([variable, , value]) => line("assign", variable, value, { variable, value }) %}
  | "global" %variable "=" value        {% ([scope, variable, , value]) => line("assign", scope, value, { scope, variable, value }) %}
  | "ephm" %variable "=" value          {% ([scope, variable, , value]) => line("assign", scope, value, { scope, variable, value }) %}
  | %variable steps "=" value           {% ([variable, steps, , value]) => line("set", variable, value, { variable, steps, value }) %}
  | "delete" %variable                  {% ([word, variable]) => line("delete", word, variable, { variable }) %}
  | "return" value                      {% ([word, value]) => line("return", word, value, { value }) %}
  | "wait" argument                     {% ([word, value]) => line("wait", word, value, { value }) %}
  | "wait_until" operation              {% ([word, condition]) => line("wait_until", word, condition, { condition }) %}
  | "Wait" argument                     {% ([word, value]) => line("wait", word, value, { value, earlier: word }) %}
  | "WaitUntil" operation               {% ([word, condition]) => line("wait_until", word, condition, { condition, earlier: word }) %}
  | "break"                             {% ([word]) => line("break", word, word, {}) %}
  | "continue"                          {% ([word]) => line("continue", word, word, {}) %}
  | "stop"                              {% ([word]) => line("stop", word, word, {}) %}
  | "if" operation                      {% ([word, condition]) => header(word, condition, undefined, { condition }) %}
  | "elif" operation                    {% ([word, condition]) => header(word, condition, undefined, { condition }) %}
  | "else"                              {% ([word]) => header(word, word) %}
  | "chance" argument                   {% ([word, value]) => header(word, value, undefined, { value }) %}
  | "repeat" argument bound             {% ([word, value, bound]) => header(word, value, bound, { value }) %}
  | "over" argument bound               {% ([word, value, bound]) => header(word, value, bound, { value }) %}
  | "while" operation bound             {% ([word, condition, bound]) => header(word, condition, bound, { condition }) %}
  | "forever" bound                     {% ([word, bound]) => header(word, word, bound) %}
  | "func" %anyFunctionName bound       {% ([word, name, bound]) => header(word, name, bound, { name }) %}
  | "attempt"                           {% ([word]) => header(word, word) %}
  | "on_error" bound                    {% ([word, bound]) => header(word, word, bound) %}
  | "with" variables                    {% ([word, bound]) => header(word, word, bound) %}
  | "end"                               {% ([word]) => header(word, word) %}
  | %flagMarker flagWords               {% ([marker, words]) => flag("flag", marker, words) %}
  | %optionMarker flagWords             {% ([marker, words]) => flag("option", marker, words) %}

bound     -> null                       {% () => undefined %}
           | "with" variables           {% ([, variables]) => variables %}
variables -> %variable                  {% ([variable]) => [variable] %}
           | variables %variable        {% append %}

flagWords -> null                       {% nothing %}
           | flagWords %flagWord        {% append %}
           | flagWords text             {% ([words, quoted]) => append([words, flagWord(quoted)]) %}

value -> call {% id %} | operation {% id %}

call -> %name arguments                     {% ([name, args]) => call("call", name, name, args) %}
      | "run" %anyFunctionName arguments    {% ([word, name, args]) => call("run", word, name, args) %}

arguments -> null                       {% nothing %}
           | arguments argument         {% append %}
argument  -> atom                       {% id %}
           | %anyWord                   {% ([word]) => leaf("word", word) %}

operation -> operands                       {% ([parts]) => operation(parts) %}
operands  -> operand                        {% ([first]) => [first] %}
           | operands %operator operand     {% append %}

operand -> atom                         {% ([atom]) => operand(undefined, atom, []) %}
         | atom steps                   {% ([atom, steps]) => operand(undefined, atom, steps) %}
         | prefix atom                  {% ([prefix, atom]) => operand(prefix, atom, []) %}
prefix  -> "-" {% id %} | "not" {% id %}

steps -> step                           {% ([step]) => [step] %}
       | steps step                     {% append %}
step  -> %arrow %anyPropertyName        {% ([arrow, name]) => ({ arrow, name }) %}
       | %name                          {% ([name]) => ({ name }) %}

atom -> %literal                        {% ([token]) => leaf("literal", token) %}
      | %variable                       {% ([token]) => leaf("variable", token) %}
      | text                            {% id %}
      | braces                          {% id %}
      | %lparen operation %rparen       {% ([open, inner, close]) => group("parens", open, inner, close) %}

braces -> %lbrace value %rbrace         {% ([open, inner, close]) => group("braces", open, inner, close) %}

text   -> %quote pieces %unquote        {% ([open, pieces, close]) => text(open, pieces, close) %}
pieces -> null                          {% nothing %}
        | pieces %anyCharacters         {% append %}
        | pieces braces                 {% append %}
