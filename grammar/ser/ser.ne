# One line of SER. Lines are parsed one by one, which lets every faulty line be reported; parse.ts nests them.
# nearley runs a rule's action at every token where the rule could end. So a call or an operation stays a cheap draft
# until its closing bracket or the line's end, and lines of one form share a rule.
@preprocessor typescript
@{%
import { feed } from "../parser.js";
import { append } from "../tokens.js";
import { assign, bare, delayed, flag, flagWord, group, header, leaf, remove, setProperty, simple, statement, text, value } from "./build.js";

const ofType = (...types) => ({ test: (token) => types.includes(token.type) });
const keyword = (...words) => ({ test: (token) => token.type === "keyword" && words.includes(token.text) });
const anyLeaf = ofType("literal", "variable");
const anyWord = ofType("literal", "variable", "name", "keyword", "operator", "arrow");
const anyFunctionName = ofType("name", "variable");
const anyPropertyName = ofType("name", "keyword", "literal");
const anyCharacters = ofType("chunk", "escaped", "verbatimStart", "verbatimEnd");
const anyMarker = ofType("flagMarker", "optionMarker");
const anyPrefix = { test: (token) => token.text === "-" || token.text === "not" };
const anyScope = keyword("global", "ephm");
const anyJump = keyword("break", "continue", "stop");
const anyLoneHeader = keyword("else", "attempt", "end");
const anyBranch = keyword("if", "elif");
const anyWait = keyword("wait", "Wait");
const anyWaitUntil = keyword("wait_until", "WaitUntil");
const anyCountedLoop = keyword("repeat", "over");
const anyBindingHeader = keyword("forever", "on_error");
const none = () => null;
const one = ([item]) => append([null, item]);
%}
@lexer feed

line ->
    call %lineEnd                               {% ([call]) => statement(call) %}
  | %variable "=" value %lineEnd                {% ([variable, , draft]) => assign(undefined, variable, draft) %}
  | %anyScope %variable "=" value %lineEnd      {% ([scope, variable, , draft]) => assign(scope, variable, draft) %}
  | %variable steps "=" value %lineEnd          {% ([variable, steps, , draft]) => setProperty(variable, steps, draft) %}
  | "delete" %variable %lineEnd                 {% ([word, variable]) => remove(word, variable) %}
  | "return" value %lineEnd                     {% ([word, draft]) => simple("return", word, value(draft)) %}
  | %anyWait argument %lineEnd                  {% ([word, time]) => delayed("wait", word, time) %}
  | %anyWaitUntil operation %lineEnd            {% ([word, draft]) => delayed("wait_until", word, value(draft)) %}
  | %anyJump %lineEnd                           {% ([word]) => bare(word) %}
  | %anyLoneHeader %lineEnd                     {% ([word]) => header(word) %}
  | %anyBranch operation %lineEnd               {% ([word, draft]) => header(word, value(draft)) %}
  | "chance" argument %lineEnd                  {% ([word, chance]) => header(word, chance) %}
  | %anyCountedLoop argument bound %lineEnd     {% ([word, subject, bound]) => header(word, subject, bound) %}
  | "while" operation bound %lineEnd            {% ([word, draft, bound]) => header(word, value(draft), bound) %}
  | %anyBindingHeader bound %lineEnd            {% ([word, bound]) => header(word, undefined, bound) %}
  | "func" %anyFunctionName bound %lineEnd      {% ([word, name, bound]) => header(word, name, bound) %}
  | "with" variables %lineEnd                   {% ([word, bound]) => header(word, undefined, bound) %}
  | %anyMarker flagWords %lineEnd               {% ([marker, words]) => flag(marker, words) %}

bound     -> null                       {% none %}
           | "with" variables           {% ([, variables]) => variables %}
variables -> %variable                  {% one %}
           | variables %variable        {% append %}

flagWords -> null                       {% none %}
           | flagWords %flagWord        {% append %}
           | flagWords compound         {% ([words, quoted]) => append([words, flagWord(quoted)]) %}

value -> call {% id %} | operation {% id %}

call -> %name arguments                     {% ([name, args]) => ({ first: name, name, args }) %}
      | "run" %anyFunctionName arguments    {% ([first, name, args]) => ({ first, name, args }) %}

arguments -> null                       {% none %}
           | arguments %anyWord         {% ([args, word]) => append([args, leaf(word)]) %}
           | arguments compound         {% append %}
argument  -> %anyWord                   {% ([word]) => leaf(word) %}
           | compound                   {% id %}

operation -> operand                        {% ([last]) => ({ before: null, last }) %}
           | operation %operator operand    {% ([before, operator, last]) => ({ before, operator, last }) %}

operand -> atom                         {% ([atom]) => ({ prefix: undefined, atom, steps: null }) %}
         | atom steps                   {% ([atom, steps]) => ({ prefix: undefined, atom, steps }) %}
         | %anyPrefix atom              {% ([prefix, atom]) => ({ prefix, atom, steps: null }) %}

steps -> step                           {% one %}
       | steps step                     {% append %}
step  -> %arrow %anyPropertyName        {% ([arrow, name]) => ({ arrow, name }) %}
       | %name                          {% ([name]) => ({ arrow: undefined, name }) %}

atom -> %anyLeaf                        {% ([token]) => leaf(token) %}
      | compound                        {% id %}

compound -> %quote pieces %unquote      {% ([open, pieces, close]) => text(open, pieces, close) %}
          | %lbrace value %rbrace       {% ([open, draft, close]) => group("braces", open, draft, close) %}
          | %lparen operation %rparen   {% ([open, draft, close]) => group("parens", open, draft, close) %}

pieces -> null                          {% none %}
        | pieces %anyCharacters         {% append %}
        | pieces %lbrace value %rbrace  {% ([pieces, open, draft, close]) => append([pieces, group("braces", open, draft, close)]) %}
