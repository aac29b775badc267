import { Source } from "./source.js";
import { YamlError } from "./yaml.js";

/** A mistake in what a user's file says. The message starts with the file and line. */
export class ContentError extends Error {
  constructor(
    readonly path: string,
    readonly line: number,
    readonly problem: string,
  ) {
    super(`${path}:${line}: ${problem}`);
  }
}

/** Gives a mistake in YAML its file and line. Any other error is returned as it is. */
export function located(error: unknown, source: Source): unknown {
  if (!(error instanceof YamlError)) return error;
  return new ContentError(
    source.path,
    source.position(error.span.start).line,
    `${error.message} ${error.hint ?? ""}`.trim(),
  );
}
