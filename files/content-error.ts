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
