// Values that may hold no player, or several, where exactly one is needed.
import type { PlayerCount } from "../../../../runtime/declare/facts.js";
import { ANY_COUNT } from "../../../../runtime/declare/facts.js";
import { Library } from "../../../../runtime/declare/library.js";
import type { Param } from "../../../../runtime/declare/param.js";
import { isA } from "../../../../runtime/declare/types.js";
import { eachConsequence, Flow } from "../../../analyse/flow.js";
import { resolveMember } from "../../../analyse/members.js";
import { paramAt } from "../../../check/signature.js";
import { defeatedGuard, notOnePlayer } from "../../../diagnostics/flow.js";
import type { Reporter } from "../../../diagnostics/reporter.js";
import type { Binding, Expression, ExpressionOf, Section, Slot, Statement } from "../../../ir.js";
import { outlineOf } from "../../../outline.js";
import { blockWaits, eachStatement, expressionOf, nodesOf } from "../../../walk.js";
import type { Lowering } from "../../front-end.js";
import { attempted, setByFunctions } from "./section-facts.js";

/** A variable, or the name of a predefined one. */
type Holder = Slot | string;

const ONE: PlayerCount = [1, 1];
const MIRRORED: Record<string, string> = { "<": ">", "<=": ">=", ">": "<", ">=": "<=" };
const NEGATED: Record<string, string> = { "==": "!=", "!=": "==", "<": ">=", "<=": ">", ">": "<=", ">=": "<" };

function holderOf(node: Expression | undefined): Holder | undefined {
  if (node?.kind === "read") return node.variable.slot;
  return node?.kind === "call" && node.name.startsWith("@") ? node.name : undefined;
}

const counted = (node: Expression): Expression | undefined =>
  node.kind === "call" && node.method?.countsPlayers ? node.args[0] : undefined;

/** The operands that must be exactly one player, and whose type does not say so. */
function doubtfulIn(node: Expression): Expression[] | undefined {
  if (node.kind === "member") {
    const { type } = node.target;
    return type !== "player" && isA(type, "players") && node.name.toLowerCase() !== "valtype"
      ? [node.target]
      : undefined;
  }
  return node.kind === "call" && node.method ? doubtfulAmong(node.args, node.method.params) : undefined;
}

function doubtfulAmong(args: readonly Expression[], params: readonly Param[]): Expression[] {
  return args.filter(({ type }, index) => type !== "player" && paramAt(params, index)?.passes === "player");
}

function narrowed([least, most]: PlayerCount, operator: string, number: number): PlayerCount {
  if (operator === "!=") return [least + Number(least === number), most - Number(most === number)];
  const [above, below] = [
    operator === ">" ? Math.floor(number) + 1 : number,
    operator === "<" ? Math.ceil(number) - 1 : number,
  ];
  return [
    operator.startsWith("<") ? least : Math.max(least, above),
    operator.startsWith(">") ? most : Math.min(most, below),
  ];
}

class PlayerCounts extends Flow<Holder, PlayerCount> {
  private readonly attempted: Set<Statement>;
  private readonly keptCounts = new Map<Slot, Expression | undefined>();
  private readonly setByFunctions: Slot[];
  private readonly everyone: string[];
  private readonly narrowedNames = new Set<string>();

  constructor(
    private readonly section: Section,
    private readonly reporter: Reporter,
    private readonly library: Library,
  ) {
    super();
    this.everyone = library.playerVariables.filter((name) => library.method(name)?.isEveryone);
    this.attempted = attempted(section);
    this.setByFunctions = [...setByFunctions(section)].filter(({ name, isBlock }) => name.startsWith("@") && !isBlock);
  }

  run(): void {
    const { body, functions, inputs } = this.section;
    this.branch(() => {
      // The player who set the script off is among everyone.
      if (inputs.some(({ type, optional }) => type === "player" && !optional))
        this.note(this.everyone[0], [1, Infinity]);
      return this.block(body);
    });
    for (const func of functions) this.branch(() => this.block(func.body));
  }

  private note(holder: Holder, count: PlayerCount): void {
    this.set(holder, count);
    if (typeof holder !== "string") return;
    this.narrowedNames.add(holder);
    // Everyone is at least as many as any part of them.
    for (const name of this.everyone)
      if (count[0] > (this.get(name)?.[0] ?? 0)) this.note(name, [count[0], this.get(name)?.[1] ?? Infinity]);
  }

