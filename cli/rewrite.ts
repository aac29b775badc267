import { readFileSync } from "node:fs";
import { PathError, type ScriptText } from "../files/find.js";
import { encodeLike } from "../files/text-file.js";
import { replaceFile } from "../files/write.js";
import { err, safe } from "./output/terminal.js";
import { uninterrupted } from "./uninterrupted.js";

/** Gives a user's script a new text, in its own encoding. If it cannot, it says why, so that the other files still go on. */
export async function rewrite({ path, codePage }: ScriptText, text: string): Promise<boolean> {
  try {
    if (codePage) throw new PathError(`Cannot write ${path}: it is in ${codePage}. Save it as UTF-8 first.`);
    await uninterrupted(() => replaceFile(path, encodeLike(readFileSync(path), text), "askedFor"));
    return true;
  } catch (error) {
    if (!(error instanceof PathError)) throw error;
    err.line(`serc: ${safe(error.message)}`);
    return false;
  }
}
