import { readdirSync } from "node:fs";

/** Runs the test files of a folder as part of the calling one. Jest loads all of serc anew for each file that it runs. */
export function gather(folder) {
  for (const name of readdirSync(`tests/${folder}`).sort())
    if (name.endsWith(".test.js")) describe(`${folder}/${name}`, () => void jest.requireActual(`../${folder}/${name}`));
}
