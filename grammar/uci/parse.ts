import { parserFor, type Parsed } from "../parser.js";
import type { Token } from "../tokens.js";
import expressionRules from "./expression.generated.js";
import statementRules from "./statement.generated.js";
import type { Expression, Statement } from "./tree.js";

/** The tokens must have been through `markHeads`. */
export const parseStatement: (tokens: readonly Token[]) => Parsed<Statement> = parserFor(statementRules);
export const parseExpression: (tokens: readonly Token[]) => Parsed<Expression> = parserFor(expressionRules);
