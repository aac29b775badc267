import type { CompiledModule } from "../runtime/engine/module.js";

/** The module that emitted code stands for, without a file in between. Unlike an import, it can be collected again. */
export function evaluate(code: string): CompiledModule {
  if (typeof code !== "string")
    throw new TypeError("There is no code to evaluate. Look at the diagnostics that compile gave.");
  return new Function(`"use strict";${code.replace(/^export default /m, "return ")}`)() as CompiledModule;
}
