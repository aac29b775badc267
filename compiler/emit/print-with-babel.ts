import { generate } from "@babel/generator";
import { program } from "@babel/types";
import type { Printer, SourceMap } from "./emit.js";

export const printWithBabel: Printer = (module, file) => {
  const options = { sourceMaps: true, sourceFileName: file, jsescOption: { minimal: true } };
  const { code, map } = generate(program([module], [], "module"), options);
  const { names, mappings } = map as SourceMap;
  return { code, names, mappings };
};
