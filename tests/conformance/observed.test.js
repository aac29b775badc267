import { CATALOGUE } from "../../compiler/diagnostics/catalogue.js";
import { migrate } from "../../compiler/front/ser/migrate/migrate.js";
import { analyse } from "../../compiler/project.js";
import { comparable, readCases, replay } from "./replay.js";

function checkWith(files, options) {
  const scripts = Object.entries(files).map(([path, text]) => ({ path, text }));
  const units = analyse(scripts, { server: "released", safeScripts: false, ...options });
  return units.flatMap(({ reporter }) => reporter.diagnostics);
}

const checked = new WeakMap();

function check(files) {
  if (!checked.has(files)) checked.set(files, checkWith(files));
  return checked.get(files);
}

const isError = ({ severity }) => severity === "error";
const isFinding = ({ code }) => CATALOGUE.get(code).finding !== undefined || code === "illegal-not";

/** A case without an output was only loaded. */
function expectSameOutput(observed) {
  if (observed.output) expect(comparable(replay(observed))).toEqual(comparable(observed.output));
}

const LABELS = {
  error(_, diagnostics) {
    expect(diagnostics.some(isError)).toBe(true);
  },
  finding(observed, diagnostics) {
    if (diagnostics.length > 0) return;
    expect(observed.loads).toBe(true);
    expectSameOutput(observed);
  },
  quiet(observed, diagnostics) {
    expect(diagnostics.filter((each) => isError(each) || isFinding(each))).toEqual([]);
    expectSameOutput(observed);
  },
  same(observed, diagnostics) {
    expect(diagnostics.filter(isError)).toEqual([]);
    expectSameOutput(observed);
  },
  fails(observed, diagnostics) {
    if (!diagnostics.some(isError)) expectSameOutput(observed);
  },
};

const CASES = ["scripts", "operators", "programs", "typos"].flatMap(readCases);

test.each(CASES.filter((each) => each.expect !== "free"))("$expect: $name", (observed) => {
  const diagnostics = check(observed.files);
  LABELS[observed.expect](observed, diagnostics);
  // Whatever the label, the server is never said to refuse a file that it loads.
  if (observed.loads) expect(diagnostics.filter((each) => isError(each) && isFinding(each))).toEqual([]);
});

test("every random program that runs otherwise has a finding about the server, not just any warning", () => {
  const differing = readCases("programs").filter((each) => each.expect === "finding");
  expect(differing.filter(({ files }) => !check(files).some(isFinding)).map(({ name }) => name)).toEqual([]);
});

test("every script that SafeScripts changes has a finding once that is on", () => {
  const changed = CASES.filter((each) => each.withSafeScripts && !check(each.files).some(isError));
  const isAboutIt = ({ code }) => CATALOGUE.get(code).finding?.needsSafeScripts;
  expect(changed.length).toBeGreaterThan(30);
  expect(
    changed.filter(({ files }) => !checkWith(files, { safeScripts: true }).some(isAboutIt)).map(({ name }) => name),
  ).toEqual([]);
});

const migrated = (files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [path, migrate({ path, text }).text]));

test("what migrate changes does the same in serc, has fewer findings, and is then left alone", () => {
  let changed = 0;
  for (const observed of CASES.filter((each) => each.expect !== "fails" && check(each.files).some(isFinding))) {
    const { name, files } = observed;
    const after = migrated(files);
    if (JSON.stringify(after) === JSON.stringify(files)) continue;
    changed++;
    const steps = observed.steps ?? (Object.values(files)[0].includes("!--") ? [] : [{ run: { name: "main" } }]);
    expect([name, replay({ files: after, steps })]).toEqual([name, replay({ files, steps })]);
    expect([name, check(after).filter(isFinding).length < check(files).filter(isFinding).length]).toEqual([name, true]);
    expect(migrated(after)).toEqual(after);
  }
  expect(changed).toBeGreaterThan(50);
});
