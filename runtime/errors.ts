/** A fault in a running script. `attempt` catches it. */
export class ScriptError extends Error {
  override name = "ScriptRuntimeError";

  constructor(
    message?: string,
    /** What a wrong value was used for: a property's name, a method and its argument, or `OPERAND`. */
    readonly use?: string,
  ) {
    super(message);
  }
}

export const OPERAND = "operand";

/** A missing variable, a failed property or failed arithmetic: inside text it gives `[ERROR]` and the run goes on. */
export class SoftError extends ScriptError {}

/** A run passed a limit. `attempt` cannot catch it, or a runaway could go on for ever. */
export class LimitError extends Error {
  override name = "LimitError";
}

/** A module cannot be loaded. Nothing of it has been. */
export class LinkError extends Error {
  override name = "LinkError";
}

/** Thrown by `stop` to leave through function calls. Not an `Error`, so that no stack is captured. */
export const STOP: unique symbol = Symbol("stop");

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