  /** Where nothing is known, as of a parameter, there is no count and no warning. */
  private countOf(node: Expression | undefined): PlayerCount | undefined {
    const holder = holderOf(node);
    if (!node || node.type === "player") return node && ONE;
    if (typeof holder === "string")
      return this.get(holder) ?? this.library.method(holder)?.playerCount?.([]) ?? ANY_COUNT;
    if (holder) return this.get(holder) ?? (holder.input?.path && !holder.isWritten ? ANY_COUNT : undefined);
    if (node.type !== "players") return undefined;
    if (node.kind === "member") {
      const { candidates } = resolveMember(this.library, node.space, node.target.type, node.name);
      return candidates.find(({ member }) => member.playerCount)?.member.playerCount;
    }
    return node.kind === "call" ? this.resultOf(node) : undefined;
  }

  private resultOf({ method, args }: ExpressionOf<"call">): PlayerCount | undefined {
    if (!method?.playerCount) return ANY_COUNT;
    return method.playerCount(
      args.map((each) => ({
        players: this.countOf(each),
        constant: each.kind === "constant" ? each.value : undefined,
      })),
    );
  }

  protected evaluate(statement: Statement): void {
    if (this.attempted.has(statement)) return;
    const tested = new Set<Holder | undefined>();
    const fetchesFirst = expressionOf(statement)?.kind === "let";
    nodesOf(statement).forEach((node) => {
      if (fetchesFirst && counted(node)) tested.add(holderOf(counted(node)));
      if (node.kind === "invoke") this.setByFunctions.forEach((slot) => this.set(slot, undefined));
      doubtfulIn(node)?.forEach((operand) => this.needOne(operand, tested));
    });
  }

  private needOne(node: Expression, tested: ReadonlySet<Holder | undefined>): void {
    const [least, most] = this.countOf(node) ?? ONE;
    // A branch that no count can reach needs no warning.
    if ((least === 1 && most === 1) || least > most) return;
    const holder = holderOf(node);
    const name = typeof holder === "string" ? holder : (holder?.name ?? "this");
    if (holder && tested.has(holder)) this.reporter.report(defeatedGuard, node.span, name);
    else this.reporter.report(notOnePlayer, node.span, name, least === 0, most > 1);
    if (holder) this.note(holder, ONE);
  }

  protected override assume(condition: Expression, holds: boolean): void {
    eachConsequence(condition, holds, (part, outcome) => {
      if (part.kind !== "binary" || !(part.operator in NEGATED)) return;
      const isMirrored = part.left.kind === "constant";
      const [players, number] = isMirrored
        ? [this.countedBy(part.right), part.left]
        : [this.countedBy(part.left), part.right];
      const [holder, before] = [holderOf(players), this.countOf(players)];
      if (!holder || !before || number.kind !== "constant" || typeof number.value !== "number") return;
      const operator = (isMirrored && MIRRORED[part.operator]) || part.operator;
      this.note(holder, narrowed(before, outcome ? operator : NEGATED[operator], number.value));
    });
  }

  protected override meet(a: PlayerCount | undefined, b: PlayerCount | undefined): PlayerCount | undefined {
    return a && b && [Math.min(a[0], b[0]), Math.max(a[1], b[1])];
  }

  protected override bind({ slot }: Binding): void {
    this.set(slot, undefined);
  }

  protected perform(statement: Statement): void {
    if (statement.kind === "wait" || statement.kind === "waitUntil") this.forgetWhoIsOnline();
    if (statement.kind !== "assign") return;
    const { variable, value } = statement;
    if (variable.name.startsWith("@")) this.set(variable.slot, this.countOf(value));
    else this.keptCounts.set(variable.slot, counted(value));
  }

  /** The players whose number this is: from `AmountOf` itself, or from a variable that was given its result. */
  private countedBy(node: Expression): Expression | undefined {
    return node.kind === "read" ? this.keptCounts.get(node.variable.slot) : counted(node);
  }

  private forgetWhoIsOnline(): void {
    for (const name of this.narrowedNames) this.set(name, undefined);
  }

  protected override forgetChangesIn(block: readonly Statement[]): void {
    eachStatement(block, (line) => {
      if (line.kind === "assign") this.set(line.variable.slot, undefined);
    });
    if (this.narrowedNames.size > 0 && blockWaits(block)) this.forgetWhoIsOnline();
  }
}

export function lintPlayerCounts(section: Section, { reporter, library }: Lowering): void {
  if (outlineOf(section).nodes.some((node) => doubtfulIn(node)?.length))
    new PlayerCounts(section, reporter, library).run();
}
