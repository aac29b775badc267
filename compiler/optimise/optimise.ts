import type { Library } from "../../runtime/declare/library.js";
import type { Program } from "../ir.js";
import { bodiesOf } from "../walk.js";
import { lift } from "./lift.js";
import { Specialiser } from "./specialise.js";

/** Makes a checked program ready to emit. With `isOn` false the result is slower, and must behave the same. */
export function optimise({ sections }: Program, library: Library, isOn: boolean): void {
  for (const section of sections) {
    const specialiser = new Specialiser(section, library, isOn);
    for (const body of bodiesOf(section)) specialiser.block(body);
    section.outline = undefined;
    if (isOn) lift(section);
  }
}
