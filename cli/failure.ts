import { PathError } from "../files/find.js";
import { ContentError } from "../files/content-error.js";
import { LimitError, LinkError, messageOf, ScriptError } from "../runtime/errors.js";
import { OutputClosed, safe } from "./output/terminal.js";
import { UsageError } from "./project.js";

/** The one line, and the exit status, for whatever ended a command. */
export function explain(error: unknown): { message: string; status: number } {
  const message = `serc: ${safe(messageOf(error))}`;
  if (error instanceof OutputClosed)
    return error.code === "EPIPE" ? { message: "", status: 0 } : { message, status: 2 };
  if (error instanceof PathError || error instanceof UsageError) return { message, status: 2 };
  if ([ContentError, LinkError, ScriptError, LimitError].some((kind) => error instanceof kind))
    return { message, status: 1 };
  const details =
    process.env.SERC_DEBUG && error instanceof Error ? `\n${error.stack}` : " Set SERC_DEBUG=1 for details.";
  return { message: `${message}\nThis is a fault in serc, not in your files.${details}`, status: 70 };
}
