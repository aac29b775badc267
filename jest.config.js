export default {
  roots: ["tests"],
  testMatch: ["**/*.test.js"],
  // The first need Chromium, and run with `npm run test:browser`. The others are gathered by the file beside their folder.
  testPathIgnorePatterns: ["/tests/browser/", "/tests/methods/[^/]+/"],
  transform: { "\\.[jt]s$": "<rootDir>/tests/support/transform.cjs" },
  // Sources import each other by the name they have once built.
  moduleNameMapper: { "^(\\.{1,2}/.*)\\.js$": "$1" },
  setupFiles: ["<rootDir>/tests/support/one-reading.js"],
  setupFilesAfterEnv: ["<rootDir>/tests/support/unexpected-errors.js"],
  // Looking these up through Jest's sandbox is many times slower than anywhere else.
  sandboxInjectedGlobals: ["Math", "Object", "Array", "Number", "String", "Map", "Set", "Symbol"],
  // By default Jest leaves a core idle, which is half of a small machine.
  maxWorkers: "100%",
  testTimeout: 60_000,
};
