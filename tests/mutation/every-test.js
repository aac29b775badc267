// For `npm run mutate`: the tests as one file, so that the sources load once for each planted fault.
import { gather } from "../support/gather.js";

/** The quick ones come first. The others run the built command, which has no planted fault, or test other code. */
const FOLDERS = "optimiser runtime ser uci chatgames methods scenario cluster properties conformance".split(" ");

// It would fail on the tests that are skipped, which says nothing of the fault.
jest.doMock("../support/covers.js", () => ({ covers() {} }));

FOLDERS.forEach(gather);
