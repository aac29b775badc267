// Runs before every test file. An `error` record fails its test, unless the test has looked at it.
import { Trace } from "../../sim/trace.js";

const unseen = new Set();
let areAllowed = false;

export function watchForErrors(records) {
  for (const record of records) if (record.kind === "error") unseen.add(record);
  return records;
}

export function lookAt(records) {
  for (const record of records) unseen.delete(record);
  return records;
}

/** For a test whose scripts fail at random, or that reads their failures from some other result. */
export function allowErrors() {
  areAllowed = true;
}

export function refuseUnseenErrors() {
  const [first] = areAllowed ? [] : unseen;
  unseen.clear();
  areAllowed = false;
  if (first) throw new Error(`A script failed, and the test did not expect that. ${first.source}: ${first.text}`);
}

const { add } = Trace.prototype;

Trace.prototype.add = function (record) {
  if (record.kind === "error") unseen.add(record);
  add.call(this, record);
};

afterEach(refuseUnseenErrors);
