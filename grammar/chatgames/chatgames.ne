# A ChatGames action set. The lexer has cut it at each semicolon outside quotes, so that every action is reported.
@preprocessor typescript
@{%
import { feed } from "../parser.js";
import { append } from "../tokens.js";

const anyValue = { test: ({ type }) => type === "quoted" || type === "bare" };
%}
@lexer feed

action -> %identifier %colon                {% ([name]) => ({ name, args: null }) %}
        | %identifier %colon arguments      {% ([name, , args]) => ({ name, args }) %}

arguments -> %anyValue                      {% ([value]) => append([null, value]) %}
           | arguments %comma %anyValue     {% ([before, , value]) => append([before, value]) %}
