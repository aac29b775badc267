import { generate } from "@babel/generator";
import { parse } from "@babel/parser";
import { compile } from "../../compiler/index.js";
import type { Figure } from "../figure.js";
import { race } from "../measure.js";
import { longScript } from "../sample-script.js";

export function compiling(): Figure[] {
  const source = longScript(1000);
  const code = compile(source).code as string;
  const { serc, babel } = race(
    {
      serc: () => compile(source).map?.mappings,
      babel: () =>
        generate(parse(code, { sourceType: "module" }), { sourceMaps: true, sourceFileName: "a.js" }, code).map
          ?.mappings,
    },
    500,
  );
  return [
    { what: "Compiling 1,000 lines, warm", value: serc, unit: "ms" },
    { what: "… against Babel parsing and printing the result", value: serc / babel, unit: "times", atMost: 3 },
  ];
}
