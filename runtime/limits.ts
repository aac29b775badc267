/** Every limit that serc enforces. `docs/limits.md` says what happens past each. */
export const LIMITS = {
  scriptBytes: 8 * 1024 * 1024,
  schematicBytes: 256 * 1024 * 1024,
  nesting: 200,
  wordsInLine: 100_000,
  yamlTokens: 1_000_000,
  callDepth: 500,
  steps: 1_000_000,
  textLength: 10_000_000,
  collectionLength: 2_000_000,
  liveRuns: 1_000_000,
  /** Runs started by runs, as when a handler's effect fires another event. */
  nestedRuns: 50,
  traceRecords: 200_000,
  traceCharacters: 50_000_000,
  httpBytes: 1024 * 1024,
  httpMilliseconds: 15_000,
} as const;

export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}
