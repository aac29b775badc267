// For `npm run mutate`: the tests as one file, so that the sources load once for each planted fault.
import { readdirSync } from "node:fs";

/** The quick ones come first. The others run the built command, which has no planted fault, or test other code. */
const FOLDERS = "optimiser runtime ser uci chatgames methods scenario cluster properties conformance".split(" ");

// It would fail on the tests that are skipped, which says nothing of the fault.
jest.doMock("../support/covers.js", () => ({ covers() {} }));

for (const folder of FOLDERS) {
  const names = readdirSync(`tests/${folder}`, { recursive: true }).filter((name) => name.endsWith(".test.js"));
  for (const name of names.sort()) describe(`${folder}/${name}`, () => void jest.requireActual(`../${folder}/${name}`));
}
