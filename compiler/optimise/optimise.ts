import type { Library } from "../../runtime/declare/library.js";
import type { Program } from "../ir.js";
import { bodiesOf, eachStatement } from "../walk.js";
import { lift } from "./lift.js";
import { Specialiser } from "./specialise.js";

/** Makes a checked program ready to emit. With `isOn` false the result is slower, and must behave the same. */
export function optimise({ sections }: Program, library: Library, isOn: boolean): void {
  for (const section of sections) {
    const specialiser = new Specialiser(section, library, isOn);
    // The outline would keep every node that is being replaced in memory.
    section.outline = undefined;
    for (const body of bodiesOf(section)) specialiser.block(body);
    if (isOn) lift(section);
    // The emitter walks the tree itself.
    section.outline = undefined;
    for (const body of bodiesOf(section)) eachStatement(body, (line) => (line.nodes &&= undefined));
  }
}
