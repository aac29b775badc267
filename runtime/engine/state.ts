import type { Env } from "./env.js";

let slots = 0;

/** State that methods share, made on first use for each runtime and dropped when the round restarts. */
export function roundState<T>(create: () => T): (env: Pick<Env, "roundState">) => T {
  const slot = slots++;
  return ({ roundState }) => (roundState[slot] ??= create()) as T;
}
