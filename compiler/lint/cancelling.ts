// Attempts to cancel an event that cannot be cancelled, or no longer can.
import { Library } from "../../runtime/declare/library.js";
import { Flow } from "../analyse/flow.js";
import { cannotCancel } from "../diagnostics/flow.js";
import type { Reporter } from "../diagnostics/reporter.js";
import type { Lowering } from "../front/front-end.js";
import type { Expression, Section, Statement } from "../ir.js";
import { outlineOf } from "../outline.js";
import { bodiesOf, contains, nodesOf, nodeWaits } from "../walk.js";

function cancels(node: Expression): boolean {
  return node.kind === "field"
    ? node.assigned !== undefined && node.names[0] === "isAllowed"
    : node.kind === "call" && node.method?.cancelsEvent === true;
}

class Waits extends Flow<"waited", true> {
  constructor(private readonly reporter: Reporter) {
    super();
  }

  run(block: readonly Statement[]): void {
    this.branch(() => this.block(block));
  }

  protected evaluate(statement: Statement): void {
    nodesOf(statement).forEach((node) => {
      if (this.get("waited") && (cancels(node) || (node.kind === "invoke" && contains(node.func.body, cancels)))) {
        this.reporter.report(
          cannotCancel,
          node.span,
          "the event is over once the script has waited",
          "Decide before the first wait.",
        );
      }
      if (nodeWaits(node)) this.set("waited", true);
    });
  }

  protected perform({ kind }: Statement): void {
    if (kind === "wait" || kind === "waitUntil") this.set("waited", true);
  }

  /** One way that has waited is enough. */
  protected override meet(a: true | undefined, b: true | undefined): true | undefined {
    return a ?? b;
  }
}

/** The event that comes just before this one, and can be cancelled: `Hurting` for `Hurt`. */
function cancellableTwin(name: string, library: Library): string | undefined {
  const guesses = [
    name.replace(/ed(?=[A-Z]|$)/, "ing"),
    `${name}ing`,
    name === "Death" ? "Dying" : name.replace("Shot", "Shooting").replace("Threw", "Throwing"),
  ];
  return guesses.find((guess) => library.events.get(guess)?.cancellable);
}

export function lintCancelling(section: Section, { reporter, library }: Lowering): void {
  const attempts = outlineOf(section).nodes.filter(cancels);
  if (attempts.length === 0) return;
  const { trigger, inputs, takesAnyInput } = section;
  const event = trigger.kind === "event" ? library.eventOrHook(trigger.event) : undefined;
  const isHandler =
    trigger.kind === "callback" &&
    (takesAnyInput || inputs.some(({ name }) => name === "$evIsAllowed" || name === "event"));
  if (event?.cancellable || isHandler || trigger.kind === "item" || trigger.kind === "action")
    return bodiesOf(section).forEach((body) => new Waits(reporter).run(body));
  const twin = event && cancellableTwin(event.name, library);
  const why = event ? `${event.name} cannot be cancelled` : "no event that can be cancelled starts this script";
  const hint = twin
    ? `Use the event ${twin}, which comes just before it.`
    : "It belongs in the script of an event such as Hurting or Dying.";
  for (const { span } of attempts) reporter.report(cannotCancel, span, why, hint);
}
