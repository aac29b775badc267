import { standardLibrary } from "../../games/library.js";

/**
 * Makes the test file fail unless every method, property and setter of these groups ran inside a test that made an
 * assertion. `tests/methods/every-group.test.js` sees to it that some file covers each group.
 */
export function covers(...groupNames) {
  const untested = new Set();
  let ranInTest = [];

  function watch(holder, key, label) {
    const original = holder[key];
    untested.add(label);
    holder[key] = (...args) => {
      ranInTest.push(label);
      return original(...args);
    };
    // The linker looks at how many parameters a getter takes.
    Object.defineProperty(holder[key], "length", { value: original.length });
  }

  for (const name of groupNames) {
    const groups = standardLibrary().groups.filter(({ group }) => group === name);
    if (groups.length === 0) throw new Error(`There is no group called ${name}.`);
    for (const { methods = [], members = [] } of groups) {
      for (const method of methods) {
        watch(method, "run", method.name);
        // Optimised code asks a player variable for its test in place of its players.
        if (method.holds) watch(method, "holds", method.name);
      }
      for (const table of members) {
        for (const [key, member] of Object.entries(table.members)) {
          watch(member, "get", `${table.owner} ${key}`);
          if (member.setter) watch(member.setter, "set", `setting ${table.owner} ${key}`);
        }
      }
    }
  }

  afterEach(() => {
    if (expect.getState().assertionCalls > 0) for (const label of ranInTest) untested.delete(label);
    ranInTest = [];
  });

  afterAll(() => {
    if (untested.size > 0 && !expect.getState().testNamePattern)
      throw new Error(`No test checks: ${[...untested].join(", ")}`);
  });
}
